select
    unit,
    extent,
    populations,
    return_year,
    history.spawners as observed_spawners,
    simulated.* exclude (unit, extent, populations, return_year, started_from),
    simulated.started_from,
    fits.is_converged
from {{ fishway.result('reconstructions', 'escapement') }} as simulated
inner join {{ ref('int_unit_history') }} as history using (unit, return_year)
inner join {{ ref('regional_fits') }} as fits on fits.curve = 'beverton_holt'
order by unit, extent, populations, return_year
