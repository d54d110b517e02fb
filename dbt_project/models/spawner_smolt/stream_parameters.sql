select
    curve,
    streams.stream_id,
    parameters.* exclude (curve),
    fits.is_converged
from {{ fishway.result('regional_posteriors', 'parameters') }} as parameters
inner join {{ ref('regional_fits') }} as fits using (curve)
inner join {{ ref('int_monitored_streams') }} as streams using (stream)
order by curve, stream, parameter
