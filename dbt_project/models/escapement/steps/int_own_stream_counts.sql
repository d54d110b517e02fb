-- The user's stream counts and exclusions. One stream and year may be given under two spellings.
with given as (
    select
        *,
        stream as spelling
    from {{ source('inputs', 'stream_escapement') }}
    where excluded or spawners is not null
),

counts as (
    {{ fishway.respelt('given') }}
)

select
    unit,
    stream,
    return_year,
    arg_min(spawners, (spelling != stream, spelling)) as counted,
    min(exclusion_reason) filter (where excluded) as left_out_reason,
    arg_min(source, (spawners is null, spelling != stream, spelling)) as source
from counts
group by unit, stream, return_year
