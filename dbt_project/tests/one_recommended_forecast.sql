-- A series that any model can forecast has exactly one recommended forecast.
select
    series,
    variable
from {{ ref('forecasts') }}
group by series, variable
having count(*) filter (where is_recommended) != least(count(forecast), 1)
