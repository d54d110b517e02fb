-- How did the forecast of the last observed season turn out?
select
    series,
    variable,
    return_year,
    model,
    forecast,
    observed,
    observed between q05 and q95 as was_inside_90
from marts.hindcasts
where was_best_so_far
qualify return_year = max(return_year) over (partition by series, variable)
order by variable, series
