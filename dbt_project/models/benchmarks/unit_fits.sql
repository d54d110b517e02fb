with made as (
    select * from {{ fishway.result('unit_posteriors', 'fits') }}
),

-- A series too short to fit is listed under its plainest prior alone.
too_short as (
    select
        unit,
        curve,
        recruit_stage,
        capacity_cv,
        capacity_prior,
        true as is_default_prior,
        recruit_stage = 'adult' and curve = case
            when default_curve != 'automatic' then default_curve
            when is_noble then 'logistic_hockey_stick'
            else 'ricker'
        end as is_default,
        'too_few_years' as outcome,
        false as is_converged
    from {{ ref('int_unit_priors') }}
    cross join {{ source('settings', 'unit_fit') }}
    where not is_long_enough and is_main_prior
    qualify row_number() over (partition by unit, curve, recruit_stage order by capacity_prior != 'weak') = 1
)

select
    unit,
    curve,
    recruit_stage,
    capacity_cv,
    capacity_prior,
    priors.capacity as prior_capacity,
    fits.is_default_prior,
    fits.is_default,
    fits.outcome,
    fits.is_converged,
    priors.brood_years as observations,
    fits.* exclude (
        unit, curve, recruit_stage, capacity_cv, capacity_prior, is_default_prior, is_default, outcome,
        is_converged, observations, habitat_conflict
    ),
    dic - min(dic) filter (where fits.is_converged) over (partition by unit, recruit_stage, capacity_cv)
        as delta_dic,
    priors.capacity_log_sd as prior_capacity_log_sd,
    case when not priors.is_noble then priors.alpha_median end as prior_alpha,
    case when not priors.is_noble then priors.alpha_log_sd end as prior_alpha_log_sd
from (
    select * from made
    union all by name
    select * from too_short
) as fits
inner join
    {{ ref('int_unit_priors') }} as priors
    using (unit, curve, recruit_stage, capacity_cv, capacity_prior)
order by unit, recruit_stage, capacity_cv, curve
