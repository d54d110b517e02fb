with bundled as (
    select * from {{ source('bocking_2004', 'stream_names') }}
    union all
    select * from {{ source('noble_2014', 'stream_names') }}
),

other_names as (
    {{ fishway.revised('bundled', 'stream_names', 'unit, spelling') }}
),

spellings as (
    select
        unit,
        stream,
        stream as spelling,
        1 as precedence
    from {{ ref('habitat') }}

    union all

    select
        unit,
        stream,
        spelling,
        3 - is_users::integer as precedence
    from other_names
)

select
    unit,
    {{ fishway.folded('spellings.spelling') }} as spelling,
    arg_min(stream, (precedence, stream)) as stream
from spellings
group by all
