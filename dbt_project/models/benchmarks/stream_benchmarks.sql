-- The fits are for each km, so spawners are scaled up to the whole stream.
select
    curve,
    lengths.stream_id,
    stream,
    scenario,
    benchmark,
    marine_survival,
    columns(['mean', 'q025', 'q20', 'q50', 'q975']) * case benchmark when 'umsy' then 1 else lengths.km end,
    p_not_viable,
    fits.is_converged
from {{ fishway.result('regional_benchmark_draws', 'summaries') }}
inner join {{ ref('regional_fits') }} as fits using (curve)
inner join (
    select distinct
        stream_id,
        stream,
        accessible_km as km
    from {{ ref('spawner_smolt') }}
) as lengths using (stream)
order by curve, stream, marine_survival, scenario, benchmark
