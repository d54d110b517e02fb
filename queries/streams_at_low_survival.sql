-- What could each monitored stream bear if marine survival fell to 1.5%?
-- This plugs in each stream's median parameters. marts.stream_benchmarks works draw by draw.
with medians as (
    select
        stream,
        curve,
        is_converged,
        0.015 * max(q50) filter (where parameter = 'alpha') as alpha,
        0.015 * max(q50) filter (where parameter = 'beta') as beta
    from marts.stream_parameters
    where curve = 'beverton_holt'
    group by stream, curve, is_converged
)

select
    stream,
    umsy(curve, alpha, beta) as umsy,
    smsy(curve, alpha, beta) as smsy_per_km,
    sgen(curve, alpha, beta) as sgen_per_km,
    is_converged
from medians
order by umsy desc nulls last, stream
