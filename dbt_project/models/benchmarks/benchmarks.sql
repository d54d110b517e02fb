select
    own.* exclude (capacity_cv, is_default_prior),
    capacity_cv,
    -- Habitat may put a median outside what the counts alone allow.
    case when pooled.q025 is not null then least(pooled.q025, own.q50) end as q025_any_curve,
    case when pooled.q975 is not null then greatest(pooled.q975, own.q50) end as q975_any_curve
from {{ ref('benchmark_sensitivity') }} as own
left join {{ fishway.result('unit_posteriors', 'any_curve') }} as pooled using (unit, scenario, benchmark)
where is_default_prior
order by unit, curve, marine_survival nulls first, scenario, capacity_cv, benchmark
