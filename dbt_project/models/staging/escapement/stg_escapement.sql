with beneath as (
    select
        unit,
        return_year,
        spawners,
        -- The printed rate has two decimals. The printed abundance gives it in full.
        1 - spawners / abundance as exploitation_rate,
        'Simpson et al. 2001, Table 2' as source
    from {{ source('simpson_2001', 'table_2') }}

    union all by name

    select
        unit,
        return_year,
        spawners,
        survey_coverage,
        'NuSEDS' as source
    from {{ ref('nuseds_coverage') }}
),

merged as (
    {{ fishway.revised('beneath', 'escapement', 'unit, return_year') }}
)

select
    merged.* exclude (survey_coverage),
    case when own.spawners is null then merged.survey_coverage end as survey_coverage
from merged
left join {{ source('inputs', 'escapement') }} as own using (unit, return_year)
