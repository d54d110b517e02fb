with outcomes as (
    select
        file,
        'nuseds_estimates' as input_table,
        outcome,
        1 as records
    from {{ ref('stg_nuseds_estimates') }}

    union all

    select
        file,
        'rmis_releases' as input_table,
        outcome,
        1 as records
    from {{ ref('int_tag_codes') }}

    union all

    select
        file,
        'rmis_recoveries' as input_table,
        outcome,
        records
    from {{ ref('int_rmis_recoveries') }}
)

select
    file,
    input_table,
    outcome,
    sum(records)::bigint as records
from outcomes
group by all
order by all
