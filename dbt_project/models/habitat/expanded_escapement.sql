-- The counted streams are taken to be as well seeded as the rest of their unit.
with counted as (
    select
        unit,
        method,
        period,
        count(*) as streams_counted,
        sum(observed) as counted_spawners,
        sum(predicted) as counted_goal
    from {{ ref('goal_comparisons') }}
    where quantity = 'spawners'
    group by all
)

select
    counted.* exclude (counted_goal),
    counted_goal / nullif(goals.spawners, 0) as share_of_goal_counted,
    counted_spawners / nullif(share_of_goal_counted, 0) as spawners
from counted
inner join {{ ref('habitat_goals') }} as goals using (unit, method)
order by unit, method desc, period
