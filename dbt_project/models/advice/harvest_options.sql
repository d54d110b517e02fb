select
    unit,
    seasons.return_year,
    exploitation_rate,
    seasons.forecast * exploitation_rate as catch,
    seasons.forecast * (1 - exploitation_rate) as spawners,
    p_below_lower,
    p_above_upper
from {{ fishway.result('harvest_risks', 'options') }}
inner join {{ ref('int_harvest_seasons') }} as seasons using (unit)
where not seasons.is_past
order by unit, exploitation_rate
