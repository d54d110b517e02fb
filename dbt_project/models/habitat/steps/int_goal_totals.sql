-- Totals of each unit and each group of units. Streams that share a regression share its error, and
-- streams that share an indicator rise and fall together, so every pair has a covariance.
with areas as (
    select
        unit as area,
        unit,
        false as is_group
    from {{ ref('int_habitat_units') }}

    union all

    select
        unit_group as area,
        unit,
        true as is_group
    from {{ ref('unit_groups') }}
    where unit_group not in (
        select mixed.unit from {{ ref('units') }} as mixed
        where mixed.is_mixed_species
    )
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
    inner join areas using (unit)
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
        count(distinct unit) as units,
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
-- A group's total is given only when every one of its units has a goal.
where units = (
    select count(*) from areas
    where areas.area = totals.area and areas.is_group = totals.is_group
)
