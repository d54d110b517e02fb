select
    draws.*,
    fits.is_converged
from {{ fishway.result('regional_posteriors', 'stream_draws') }} as draws
inner join {{ ref('regional_fits') }} as fits using (curve)
