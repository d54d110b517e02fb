-- The user's returns are taken to be of natural origin. Where the share says otherwise, that is told.
with counts as (
    select * from {{ ref('escapement') }}
    -- With fewer hatchery fish, the two readings are too near to tell apart, or to matter.
    where left_out_reason is null and natural_spawners > 0 and hatchery_share >= 0.1
),

own as (
    select * from {{ source('inputs', 'escapement') }}
),

returns as (
    select unit, return_year, if(basis = 'direct', 'abundance', basis) as given_as, abundance as fish
    from {{ ref('abundance') }}
    where basis in ('direct', 'returns_by_age') and left_out_reason is null
    union all
    select unit, return_year, 'catch', counts.natural_spawners + own.catch
    from own
    inner join counts using (unit, return_year)
    union all
    select unit, brood_year + generation_years, 'recruits', recruits
    from {{ source('inputs', 'spawner_recruit') }}
    inner join {{ ref('units') }} using (unit)
),

years as (
    select
        unit,
        given_as,
        1 - counts.natural_spawners / fish as implied_rate,
        case when own.catch is null or own.exploitation_rate is not null then counts.exploitation_rate end
            as known_rate,
        -- With a rate, they are nearer to the return of both origins. Without, they need a very high one.
        coalesce(
            fish * (1 - known_rate) > sqrt(counts.spawners * counts.natural_spawners), implied_rate > 0.8
        ) as is_too_many
    from returns
    inner join counts using (unit, return_year)
    left join own using (unit, return_year)
    where fish > 0
)

select
    if(avg(is_too_many::integer) > 0.5, 'returns_hold_hatchery_fish', 'returns_taken_as_natural') as code,
    unit as subject,
    given_as,
    median(implied_rate) as implied_rate
from years
group by unit, given_as

union all by name

select distinct 'streams_taken_as_wild' as code, unit as subject, wild_streams
from {{ ref('int_stream_shares') }}
anti join (select * from {{ ref('int_own_shares') }} where stream = '') as own using (unit)
where wild_streams is not null

union all by name

select 'status_on_filled_share' as code, unit as subject from {{ ref('int_status_doubts') }}
where is_latest and rests_on_filled_share
