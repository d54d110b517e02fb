-- Which units are below Sgen?
select
    unit,
    status.return_year,
    status.generation_mean,
    sgen.q50 as sgen,
    sgen.q025 as sgen_q025,
    sgen.q975 as sgen_q975,
    sgen.is_converged
from marts.status
inner join marts.benchmarks as sgen using (unit)
where status.is_latest and sgen.is_default and sgen.benchmark = 'sgen' and generation_mean < sgen.q50
order by generation_mean / sgen.q50
