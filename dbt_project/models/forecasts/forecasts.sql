select
    series,
    variable,
    return_year,
    model,
    forecast,
    q01,
    q05,
    q10,
    q25,
    q75,
    q90,
    q95,
    q99,
    is_recommended,
    ensemble_weight,
    fitted_years,
    a,
    b,
    note
from {{ fishway.result('retrospectives', 'forecasts') }}
order by variable, series, model
