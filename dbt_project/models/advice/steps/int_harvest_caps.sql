-- The caps that each unit's status and tiers put on its rate, and those that a group takes from its members.
with last_status as (
    -- A missed count leaves a generation with no status, and must not lift the cap on a red unit.
    select * from {{ ref('int_status_steps') }}
    where status is not null and not is_other_line
    qualify row_number() over (partition by unit order by return_year desc) = 1
),

umsy as (
    select
        unit,
        max(q50) filter (where is_default) as umsy,
        max(q50) filter (where scenario = 'recent_productivity') as recent_umsy
    from {{ ref('benchmarks') }}
    where benchmark = 'umsy' and is_converged
    group by unit
),

tiers_in_force as (
    select * from {{ ref('harvest_tiers') }}
    where is_in_force
),

-- With no forecast the tier is not known, but no rate may pass the highest.
highest_tiers as (
    select
        unit,
        max(coalesce(max_exploitation_rate, 1)) as cap
    from {{ ref('int_cap_tiers') }}
    anti join tiers_in_force using (unit)
    group by unit
),

own as (
    select
        unit,
        umsy,
        recent_umsy,
        last_status.status as last_status,
        last_status.return_year as status_year,
        last_status.is_stale,
        coalesce(tiers_in_force.max_exploitation_rate, highest_tiers.cap) as cap,
        {{ fishway.rate_leaving('tiers_in_force.escapement_goal', 'seasons.forecast') }} as goal_rate,
        case when last_status.status = 'red' then red_max_rate end as red_rate,
        case
            when not status_ramp or used.benchmark_source = 'none' or compared_spawners is null then null
            when used.lower_benchmark is null or compared_spawners <= used.lower_benchmark then 0
            when compared_spawners < used.upper_benchmark
                then
                    coalesce(least(umsy, recent_umsy), 1) * (compared_spawners - used.lower_benchmark)
                    / (used.upper_benchmark - used.lower_benchmark)
        end as ramp_rate
    from {{ ref('int_status_benchmarks') }} as used
    left join last_status using (unit)
    left join umsy using (unit)
    left join tiers_in_force using (unit)
    left join highest_tiers using (unit)
    left join (
        select * from {{ ref('int_harvest_seasons') }}
        where not is_past
    ) as seasons using (unit)
    cross join {{ source('settings', 'harvest') }}
),

members as (
    select
        unit,
        part as member
    from {{ fishway.settled('unit', 'parts') }}
    union
    select
        unit_group,
        unit
    from {{ ref('unit_groups') }}
),

by_member as (
    select
        members.unit,
        member,
        least(own.cap, own.goal_rate, if(own.is_stale, null, own.red_rate)) as without_ramp,
        least(without_ramp, if(own.is_stale, null, own.ramp_rate)) as rate
    from members
    inner join own on members.member = own.unit
    cross join {{ source('settings', 'harvest') }}
    where member_caps_bind_groups and rate < 1
),

of_members as (
    select
        unit,
        first(member order by rate, member) as member,
        min(rate) as member_rate,
        min(without_ramp) as member_rate_in_season
    from by_member
    group by unit
)

select * from own
left join of_members using (unit)
