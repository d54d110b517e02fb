select
    draws.*,
    fits.is_converged
from {{ fishway.result('unit_posteriors', 'draws') }} as draws
inner join {{ ref('unit_fits') }} as fits using (unit, curve, recruit_stage, capacity_cv)
