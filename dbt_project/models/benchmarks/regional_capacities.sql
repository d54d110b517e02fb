-- Korman and Tompkins 2014, Table 6.
with orders as (
    select
        orders.*,
        stated.max_rearing_order
    from {{ ref('stg_stream_orders') }} as orders
    left join {{ ref('stg_units') }} as stated using (unit)
    inner join {{ ref('units') }} as units using (unit)
    where
        not units.is_mixed_species
        and units.species in (
            select pooled.species from {{ ref('spawner_smolt') }} as pooled
            where pooled.is_in_regional_fit
        )
),

extents as (
    select
        unit,
        'all' as extent,
        max_rearing_order is null as is_rearing_extent,
        sum(accessible_km) as accessible_km
    from orders
    group by all

    union all

    select
        unit,
        'rearing' as extent,
        true as is_rearing_extent,
        sum(accessible_km) as accessible_km
    from orders
    where stream_order <= max_rearing_order
    group by all
)

select
    unit,
    extent,
    scenario,
    is_rearing_extent,
    accessible_km,
    accessible_km * capacity.mean as smolts,
    marine_survival,
    smolts * marine_survival as adults,
    capacity.is_converged
from extents
cross join {{ ref('stg_survival_scenarios') }}
cross join {{ ref('predictive_parameters') }} as capacity
where capacity.curve = 'beverton_holt' and capacity.parameter = 'beta'
order by unit, extent, marine_survival
