-- Every unit and stock but NuSEDS' and RMIS'. One that is only described, or only in a group, has no data.
with given as (
    select * from {{ source('reading', 'rows') }}
    where not is_bare_exclusion
),

units_with_data as (
    select unit from given
    where
        input_table in (
            'escapement',
            'abundance',
            'returns_by_age',
            'hatchery_returns',
            'spawner_recruit',
            'stream_escapement',
            'unit_streams', 'index_stocks', 'habitat', 'stream_segments', 'stream_orders'
        )
    {%- for rows in [
        ref('stg_printed_escapement'), ref('stg_abundance'), ref('stg_printed_habitat'), ref('stg_smolt_yields'),
        ref('stg_stream_orders'), ref('stg_index_stocks'), ref('stg_monitored_streams'),
        source('simpson_2001', 'table_1'), source('inputs', 'atlas_streams'),
    ] %}
        union
        select unit from {{ rows }}
    {%- endfor %}
    union
    select unit_group as unit from {{ ref('stg_unit_groups') }}
),

units_described as (
    select unit from {{ ref('stg_units') }}
    union
    select unit from {{ ref('stg_unit_groups') }}
),

stocks_with_data as (
    select stock from given
    where input_table in ('cwt_returns', 'survival_rates', 'terminal_counts')
    {%- for model in ['stg_printed_cwt_returns', 'stg_printed_survival_rates', 'stg_terminal_counts'] %}
        union
        select stock from {{ ref(model) }}
    {%- endfor %}
),

named as (
    {%- for kind, rows, has_data in [
        ('unit', 'units_with_data', true), ('unit', 'units_described', false),
        ('stock', 'stocks_with_data', true), ('stock', ref('stg_stocks'), false),
    ] %}
        select
            '{{ kind }}' as kind,
            {{ kind }} as name,
            {{ has_data }} as has_data
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    kind,
    name,
    bool_or(has_data) as has_data
from named
where name is not null
group by kind, name
