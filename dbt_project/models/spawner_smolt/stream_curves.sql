select
    curve,
    streams.stream_id,
    stream,
    bands.spawners as spawners_per_km,
    bands.q025,
    bands.q50,
    bands.q975,
    fits.is_converged
from {{ fishway.result('regional_posteriors', 'bands') }} as bands
inner join {{ ref('regional_fits') }} as fits using (curve)
inner join {{ ref('int_monitored_streams') }} as streams using (stream)
order by curve, stream, spawners_per_km
