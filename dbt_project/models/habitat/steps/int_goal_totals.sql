-- Totals of each unit and each group of units. Streams that share a regression share its error, and
-- streams that share an indicator rise and fall together, so every pair has a covariance.
with with_goals as (
    select distinct
        unit,
        method
    from {{ ref('stream_goals') }}
),

-- An inner group with a goal of its own stands for all that is within it.
parts as (
    select
        parts.unit as area,
        parts.part as unit,
        methods.method,
        own.unit is not null and part.species = whole.species and not whole.is_mixed_species as has_goal
    from {{ fishway.settled('unit', 'parts') }} as parts
    inner join {{ ref('units') }} as whole on parts.unit = whole.unit
    inner join {{ ref('units') }} as part on parts.part = part.unit
    cross join (select distinct method from with_goals) as methods
    left join with_goals as own on parts.part = own.unit and methods.method = own.method
    anti join with_goals as above on list_contains(parts.via, above.unit) and methods.method = above.method
    where own.unit is not null or not part.is_group
),

areas as (
    select
        unit as area,
        unit,
        method,
        false as is_group
    from with_goals

    union all

    -- A group's total is given only when every part has a goal, of the group's own species.
    select
        area,
        unit,
        method,
        true as is_group
    from parts
    qualify bool_and(has_goal) over (partition by area, method)
),

goals as (
    select
        areas.area,
        areas.is_group,
        goals.*,
        case goals.method when 'regression' then units.calibration else units.indicator end as basis,
        units.spawners_per_smolt,
        units.residual_sd,
        units.streams as calibration_streams,
        (ln(nullif(goals.accessible_km, 0)) - units.mean_log_km) / sqrt(units.sum_of_squares_log_km)
            as leverage
    from {{ ref('stream_goals') }} as goals
    inner join areas using (unit, method)
    inner join {{ ref('int_habitat_units') }} as units using (unit)
),

pairs as (
    select
        area,
        is_group,
        method,
        a.spawners_per_smolt * b.spawners_per_smolt as to_spawners,
        case
            when method = 'indicator' or a.stream_id = b.stream_id then a.smolts_sd * b.smolts_sd
            else
                a.smolts * b.smolts
                * (exp(a.residual_sd ^ 2 * (1 / a.calibration_streams + a.leverage * b.leverage)) - 1)
        end as covariance
    from goals as a
    inner join goals as b using (area, is_group, method, basis)
),

variances as (
    select
        area,
        is_group,
        method,
        sum(covariance) as smolts_variance,
        sum(covariance * to_spawners) as spawners_variance
    from pairs
    group by all
),

totals as (
    select
        area,
        is_group,
        method,
        count(*) as streams,
        count(*) = count(smolts_sd) as has_spread,
        sum(columns(['accessible_km', 'smolts', 'fry', 'eggs', 'spawners']))
    from goals
    group by area, is_group, method
)

select
    area,
    is_group,
    method,
    streams,
    accessible_km,
    smolts,
    case when has_spread then sqrt(smolts_variance) end as smolts_sd,
    {{ fishway.log_normal_quantile('smolts', 'smolts_sd', -1.959964) }} as smolts_q025,
    {{ fishway.log_normal_quantile('smolts', 'smolts_sd', 1.959964) }} as smolts_q975,
    fry,
    eggs,
    spawners,
    -- Each uncertain survival multiplies every stream's spawners by one log-normal factor of mean 1.
    (1 + egg_to_fry_cv ^ 2) * (1 + fry_to_smolt_cv ^ 2) as widening,
    case when has_spread then sqrt(spawners_variance * widening + spawners ^ 2 * (widening - 1)) end
        as spawners_sd,
    {{ fishway.log_normal_quantile('spawners', 'spawners_sd', -1.959964) }} as spawners_q025,
    {{ fishway.log_normal_quantile('spawners', 'spawners_sd', 1.959964) }} as spawners_q975
from totals
inner join variances using (area, is_group, method)
cross join {{ source('settings', 'habitat') }}
