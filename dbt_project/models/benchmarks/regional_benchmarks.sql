select
    summaries.* exclude (stream),
    fits.is_converged
from {{ fishway.result('regional_benchmark_draws', 'summaries') }} as summaries
inner join {{ ref('regional_fits') }} as fits using (curve)
where summaries.stream is null
order by curve, marine_survival, scenario, benchmark
