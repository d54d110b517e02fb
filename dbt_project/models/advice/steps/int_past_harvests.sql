select
    seasons.*,
    counts.natural_spawners as spawners,
    1 - counts.natural_spawners / seasons.observed as exploitation_rate
from {{ ref('int_harvest_seasons') }} as seasons
inner join {{ ref('escapement') }} as counts using (unit, return_year)
where
    seasons.is_past and seasons.has_benchmarks and counts.left_out_reason is null and not counts.is_infilled
    and counts.natural_spawners > 0 and counts.natural_spawners <= seasons.observed
