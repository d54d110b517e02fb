{# Each of these selects a `topic`, a `subject` and a `warning`, for a subject's warnings model. #}

{% macro left_out(mart, subject, condition='true') -%}
select
    'left out' as topic,
    {{ subject }} as subject,
    format('{} of {{ mart }}: {}', {{ fishway.counted('count(*)', 'row') }}, left_out_reason) as warning
from {{ ref(mart) }}
where left_out_reason is not null and {{ condition }}
group by {{ subject }}, left_out_reason
{%- endmacro %}


{# "1 row", or "1,200 rows". #}
{% macro counted(number, noun) -%}
    format('{:,} {{ noun }}{}', ({{ number }})::bigint, if({{ number }} = 1, '', 's'))
{%- endmacro %}


{#
    Values of a user's that are likelier a slip than a season: less than one fish, or eight times beyond the
    median of five or more years and far outside their spread too. `rows` has `source` and `left_out_reason`.
#}
{% macro far_from_series(rows, subject, year, value, is_fish=true) -%}
select
    'outlier' as topic,
    {{ subject }} as subject,
    format(
        '{}: {} {} in {} is {}. Correct or exclude it if it is a slip.',
        source, '{{ value | replace("_", " ") }}', {{ fishway.shown(value) }}, {{ year }},
        if(
            is_a_fraction, 'less than one fish',
            'far from the usual ' || {{ fishway.shown('exp(typical)') }}
        )
    ) as warning
from (
    select
        *,
        {{ is_fish }} and {{ value }} < 1 as is_a_fraction,
        median(ln({{ value }})) over series as typical,
        1.4826 * mad(ln({{ value }})) over series as spread,
        count(*) over series as years
    from {{ rows }}
    where {{ value }} > 0 and left_out_reason is null
    window series as (partition by {{ subject }})
)
where
    source like 'data/%'
    and (is_a_fraction or (years >= 5 and abs(ln({{ value }}) - typical) > greatest(ln(8), 5 * spread)))
-- Many such years are a cycle or a change, and no slip.
qualify is_a_fraction or count(*) over (partition by {{ subject }}) <= greatest(2, years / 10)
{%- endmacro %}


{# Whole fish, or three figures of a small number. #}
{% macro shown(number) -%}
    if({{ number }} >= 100, format('{:,}', round({{ number }})::bigint), format('{:.3g}', {{ number }}))
{%- endmacro %}
