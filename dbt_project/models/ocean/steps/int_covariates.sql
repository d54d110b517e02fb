-- Yearly values: the user's own, and the means of monthly indices.
select
    covariate,
    calendar_year,
    value,
    source,
    false as ends_after_forecast
from {{ source('inputs', 'covariates') }}
where value is not null

union all

select
    covariate,
    span_year as calendar_year,
    avg(value order by month) as value,
    max(file) as source,
    -- A season is not over until the month after its middle one.
    bool_or(if(is_seasonal, last_month + 1, last_month) > last_month_before_season) as ends_after_forecast
from {{ ref('int_index_months') }}
cross join {{ source('settings', 'indices') }}
where reason is null
group by covariate, span_year
