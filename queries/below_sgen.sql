-- Which units are below Sgen, or cannot replace themselves?
-- A file from an earlier release lacks the last columns.
with status as (
    select * from marts.status
    union all by name
    select
        null::boolean as is_stale,
        null::double as compared_spawners
),

sgen as (
    select * from marts.benchmarks
    union all by name
    select
        null::double as q025_any_curve,
        null::double as q975_any_curve
)

select
    unit,
    status.return_year,
    status.generation_mean,
    sgen.q50 as sgen,
    sgen.q025 as sgen_q025,
    sgen.q975 as sgen_q975,
    sgen.is_converged,
    sgen.q025_any_curve as sgen_q025_any_curve,
    sgen.q975_any_curve as sgen_q975_any_curve,
    status.benchmark_source = 'fitted' as does_status_use_it,
    status.is_stale,
    coalesce(status.compared_spawners, status.generation_mean) as spawners_compared,
    sgen.p_not_viable
from status
inner join sgen using (unit)
where
    status.is_latest and sgen.is_default and sgen.benchmark = 'sgen'
    -- No number of spawners is enough for a unit that cannot replace itself.
    and (spawners_compared < sgen.q50 or sgen.p_not_viable > 0.5)
order by is_stale, spawners_compared / sgen.q50 nulls first
