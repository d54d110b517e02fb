-- What is the outlook for next season?
select
    series,
    variable,
    return_year,
    model,
    forecast,
    q05,
    q95,
    note,
    is_current
-- A file from an earlier release lacks the last column.
from (
    select * from marts.forecasts
    union all by name
    select null::boolean as is_current
) as forecasts
where is_recommended
order by is_current desc, variable, series
