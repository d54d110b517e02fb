select
    'forecast' as topic,
    stock as subject,
    'No forecast of survival: no brood has jacks or adults yet.' as warning
from {{ ref('cwt_returns') }}
where stock not in (select series from {{ ref('forecasts') }})

union all

select
    'forecast',
    series,
    messages(codes, targets) as warning
from {{ ref('int_forecast_targets') }} as targets
where warning is not null
