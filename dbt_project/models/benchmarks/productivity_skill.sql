select
    *,
    row_number() over (partition by unit order by log_score desc, model) = 1 as is_best
from {{ fishway.result('unit_posteriors', 'skill') }}
order by unit, log_score desc
