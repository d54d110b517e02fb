select
    seasons.*,
    counts.spawners,
    1 - counts.spawners / seasons.observed as exploitation_rate
from {{ ref('int_harvest_seasons') }} as seasons
inner join {{ ref('escapement') }} as counts using (unit, return_year)
where
    seasons.is_past and seasons.has_benchmarks and counts.left_out_reason is null and not counts.is_infilled
    and counts.spawners > 0 and counts.spawners <= seasons.observed
