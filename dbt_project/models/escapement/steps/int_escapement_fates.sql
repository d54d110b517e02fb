with hatcheries as (
    select * from {{ ref('hatchery_abundance') }}
    where not is_pooled
),

-- An exclusion in either table may act on a group's sum alone.
counted_years as (
    select
        unit,
        return_year,
        counts.spawners
    from {{ ref('escapement') }} as counts
    full join (
        select * from {{ ref('abundance') }}
        where basis = 'members'
    ) as sums using (unit, return_year)
),

returned_years as (
    select
        unit,
        return_year,
        returns.left_out_reason
    from {{ ref('abundance') }} as returns
    full join (
        select * from {{ ref('escapement') }}
        semi join {{ ref('unit_groups') }} using (unit)
        where spawners is not null
    ) as member_counts using (unit, return_year)
),

-- Reconstructions and groups use a year's rates without its spawners.
with_uses_for_rates as (
    select unit from {{ ref('stg_stream_orders') }}
    union
    select unit from {{ ref('unit_groups') }}
),

with_broods as (
    select unit from {{ ref('escapement') }}
    where spawners is not null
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

{% call fishway.fates('escapement', 'unit', 'counted_years', 'unit, return_year') %}
    when given.catch is not null and coalesce(given.spawners, given.exploitation_rate) is null
        then 'unused: A catch gives a rate only with spawners in this table. Add them, or give the rate.'
    when given.spawners = 0 and found.spawners is null then 'excluded: Its zeros are taken as unsurveyed.'
    when found.spawners is not null or unit in (select unit from with_uses_for_rates) then 'used'
    when given.marine_survival is null or unit not in (select unit from with_broods)
        then 'unused: The year has a rate but no spawners. Add them, or correct the name or year.'
{% endcall %}

union all

{% call fishway.fates('abundance', 'unit', 'returned_years', 'unit, return_year') %}
    when found.left_out_reason is not null then 'excluded: ' || found.left_out_reason
{% endcall %}

union all

{{ fishway.fates('returns_by_age', 'unit', ref('returns_by_age'), 'unit, return_year, age') }}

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
