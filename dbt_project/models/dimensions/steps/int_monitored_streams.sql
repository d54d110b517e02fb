with named as (
    select distinct
        unit,
        stream,
        stream as own_name
    from {{ ref('stg_spawner_smolt') }}
),

known as (
    {{ fishway.respelt('named') }}
)

select
    {{ fishway.stream_id('unit', 'known.stream') }} as stream_id,
    own_name as stream,
    unit
from known
