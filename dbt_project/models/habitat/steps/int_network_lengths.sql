-- Each stream of a network under its unit's order rule, where `parameter` is null, and under the others.
with own as (
    {{ fishway.respelt(fishway.result('network_lengths', 'lengths')) }}
),

atlas as (
    {{ fishway.respelt(fishway.result('atlas_network', 'lengths')) }}
),

lengths as (
    select
        *,
        'stream_segments' as network
    from own

    union all by name

    select
        * exclude (outcome, km),
        if(outcome = 'accessible', km, 0) as accessible_km,
        'freshwater_atlas' as network
    from atlas
    anti join own using (unit, stream)
    where outcome != 'not_connected'
),

variations as (
    select * from {{ ref('stg_sensitivity_values') }}
    where parameter in ('min_stream_order', 'orders_below_mouth')
    union all
    select
        null as parameter,
        null as value
),

ruled as (
    select
        lengths.*,
        variations.*,
        case parameter
            when 'min_stream_order' then value
            else coalesce(stated.min_stream_order, settings.min_stream_order)
        end as lowest_order,
        mouth_order - case parameter
            when 'orders_below_mouth' then value
            else stated.orders_below_mouth
        end as lowest_for_mouth
    from lengths
    cross join variations
    cross join {{ source('settings', 'network') }} as settings
    left join {{ ref('stg_units') }} as stated using (unit)
)

select
    unit,
    stream,
    max(mouth_order) as stream_order,
    gradient_limit_pct,
    parameter,
    value,
    coalesce(
        sum(accessible_km) filter (where ruled.stream_order >= greatest(lowest_order, lowest_for_mouth)), 0
    )
        as accessible_km,
    network,
    'data/' || network as source
from ruled
group by all
