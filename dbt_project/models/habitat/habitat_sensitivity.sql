with tried as (
    select * from {{ ref('stg_sensitivity_values') }}
),

life_histories as (
    select
        parameter,
        value,
        null::double as second_value
    from tried
    where
        parameter in (
            {%- for name in fishway.life_history() %}
                '{{ name }}',
            {%- endfor %}
            'smolts_per_spawner'
        )

    union all

    select
        'egg_to_fry_survival and fry_to_smolt_survival' as parameter,
        eggs.value,
        fry.value as second_value
    from tried as eggs
    cross join tried as fry
    where eggs.parameter = 'egg_to_fry_survival' and fry.parameter = 'fry_to_smolt_survival'
),

by_life_history as (
    select
        unit,
        method,
        life_histories.*,
        false as is_approximate,
        smolts,
        -- Spawners are inversely proportional to each survival and to fecundity.
        case parameter
            when 'egg_to_fry_survival' then spawners * egg_to_fry_survival / value
            when 'fry_to_smolt_survival' then spawners * fry_to_smolt_survival / value
            when 'fecundity' then spawners * fecundity / value
            when 'males_per_female' then spawners * (1 + value) / (1 + males_per_female)
            when 'smolts_per_spawner' then smolts / value
            else spawners * egg_to_fry_survival / value * fry_to_smolt_survival / second_value
        end as spawners
    from {{ ref('habitat_goals') }}
    cross join life_histories
),

by_length as (
    select
        unit,
        goals.method,
        parameter,
        value,
        bool_or(is_approximate) as is_approximate,
        sum(case goals.method
            when 'regression' then {{ fishway.regression_smolts('lengths.accessible_km') }}
            else lengths.accessible_km * smolts_per_km
        end) as smolts,
        smolts * any_value(spawners_per_smolt) as spawners
    from {{ ref('int_length_scenarios') }} as lengths
    inner join {{ ref('int_habitat_units') }} using (unit)
    inner join (select
        unit,
        method
    from {{ ref('habitat_goals') }}) as goals using (unit)
    group by unit, goals.method, parameter, value
),

scenarios as (
    select * from by_life_history
    union all by name
    select * from by_length
)

select
    unit,
    method,
    case
        when second_value is null then format('{} {:.12g}', parameter, value)
        else format('egg_to_fry_survival {:.12g}, fry_to_smolt_survival {:.12g}', value, second_value)
    end as scenario,
    parameter,
    value,
    second_value,
    scenarios.smolts,
    scenarios.spawners,
    scenarios.spawners / nullif(goals.spawners, 0) - 1 as change,
    is_approximate
from scenarios
inner join {{ ref('habitat_goals') }} as goals using (unit, method)
order by unit, method desc, parameter, value, second_value
