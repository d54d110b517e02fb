-- The user's stream counts and exclusions.
with counts as (
    {{ fishway.respelt(source('inputs', 'stream_escapement')) }}
)

select
    unit,
    stream,
    return_year,
    spawners as counted,
    case when excluded then exclusion_reason end as left_out_reason,
    source
from counts
where excluded or spawners is not null
