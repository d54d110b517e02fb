-- What are each unit's Umsy, Smsy and Sgen?
select
    unit,
    benchmark,
    q50,
    q025,
    q975,
    p_not_viable,
    is_converged,
    q025_any_curve,
    q975_any_curve
-- A file from an earlier release lacks the last columns.
from (
    select * from marts.benchmarks
    union all by name
    select
        null::double as q025_any_curve,
        null::double as q975_any_curve
) as benchmarks
where is_default
order by unit, benchmark desc
