select
    series as unit,
    return_year,
    age,
    forecast,
    ages.* exclude (series, return_year, age, forecast),
    targets.is_current
from {{ fishway.result('retrospectives', 'ages') }} as ages
inner join {{ ref('int_forecast_targets') }} as targets using (series, return_year)
where targets.variable = 'abundance'
order by unit, age
