select
    bands.* exclude (capacity_cv),
    fits.is_default,
    fits.is_converged
from {{ fishway.result('unit_posteriors', 'bands') }} as bands
inner join {{ ref('unit_fits') }} as fits using (unit, curve, recruit_stage, capacity_cv)
order by unit, recruit_stage, curve, spawners
