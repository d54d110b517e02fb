select
    curve,
    outcome,
    is_converged,
    streams,
    observations,
    draws,
    max_rhat,
    min_ess_bulk,
    min_ess_tail,
    divergent_share,
    dic,
    pd,
    dic - min(dic) filter (where is_converged) over () as delta_dic,
    elpd_loo,
    elpd_loo_se,
    p_loo,
    max_pareto_k,
    high_pareto_k
from {{ fishway.result('regional_posteriors', 'fit') }}
order by curve
