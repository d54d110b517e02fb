select
    draws.* exclude (rho),
    fits.is_converged,
    draws.rho
from {{ fishway.result('unit_posteriors', 'draws') }} as draws
inner join {{ ref('unit_fits') }} as fits using (unit, curve, recruit_stage, capacity_cv)
