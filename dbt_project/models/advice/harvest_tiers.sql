select
    unit,
    seasons.return_year,
    from_abundance,
    lead(from_abundance) over upwards as to_abundance,
    max_exploitation_rate,
    escapement_goal,
    p_reached - lead(p_reached, 1, 0) over upwards as probability,
    seasons.forecast >= from_abundance and coalesce(seasons.forecast < to_abundance, true) as is_in_force,
    source
from {{ ref('int_cap_tiers') }}
inner join {{ fishway.result('harvest_risks', 'tiers') }} using (unit, from_abundance)
inner join {{ ref('int_harvest_seasons') }} as seasons using (unit)
where not seasons.is_past
window upwards as (partition by unit order by from_abundance)
order by unit, from_abundance
