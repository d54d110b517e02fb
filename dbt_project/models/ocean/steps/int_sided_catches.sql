-- Adult coho catch, each with the row of `fisheries` that matches it best.
with catches as (
    select
        run_year,
        fishery,
        coalesce(recovery_location_code, '') as location,
        sum(estimated_number) as fish
    from {{ ref('int_rmis_recoveries') }}
    where reason is null and maturity = 'adult' and counts_as = 'catch' and species = 'coho'
    group by all
),

located as (
    select
        *,
        folded(location) as folded_location
    from catches
),

map as (
    select
        *,
        folded(rtrim(location_prefix, '*')) as folded_prefix
    from {{ source('inputs', 'fisheries') }}
)

select
    map.series,
    map.side,
    map.source,
    catches.run_year,
    catches.fish
from located as catches
inner join map on map.fishery in (0, catches.fishery) and starts_with(folded_location, folded_prefix)
qualify row_number() over (
    partition by map.series, catches.run_year, catches.fishery, catches.location
    order by length(folded_prefix) desc, map.fishery desc
) = 1
