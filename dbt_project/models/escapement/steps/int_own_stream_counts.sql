-- The user's stream counts and exclusions, under the habitat table's names.
select
    counts.unit,
    coalesce(known.stream, counts.stream) as stream,
    counts.return_year,
    counts.spawners as counted,
    case when counts.excluded then counts.exclusion_reason end as left_out_reason,
    counts.source
from {{ source('inputs', 'stream_escapement') }} as counts
{{ fishway.join_known_stream('counts') }}
where counts.excluded or counts.spawners is not null
