with bundled as (
    select * from {{ source('bocking_2004', 'stream_names') }}
    union all
    select * from {{ source('noble_2014', 'stream_names') }}
)

{{ fishway.revised('bundled', source('inputs', 'stream_names'), 'unit, spelling') }}
