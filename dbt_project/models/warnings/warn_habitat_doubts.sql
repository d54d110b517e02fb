-- What a habitat goal assumes or leaves out.
with lengths as (
    select * from {{ ref('int_habitat') }}
),

-- The papers' own contradictions are not the user's to correct.
own_lengths as (
    select * from lengths
    where reason is null and (is_users or network is not null)
),

without_goal_length as (
    select unit from lengths
    group by unit, stream
    having not bool_or(is_goal_limit)
)

select 'goal_rests_on_defaults' as code, unit as subject, defaults_used from {{ ref('habitat_goals') }}
where defaults_used is not null

union by name

select 'streams_lack_goal_length' as code, unit as subject, count(*) as streams from without_goal_length
group by all

union by name

select 'length_for_another_limit' as code, stream_id as subject from lengths
where reason is null
group by all
having bool_or(is_users) and bool_or(is_goal_limit and not is_users)

union by name

select
    'less_habitat_when_looser' as code,
    stream_id as subject,
    strict.accessible_km as strict_km,
    strict.gradient_limit_pct as strict_limit,
    loose.accessible_km as loose_km,
    loose.gradient_limit_pct as loose_limit,
    loose.source
from own_lengths as strict
inner join own_lengths as loose using (stream_id)
where strict.gradient_limit_pct < loose.gradient_limit_pct and strict.accessible_km > loose.accessible_km

union by name

select 'counts_have_no_goal' as code, counts.unit as subject, counts.stream
from {{ ref('int_stream_observations') }} as counts
semi join {{ ref('expanded_escapement') }} using (unit, period)
anti join {{ ref('stream_goals') }} as goals on counts.stream_id = goals.stream_id and goals.spawners > 0
where counts.is_users and counts.reason is null

union by name

select 'group_has_no_goal' as code, parts.unit as subject from {{ fishway.settled('unit', 'parts') }} as parts
semi join {{ ref('habitat_goals') }} as goals on parts.part = goals.unit
anti join {{ ref('int_goal_totals') }} as totals on parts.unit = totals.area
