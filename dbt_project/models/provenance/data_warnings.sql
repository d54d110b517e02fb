-- Each model in `warnings/` gives a `code`, which may be null, a `subject`, and the facts as further columns.
with unused_rows as (
    select
        code,
        place,
        subject,
        message_and_action(code, facts) as reason,
        list_sort(flatten(list(first_rows)))[:5] as named_rows,
        sum(row_count)::bigint as all_rows,
        all_rows - length(named_rows) as more_rows
    from {{ ref('int_row_fates') }}
    semi join (
        select * from {{ source('catalogue', 'codes') }}
        where fate = 'unused'
    ) using (code)
    group by code, place, subject, reason
),

found as (
    {%- for model in [
        'rows_left_out', 'outliers', 'contradicting_years', 'unlike_members', 'gaps_in_counts',
        'nuseds_populations', 'nuseds_records', 'rmis_stocks', 'survival_not_used', 'habitat_doubts',
        'atlas_extracts', 'smolt_doubts', 'missing_benchmarks', 'forecast_doubts', 'advice_doubts',
        'assumed_species', 'stream_totals', 'hatchery_origin',
    ] %}
        select
            code,
            subject,
            message_and_action(code, facts) as warning
        from {{ ref('warn_' ~ model) }} as facts
        where code is not null
        union all
    {%- endfor %}
    select
        code,
        unit,
        message_and_action(code, facts)
    from {{ ref('int_fit_cautions') }}
    union all
    select
        code,
        stock,
        message_and_action(code, stocks)
    from {{ ref('int_steelhead_stocks') }} as stocks
    cross join unnest(stocks.codes) as listed (code)
    where code is not null
    union all
    select
        'doubt_in_reading',
        file,
        message('doubt_in_reading', facts)
    from {{ source('reading', 'warnings') }} as facts
    union all
    select
        code,
        coalesce(subject, place),
        message(
            case when all_rows = 1 then 'one_row' when more_rows = 0 then 'few_rows' else 'many_rows' end,
            facts
        )
    from unused_rows as facts
)

select distinct
    codes.topic,
    subject,
    warning,
    code,
    codes.severity
from found
left join {{ source('catalogue', 'codes') }} as codes using (code)
order by all
