select
    unit,
    return_year,
    past.exploitation_rate,
    p_below_lower,
    past.spawners,
    used.lower_benchmark,
    past.spawners < used.lower_benchmark or coalesce(used.p_not_viable > 0.5, false) as was_below_lower
from {{ fishway.result('harvest_risks', 'record') }}
inner join {{ ref('int_past_harvests') }} as past using (unit, return_year)
inner join {{ ref('int_status_benchmarks') }} as used using (unit)
order by unit, return_year
