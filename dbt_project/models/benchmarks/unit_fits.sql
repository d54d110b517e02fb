select
    unit,
    curve,
    recruit_stage,
    capacity_cv,
    priors.capacity_prior,
    priors.capacity as prior_capacity,
    priors.is_default_prior,
    priors.is_default_prior and recruit_stage = 'adult' and curve = settings.default_curve as is_default,
    coalesce(fits.outcome, 'too_few_years') as outcome,
    coalesce(fits.is_converged, false) as is_converged,
    priors.brood_years as observations,
    fits.* exclude (unit, curve, recruit_stage, capacity_cv, outcome, is_converged, observations),
    dic - min(dic) filter (where fits.is_converged) over (partition by unit, recruit_stage, capacity_cv)
        as delta_dic
from {{ ref('int_unit_priors') }} as priors
cross join (
    select curve from {{ ref('int_regional_curves') }}
    where curve not like 'depensatory%'
)
cross join {{ source('settings', 'unit_fit') }} as settings
left join {{ fishway.result('unit_posteriors', 'fits') }} as fits
    using (unit, curve, recruit_stage, capacity_cv)
order by unit, recruit_stage, capacity_cv, curve
