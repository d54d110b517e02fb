-- Which stock-recruit curve do the spawner and smolt counts support?
select
    curve,
    outcome,
    delta_dic,
    elpd_loo,
    elpd_loo_se,
    max_pareto_k
from marts.regional_fits
order by is_converged desc, dic
