select
    area as unit_group,
    * exclude (area, is_group, widening)
from {{ ref('int_goal_totals') }}
where is_group
order by unit_group, method desc
