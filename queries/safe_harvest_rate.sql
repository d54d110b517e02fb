-- What harvest rate keeps 80% of streams viable at each marine survival?
-- A Beverton-Holt stream lasts while 1 - harvest rate is above (1 - Umsy) squared. Both rates are
-- 0 where more than a fifth of streams cannot replace themselves even unfished.
select
    marine_survival,
    1 - pow(1 - q20, 2) as rate_keeping_80_pct_viable,
    q20 as rate_overfishing_only_20_pct,
    p_not_viable as share_not_viable_unfished,
    is_converged,
    (
        select string_agg(told.warning, ' ' order by told.warning) from marts.data_warnings as told
        where told.subject = 'beverton_holt'
    ) as cautions
from marts.regional_benchmarks
where curve = 'beverton_holt' and benchmark = 'umsy'
order by marine_survival
