with named as (
    select
        *,
        stream as own_name
    from {{ ref('stg_smolt_yields') }}
),

known as (
    {{ fishway.respelt('named') }}
)

select
    known.* exclude (own_name) replace (own_name as stream),
    coalesce(monitored.stream_id, {{ fishway.stream_id('coalesce(known.unit, region)', 'known.stream') }})
        as stream_id
from known
left join {{ ref('int_monitored_streams') }} as monitored on known.monitored_stream = monitored.stream
