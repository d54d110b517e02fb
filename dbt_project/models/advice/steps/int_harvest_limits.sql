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

-- Too few spawners are red for a unit that is known to be whole. Avoiding that costs no more than being red.
by_floor as (
    select
        unit,
        greatest(max(exploitation_rate) filter (where p_too_few <= risk_tolerance), red_max_rate)
            as floor_rate
    from {{ fishway.result('harvest_risks', 'options') }}
    inner join {{ ref('int_abundance_types') }} using (unit)
    cross join {{ source('settings', 'harvest') }}
    where abundance_type = 'absolute' and basis_of_type != 'assumed'
    group by unit, red_max_rate
),

limits as (
    select
        *,
        floor_rate is not null as is_known_whole,
        -- In order of precedence, where two are level.
        [
            ('cap', cap),
            ('escapement_goal', goal_rate),
            ('red_status', red_rate),
            ('lower_benchmark', nullif(safe_rate, highest_option)),
            ('too_few_spawners', nullif(floor_rate, highest_option)),
            ('status_ramp', ramp_rate),
            ('member_cap', member_rate),
            ('umsy', umsy),
            ('recent_umsy', recent_umsy),
            ('highest_option', highest_option)
        ] as named,
        list_transform(named, lambda one: floor(100 * one[2] + 1e-9) / 100) as rates
    from by_risk
    inner join {{ ref('int_harvest_caps') }} using (unit)
    left join by_floor using (unit)
)

select
    * exclude (named, rates),
    list_min(rates) as exploitation_rate,
    named[list_position(rates, exploitation_rate)][1] as limited_by
from limits
