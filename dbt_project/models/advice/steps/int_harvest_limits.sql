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

limits as (
    select
        *,
        -- In order of precedence, where two are level.
        [
            ('cap', cap),
            ('escapement_goal', goal_rate),
            ('red_status', red_rate),
            ('lower_benchmark', nullif(safe_rate, highest_option)),
            ('status_ramp', ramp_rate),
            ('member_cap', member_rate),
            ('umsy', umsy),
            ('recent_umsy', recent_umsy),
            ('highest_option', highest_option)
        ] as named,
        list_transform(named, lambda one: floor(100 * one[2] + 1e-9) / 100) as rates
    from by_risk
    inner join {{ ref('int_harvest_caps') }} using (unit)
)

select
    * exclude (named, rates),
    list_min(rates) as exploitation_rate,
    named[list_position(rates, exploitation_rate)][1] as limited_by
from limits
