select
    predictive.*,
    fits.is_converged
from {{ fishway.result('regional_posteriors', 'predictive') }} as predictive
inner join {{ ref('regional_fits') }} as fits using (curve)
order by curve, parameter
