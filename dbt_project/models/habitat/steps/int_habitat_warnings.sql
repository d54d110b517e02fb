{{ fishway.left_out('habitat', 'unit', 'is_goal_limit') }}

union all

select
    'habitat',
    unit,
    'Its habitat goal rests on default values of: ' || defaults_used || '.'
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
from {{ ref('int_habitat') }}
where reason is null
group by stream_id
having bool_or(is_users) and bool_or(is_goal_limit and not is_users)

union all

select
    'contradiction',
    stream_id,
    format(
        'It has {:g} km under a gradient of {:g}% but {:g} km under {:g}%, and a looser limit cannot give '
        || 'less habitat. Correct one ({}).',
        strict.accessible_km, strict.gradient_limit_pct, loose.accessible_km, loose.gradient_limit_pct,
        loose.source
    )
from {{ ref('habitat') }} as strict
inner join {{ ref('habitat') }} as loose using (stream_id)
where
    strict.gradient_limit_pct < loose.gradient_limit_pct and strict.accessible_km > loose.accessible_km
    and strict.source like 'data/%' and loose.source like 'data/%'
    and coalesce(strict.left_out_reason, loose.left_out_reason) is null

union all

select
    'habitat',
    counts.unit,
    format(
        '{} has counts but no goal, so they are added to expanded_escapement as they are. If it is a mapped '
        || 'stream under another name, say so in data/stream_names/.',
        counts.stream
    )
from {{ ref('int_stream_observations') }} as counts
semi join {{ ref('expanded_escapement') }} using (unit, period)
anti join {{ ref('stream_goals') }} as goals on counts.stream_id = goals.stream_id and goals.spawners > 0
where counts.is_users and counts.reason is null

union all

select
    'Freshwater Atlas',
    unit,
    format(
        'The extract is clipped: water leaves it by {}, first {}. Fish are taken to reach it, and '
        || 'the goal is for the extract alone.',
        {{ fishway.counted('count(*)', 'channel') }}, min(stream)
    )
from {{ fishway.result('atlas_network', 'cuts') }}
group by unit

union all

select
    'Freshwater Atlas',
    units.unit,
    if(
        count(falls.unit) = 0,
        'No falls lie on its streams, so only slope limits where fish can go. Add a list of falls.',
        format(
            'Fish are stopped at {}, of which {} had no height. Set barrier_ind to no where they pass.',
            {{ fishway.counted('count(*) filter (where is_barrier)', 'fall') }},
            count(*) filter (where is_barrier and height_m is null)
        )
    )
from (select distinct unit from {{ ref('atlas_lengths') }}) as units
left join {{ fishway.result('atlas_network', 'falls') }} as falls on units.unit = falls.unit
group by units.unit

union all

select
    'Freshwater Atlas',
    unit,
    format(
        'Of {:,.1f} km, {:,.1f} are accessible. Fish pass through {:,.1f} km of side channels and {:,.1f} of '
        || 'lakes that are not counted. atlas_lengths accounts for the rest.',
        sum(km),
        {%- for outcome in ['accessible', 'side_channel', 'lake'] %}
            coalesce(sum(km) filter (where outcome = '{{ outcome }}'), 0){{ ',' if not loop.last }}
        {%- endfor %}
    )
from {{ ref('atlas_lengths') }}
group by unit
