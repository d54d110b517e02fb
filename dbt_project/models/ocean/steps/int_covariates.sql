-- Yearly values: the user's own, over the means of monthly indices that have all their months.
with from_months as (
    select
        covariate,
        span_year as calendar_year,
        avg(value order by month) as value,
        max(file) as source,
        -- A season is not over until the month after its middle one.
        max(last_month + is_seasonal::integer) as ends_in_month
    from {{ ref('int_index_months') }}
    where is_chosen and not is_repeated
    group by covariate, span_year
    having count(value) = max(months_needed)
)

select
    covariate,
    calendar_year,
    coalesce(own.value, from_months.value) as value,
    if(own.value is null, from_months.source, own.source) as source,
    own.value is null and from_months.ends_in_month > last_month_before_season as ends_after_forecast,
    own.value is not null as is_yearly,
    own.excluded is true as is_excluded
from {{ source('inputs', 'covariates') }} as own
full join from_months using (covariate, calendar_year)
cross join {{ source('settings', 'indices') }}
where coalesce(own.value, from_months.value) is not null
