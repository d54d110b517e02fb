select
    streams.stream_id,
    fits.* exclude (notes),
    {{ fishway.notes('fits.notes') }} as note
from {{ fishway.result('stream_least_squares', 'fits') }} as fits
inner join {{ ref('int_monitored_streams') }} as streams using (stream)
order by stream, curve
