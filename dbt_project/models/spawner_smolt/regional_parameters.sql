select
    parameters.* exclude (stream),
    fits.is_converged
from {{ fishway.result('regional_posteriors', 'parameters') }} as parameters
inner join {{ ref('regional_fits') }} as fits using (curve)
where parameters.stream is null
order by curve, parameter = 'sigma', split_part(parameter, '_', 3), parameter
