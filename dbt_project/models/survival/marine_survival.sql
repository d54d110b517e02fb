with figures as (
    select * from {{ fishway.settled('stock', 'figures') }}
    where value is not null
),

-- A year is described by its survival, or by its exploitation where it has only that.
years as (
    select * from figures
    qualify row_number() over (
        partition by stock, return_year order by reason is not null, quantity != 'stock_survival'
    ) = 1
),

with_counts as (
    select subject as stock from {{ ref('int_stock_offers') }}
    where
        quantity = 'stock_survival' and basis in ('tag_counts', 'terminal_counts')
        and value is not null and reason is null
)

select
    years.stock,
    years.return_year,
    years.return_year - stocks.generation_years as brood_year,
    case when years.quantity = 'stock_survival' then years.value end as marine_survival,
    case when caught.reason is null or years.reason is not null then caught.value end as exploitation_rate,
    years.basis,
    -- Two accounts of one stock are never spliced into one series.
    marine_survival is not null
    and not (years.is_from_other_series is true and years.stock in (select stock from with_counts))
        as is_forecast_series,
    message(years.reason, years) as left_out_reason,
    years.source
from years
inner join {{ ref('stocks') }} as stocks using (stock)
left join figures as caught
    on
        years.stock = caught.stock and years.return_year = caught.return_year
        and caught.quantity = 'stock_exploitation'
order by years.stock, years.return_year
