select
    parameters.*,
    fits.is_default,
    fits.is_converged
from {{ fishway.result('unit_posteriors', 'parameters') }} as parameters
inner join {{ ref('unit_fits') }} as fits using (unit, curve, recruit_stage, capacity_cv)
order by unit, recruit_stage, capacity_cv, curve, parameter
