select
    series,
    variable,
    return_year,
    model,
    observed,
    forecast,
    * exclude (series, variable, return_year, model, observed, forecast)
from {{ fishway.result('retrospectives', 'hindcasts') }}
order by variable, series, model, return_year
