select
    draws.*,
    fits.is_converged
from {{ fishway.result('regional_posteriors', 'regional_draws') }} as draws
inner join {{ ref('regional_fits') }} as fits using (curve)
