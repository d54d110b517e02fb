-- Korman and Tompkins' Table 4 and equation 10.
with logs as (
    select
        *,
        ln(smolts_per_km) as observed,
        ln(fitted_smolts_per_km) as fitted
    from {{ ref('stream_residuals') }}
)

select
    curve,
    stream_id,
    stream,
    count(*) as brood_years,
    median(abs(pearson_residual)) as mar,
    stddev_samp(pearson_residual) as sdr,
    case when var_pop(observed) > 0 then regr_r2(observed, fitted) end as r_squared,
    sum((observed - fitted) ^ 2 / nullif(fitted, 0)) as chi_square,
    is_converged
from logs
group by all
order by curve, stream
