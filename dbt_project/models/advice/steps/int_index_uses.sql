-- Whether each of the user's links to an indicator stock gave its unit a rate that was applied.
with links as (
    select * from {{ ref('int_index_links') }}
    where is_users
),

years as (
    select
        links.source,
        links.unit,
        links.unit_quantity as quantity,
        rates.return_year - stock_years_to_return + unit_years_to_return as return_year
    from links
    inner join {{ fishway.settled('stock', 'live') }} as rates
        on links.stock = rates.stock and links.stock_quantity = rates.quantity
),

applied as (
    select * from {{ ref('int_applied_rates') }}
    where basis = 'index'
),

outranked as (
    select * from {{ fishway.settled('unit', 'set_aside') }}
    where basis = 'index'
),

indices as (
    select * from {{ ref('survival_index') }}
    where marine_survival is not null
),

-- Survival that is scaled or borrowed rests on every year of both units' indicators.
scaled as (
    select unnest([unit, stated.reference_unit]) as unit
    from applied
    inner join indices using (unit, return_year)
    left join {{ ref('stg_units') }} as stated using (unit)
    where applied.quantity = 'marine_survival' and indices.basis != 'wild_indicators'
),

by_link as (
    select
        years.source,
        bool_or(applied.unit is not null) as is_applied,
        bool_or(outranked.unit is not null) as is_outranked,
        bool_or(indices.basis != 'reference_unit') as has_own_survival
    from years
    left join applied using (unit, return_year, quantity)
    left join outranked using (unit, return_year, quantity)
    left join indices using (unit, return_year)
    group by years.source
)

select
    links.* replace (
        case
            when by_link.source is null then 'indicator_has_no_rates'
            when links.reason is not null then links.reason
            when measures = 'hatchery_survival' and has_own_survival is not true then 'hatchery_not_scaled'
            when is_applied then null
            when measures != 'exploitation' and unit in (select scaled.unit from scaled) then null
            when is_outranked then 'indicator_outranked'
            else 'indicator_meets_no_counts'
        end as reason
    ),
    replace(measures, '_', ' ') as measure
from links
left join by_link using (source)
