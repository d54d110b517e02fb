select
    curve,
    counts.stream_id,
    stream,
    brood_year,
    counts.spawners_per_km,
    counts.smolts_per_km,
    residuals.fitted_smolts_per_km,
    residuals.pearson_residual,
    residuals.pareto_k,
    fits.is_converged
from {{ fishway.result('regional_posteriors', 'residuals') }} as residuals
inner join {{ ref('spawner_smolt') }} as counts using (stream, brood_year)
inner join {{ ref('regional_fits') }} as fits using (curve)
order by curve, stream, brood_year
