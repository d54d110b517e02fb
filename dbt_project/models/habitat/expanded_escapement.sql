-- The counted streams are taken to be as well seeded as the rest of their unit. Fish in a stream with
-- no goal say nothing of the others, and are added as they are.
with counted as (
    select
        counts.unit,
        totals.method,
        counts.period,
        count(*) as streams_counted,
        sum(counts.observed) as counted_spawners,
        sum(counts.observed) filter (where goals.spawners > 0) as expandable,
        sum(goals.spawners) / nullif(totals.spawners, 0) as share_of_goal_counted
    from {{ ref('int_stream_observations') }} as counts
    inner join {{ ref('habitat_goals') }} as totals using (unit)
    left join {{ ref('stream_goals') }} as goals using (stream_id, method)
    where counts.quantity = 'spawners' and counts.reason is null
    group by counts.unit, totals.method, counts.period, totals.spawners
    having count(goals.spawners) > 0
)

select
    * exclude (expandable),
    expandable / nullif(share_of_goal_counted, 0) + counted_spawners - expandable as spawners
from counted
order by unit, method desc, period
