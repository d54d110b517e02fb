-- Each limit on a unit's rate, rounded down to an option, and the one that binds.
with by_risk as (
    select
        unit,
        max(spawners) filter (where exploitation_rate = 0) as forecast,
        max(exploitation_rate) as highest_option,
        min(p_below_lower) as p_below_unfished,
        coalesce(max(exploitation_rate) filter (where p_below_lower <= risk_tolerance), 0) as safe_rate
    from {{ ref('harvest_options') }}
    cross join {{ source('settings', 'harvest') }}
    group by unit
),

by_fit as (
    select
        unit,
        max(q50) filter (where is_default) as umsy,
        max(q50) filter (where scenario = 'recent_productivity') as recent_umsy
    from {{ ref('benchmarks') }}
    where benchmark = 'umsy' and is_converged
    group by unit
),

limits as (
    select
        by_risk.*,
        by_fit.umsy,
        by_fit.recent_umsy,
        tiers.max_exploitation_rate as cap,
        case
            when
                tiers.escapement_goal > 0
                then 1 - tiers.escapement_goal / greatest(forecast, tiers.escapement_goal)
        end
            as goal_rate,
        -- In order of precedence, where two are level.
        [
            ('cap', cap),
            ('escapement_goal', goal_rate),
            ('lower_benchmark', nullif(safe_rate, highest_option)),
            ('umsy', umsy),
            ('recent_umsy', recent_umsy),
            ('highest_option', highest_option)
        ] as named,
        list_transform(named, lambda one: floor(100 * one[2] + 1e-9) / 100) as rates
    from by_risk
    left join by_fit using (unit)
    left join {{ ref('harvest_tiers') }} as tiers on by_risk.unit = tiers.unit and tiers.is_in_force
)

select
    * exclude (named, rates),
    list_min(rates) as exploitation_rate,
    named[list_position(rates, exploitation_rate)][1] as limited_by
from limits
