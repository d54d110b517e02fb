select
    unit,
    curve,
    scenario,
    capacity_cv,
    benchmark,
    summaries.* exclude (unit, curve, scenario, capacity_cv, benchmark),
    fits.is_default_prior,
    fits.is_default and scenario = 'historical' as is_default,
    fits.is_converged
from {{ fishway.result('unit_posteriors', 'benchmarks') }} as summaries
inner join {{ ref('unit_fits') }} as fits using (unit, curve, recruit_stage, capacity_cv)
order by unit, curve, marine_survival nulls first, scenario, capacity_cv, benchmark
