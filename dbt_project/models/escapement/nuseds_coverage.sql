select
    unit,
    return_year,
    streams,
    streams_surveyed,
    counted_spawners,
    survey_coverage,
    spawners
from {{ ref('int_stream_totals') }}
where basis = 'nuseds'
order by unit, return_year
