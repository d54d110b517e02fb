select
    series,
    variable,
    forecaster,
    count(*) as n,
    {%- for maker in ['issued', 'fishway'] %}
        sqrt(avg(({{ maker }} - observed) ^ 2)) as {{ maker }}_rmse,
        avg(abs({{ maker }} - observed) / nullif(observed, 0)) as {{ maker }}_mape,
        avg({{ maker }} - observed) as {{ maker }}_bias,
    {%- endfor %}
    count(*) filter (where abs(fishway - observed) < abs(issued - observed)) as years_fishway_was_nearer
from {{ ref('int_issued_pairs') }}
group by series, variable, forecaster
order by variable, series, forecaster
