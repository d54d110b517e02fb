{{ fishway.left_out('habitat', 'unit', 'is_goal_limit') }}

union all

select
    'habitat',
    unit,
    'The goal rests on default values of: ' || defaults_used || '.'
from {{ ref('habitat_goals') }}
where defaults_used is not null

union all

select
    'habitat',
    unit,
    format('{} streams have no length at the gradient limit in force, and add nothing to the goal.', count(*))
from (
    select unit from {{ ref('habitat') }}
    group by unit, stream
    having not bool_or(is_goal_limit)
)
group by unit

union all

select
    'habitat',
    stream_id,
    'Your length is for another gradient limit than the one in force, and is not in the goal.'
from {{ ref('habitat') }}
where left_out_reason is null
group by stream_id
having bool_or(source like 'data/habitat/%') and bool_or(is_goal_limit and source not like 'data/habitat/%')
