with named as (
    select
        unit,
        stream,
        stream as own_name
    from {{ ref('stg_monitored_streams') }}
)

select
    {{ fishway.stream_id('known.unit', 'known.stream') }} as stream_id,
    known.own_name as stream,
    known.unit,
    settled.species
from ({{ fishway.respelt('named') }}) as known
inner join {{ ref('int_species') }} as settled
    on settled.kind = 'monitored_stream' and known.own_name = settled.name
