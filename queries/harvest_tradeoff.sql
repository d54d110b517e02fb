-- What does each harvest rule yield, and what does it cost the weaker streams?
select
    marine_survival,
    rule,
    mean_harvest_rate,
    yield_per_km,
    share_below_sgen,
    share_lost,
    is_converged,
    (
        select string_agg(told.warning, ' ' order by told.warning) from marts.data_warnings as told
        where told.subject = 'beverton_holt'
    ) as cautions
from marts.harvest_tradeoffs
order by marine_survival, mean_harvest_rate
