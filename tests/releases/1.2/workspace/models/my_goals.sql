select
    goals.spawners,
    count(*) as years_counted
from {{ ref('habitat_goals') }} as goals
inner join {{ ref('escapement') }} using (unit)
group by all
