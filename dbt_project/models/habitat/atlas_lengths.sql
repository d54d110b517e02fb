with reaches as (
    {{ fishway.respelt(fishway.result('atlas_network', 'lengths')) }}
)

select
    reaches.unit,
    reaches.stream,
    if(
        outcome = 'accessible' and stream_order < greatest(
            coalesce(stated.min_stream_order, network.min_stream_order),
            mouth_order - stated.orders_below_mouth
        ),
        'order_too_low', outcome
    ) as outcome,
    round(sum(km), 6) as km
from reaches
semi join {{ source('settings', 'habitat') }} using (gradient_limit_pct)
cross join {{ source('settings', 'network') }} as network
left join {{ ref('stg_units') }} as stated using (unit)
group by all
order by all
