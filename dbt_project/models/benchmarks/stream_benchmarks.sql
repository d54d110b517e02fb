-- The regional fits are for each km, so spawners are scaled up to the whole stream.
select
    curve,
    lengths.stream_id,
    stream,
    scenario,
    benchmark,
    marine_survival,
    columns(['mean', 'q025', 'q20', 'q50', 'q975']) * case benchmark when 'umsy' then 1 else lengths.km end,
    p_not_viable,
    fits.is_converged,
    'regional_fit' as basis
from {{ fishway.result('regional_benchmark_draws', 'summaries') }}
inner join {{ ref('regional_fits') }} as fits using (curve)
inner join (
    select distinct
        stream_id,
        stream,
        accessible_km as km
    from {{ ref('spawner_smolt') }}
) as lengths using (stream)

union all by name

select
    streams.stream_id,
    streams.stream,
    alone.* exclude (unit, recruit_stage, capacity_cv),
    fits.is_converged,
    'own_counts' as basis
from {{ fishway.result('lone_stream_posteriors', 'benchmarks') }} as alone
inner join {{ fishway.result('lone_stream_posteriors', 'fits') }} as fits using (unit, curve)
inner join {{ ref('int_monitored_streams') }} as streams on alone.unit = streams.stream
order by curve, stream, marine_survival, scenario, benchmark
