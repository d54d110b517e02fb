select
    * exclude (n_with_intervals),
    n_with_intervals
from {{ fishway.result('retrospectives', 'skill') }}
order by variable, series, scored_on, rmse nulls last, model
