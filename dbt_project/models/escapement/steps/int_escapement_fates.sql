with hatcheries as (
    select * from {{ ref('hatchery_abundance') }}
    where not is_pooled
),

populations as (
    select * from {{ ref('int_nuseds_populations') }}
    qualify row_number() over (partition by pop_id, return_year order by source is null) = 1
),

estimates as (
    select
        records.file,
        records.sheet,
        records."row",
        case
            when records.outcome not like 'used%' then records.outcome
            when populations.revised_by is null then 'used'
            when populations.spawners is null then 'excluded: Excluded in stream_escapement.'
            else 'overridden: A row of stream_escapement outranks it.'
        end as outcome
    from {{ ref('stg_nuseds_estimates') }} as records
    left join populations using (pop_id, return_year)
)

{% call fishway.fates('escapement', 'unit', ref('escapement'), 'unit, return_year') %}
    when found.spawners is null and found.marine_survival is null and unit not in (
        select unit from {{ ref('stg_stream_orders') }}
    )
        and unit not in (select unit from {{ ref('unit_groups') }})
        then 'unused: The year has a rate but no spawners. Add them, or correct the name or year.'
{% endcall %}

union all

{{ fishway.fates('abundance', 'unit', ref('abundance'), 'unit, return_year') }}

union all

{% call fishway.fates('hatchery_returns', 'unit', 'hatcheries', 'unit, hatchery, return_year') %}
    when found.share_of_abundance is not null then 'used'
    when found.estimated_abundance is null
        then 'unused: No earlier year has both this hatchery and the unit''s abundance. '
            || 'Add one to data/abundance/.'
    when (unit, return_year) not in (
        select (unit, return_year) from {{ ref('abundance') }}
        where basis = 'hatchery_returns' and left_out_reason is null
    ) then 'overridden: The year''s abundance is given or excluded elsewhere.'
{% endcall %}

union all

{{ fishway.agency_fates('nuseds_estimates', 'estimates') }}
