-- What is the outlook for next season?
select
    series,
    variable,
    return_year,
    model,
    forecast,
    q05,
    q95,
    note
from marts.forecasts
where is_recommended
order by variable, series
