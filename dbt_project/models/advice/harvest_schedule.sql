-- For those who learn the run's size in season: take what is over the target, within the caps.
{% set highest_rate, steps = 0.8, 20 %}
with units as (
    select
        unit,
        seasons.return_year,
        greatest(seasons.q01, 1) as smallest,
        greatest(seasons.q99, 1) as largest,
        case
            when used.cannot_replace_itself then 'infinity'
            when used.is_beyond_record then used.lower_benchmark
            when used.is_smsy_set_aside then used.upper_benchmark
            else greatest(used.smsy, used.upper_benchmark, used.lower_benchmark)
        end as spawner_target,
        limits.red_rate,
        limits.member_rate_in_season as member_rate,
        -- With no Smsy to aim at, only Umsy keeps a large run from being overfished.
        case when used.is_smsy_set_aside then least(limits.umsy, limits.recent_umsy) end as umsy,
        limits.is_known_whole
    from {{ ref('int_harvest_limits') }} as limits
    inner join {{ ref('int_status_benchmarks') }} as used using (unit)
    inner join {{ ref('int_harvest_seasons') }} as seasons using (unit)
    where not seasons.is_past
),

steps as (
    select
        unit,
        smallest * pow(largest / smallest, unnest(range({{ steps }} + 1)) / {{ steps }}) as size
    from units
),

-- Round numbers across the forecast's 98% interval, and the sizes at which the rule turns.
sizes as (
    select
        unit,
        round(size, least(1 - floor(log10(size)), 0)::integer) as run_size
    from steps
    union
    select
        unit,
        floor(spawner_target)
    from units
    where spawner_target between 1 and 1e15
    union
    select
        unit,
        from_abundance
    from {{ ref('int_cap_tiers') }}
    where from_abundance > 0
),

limited as (
    select
        units.unit,
        units.return_year,
        sizes.run_size,
        nullif(units.spawner_target, 'infinity') as spawner_target,
        greatest(1 - absolute_lower_spawners / sizes.run_size, red_max_rate) as floor_rate,
        [
            ('spawner_target', greatest(1 - units.spawner_target / sizes.run_size, 0)),
            ('cap', tiers.max_exploitation_rate),
            ('escapement_goal', {{ fishway.rate_leaving('tiers.escapement_goal', 'sizes.run_size') }}),
            ('red_status', units.red_rate),
            ('too_few_spawners', if(units.is_known_whole, floor_rate, null)),
            ('member_cap', units.member_rate),
            ('umsy', units.umsy),
            ('highest_option', {{ highest_rate }})
        ] as named,
        list_transform(named, lambda one: one[2]) as rates
    from units
    inner join sizes on units.unit = sizes.unit
    cross join {{ source('settings', 'status') }}
    cross join {{ source('settings', 'harvest') }}
    asof left join {{ ref('int_cap_tiers') }} as tiers
        on sizes.unit = tiers.unit and sizes.run_size >= tiers.from_abundance
)

select
    unit,
    return_year,
    run_size,
    list_min(rates) as exploitation_rate,
    run_size * (1 - exploitation_rate) as spawners,
    spawner_target,
    named[list_position(rates, exploitation_rate)][1] as limited_by,
    message('schedule_needs_an_estimate') as note
from limited
order by unit, run_size
