-- What are each unit's Umsy, Smsy and Sgen?
select
    unit,
    benchmark,
    q50,
    q025,
    q975,
    p_not_viable,
    is_converged
from marts.benchmarks
where is_default
order by unit, benchmark desc
