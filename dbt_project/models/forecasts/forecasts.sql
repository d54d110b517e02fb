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
    nullif(concat_ws(' ', messages(targets.codes, targets), {{ fishway.notes('notes') }}), '') as note,
    is_current
from {{ fishway.result('retrospectives', 'forecasts') }}
inner join {{ ref('int_forecast_targets') }} as targets using (series, variable, return_year)
order by variable, series, model
