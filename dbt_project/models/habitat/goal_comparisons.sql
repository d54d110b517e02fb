select
    stream_id,
    goals.unit,
    goals.stream,
    goals.method,
    quantity,
    period,
    observed,
    case quantity when 'smolts' then goals.smolts else goals.spawners end as predicted,
    observed / nullif(predicted, 0) as share_of_predicted,
    source
from {{ ref('int_stream_observations') }}
inner join {{ ref('stream_goals') }} as goals using (stream_id)
where reason is null
order by goals.unit, goals.stream, goals.method desc, quantity, period
