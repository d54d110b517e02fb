-- How did the forecast of the last observed season turn out?
select
    series,
    variable,
    return_year,
    model,
    forecast,
    observed,
    observed between q05 and q95 as was_inside_90
-- A file from an earlier release marks only the paper's choice.
from (
    select * from marts.hindcasts
    union all by name
    select null::boolean as was_recommended
) as hindcasts
where coalesce(was_recommended, was_best_so_far) and is_scored
qualify return_year = max(return_year) over (partition by series, variable)
order by variable, series
