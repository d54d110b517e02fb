-- Each month of an index, with the yearly value that it is part of, or the reason that it is in none.
with spans as (
    select
        months.*,
        coalesce(chosen.first_month, first_index_month) as first_month,
        coalesce(chosen.last_month, last_index_month) as last_month
    from {{ source('inputs', 'monthly_indices') }} as months
    left join {{ source('inputs', 'covariate_months') }} as chosen using (covariate)
    cross join {{ source('settings', 'indices') }}
),

placed as (
    select
        *,
        (last_month - first_month + 12) % 12 + 1 as months_needed,
        (month - first_month + 12) % 12 < months_needed as is_chosen,
        -- A span that crosses New Year belongs to the year in which it ends.
        if(month > last_month, calendar_year + 1, calendar_year) as span_year,
        row_number() over (
            partition by covariate, calendar_year, month order by value is null, file desc, "row"
        ) > 1 as is_repeated
    from spans
)

select
    placed.*,
    count(placed.value) filter (where is_chosen and not is_repeated)
        over (partition by placed.covariate, span_year)
    = months_needed as is_whole_span,
    case
        when placed.value is null then 'month_has_no_value'
        when is_repeated then 'month_in_a_later_file'
        when not is_chosen then 'month_not_chosen'
        when not is_whole_span then 'year_lacks_a_month'
        when yearly.exclusion_reason is not null then 'year_excluded_in_covariates'
        when yearly.value is not null then 'yearly_value_given'
    end as reason
from placed
left join {{ fishway.with_exclusions('covariates') }} as yearly
    on placed.covariate = yearly.covariate and placed.span_year = yearly.calendar_year
