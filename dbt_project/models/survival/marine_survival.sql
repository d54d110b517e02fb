with estimates as (
    select
        *,
        bool_or(basis like '%_counts' and marine_survival is not null) over (partition by stock)
            as stock_has_counts,
        arg_min(exploitation_rate, exploitation_precedence) filter (where left_out_reason is null)
            over (partition by stock, return_year) as first_exploitation_rate
    from {{ ref('int_survival_estimates') }}
),

chosen as (
    select * from estimates
    where marine_survival is not null or exploitation_rate is not null
    qualify row_number() over (
        partition by stock, return_year order by marine_survival is null, precedence
    ) = 1
)

select
    stock,
    return_year,
    return_year - stocks.return_age as brood_year,
    marine_survival,
    case when left_out_reason is null then first_exploitation_rate else exploitation_rate end
        as exploitation_rate,
    basis,
    -- Two accounts of one stock are never spliced into one series.
    marine_survival is not null
    and not coalesce(is_from_other_series and stock_has_counts, false) as is_forecast_series,
    left_out_reason,
    source
from chosen
inner join {{ ref('stocks') }} as stocks using (stock)
order by stock, return_year
