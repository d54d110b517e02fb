-- Each issued forecast beside the one that Fishway would have recommended for its year.
select
    series,
    hindcasts.variable,
    issued.forecaster,
    return_year,
    hindcasts.observed,
    issued.forecast as issued,
    hindcasts.forecast as fishway,
    issued.source
from {{ source('inputs', 'issued_forecasts') }} as issued
inner join {{ ref('hindcasts') }} as hindcasts using (series, return_year)
where
    hindcasts.was_recommended and hindcasts.is_scored
    -- One name may be both a unit and a stock. The size of the forecast tells which is meant.
    and if(hindcasts.variable = 'abundance', issued.forecast > 1 or issued.forecast = 0, issued.forecast <= 1)
