with outcomes as (
    select
        file,
        'nuseds_estimates' as input_table,
        coalesce(reason, if(unit is null, 'used_in_no_unit', 'used')) as code,
        1 as records
    from {{ ref('stg_nuseds_estimates') }}

    union all

    select
        file,
        'rmis_releases' as input_table,
        coalesce(reason, 'used') as code,
        1 as records
    from {{ ref('int_tag_codes') }}

    union all

    select
        file,
        'rmis_recoveries' as input_table,
        coalesce(reason, concat_ws('_', 'used_as', maturity, counts_as)) as code,
        records
    from {{ ref('int_rmis_recoveries') }}
)

select
    file,
    input_table,
    codes.outcome,
    sum(records)::bigint as records
from outcomes
left join {{ source('catalogue', 'codes') }} as codes using (code)
group by all
order by all
