-- Each month of an index, with the yearly value that it is part of, if any.
with spans as (
    select
        months.*,
        coalesce(chosen.first_month, first_index_month) as first_month,
        coalesce(chosen.last_month, last_index_month) as last_month
    from {{ source('inputs', 'monthly_indices') }} as months
    left join {{ source('inputs', 'covariate_months') }} as chosen using (covariate)
    cross join {{ source('settings', 'indices') }}
)

select
    *,
    (last_month - first_month + 12) % 12 + 1 as months_needed,
    (month - first_month + 12) % 12 < months_needed as is_chosen,
    calendar_year + (month > last_month)::integer as span_year,
    row_number() over (
        partition by covariate, calendar_year, month order by value is null, file desc, "row"
    ) > 1 as is_repeated
from spans
