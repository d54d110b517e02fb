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
    season_note
from {{ ref('int_forecast_targets') }}
where season_note is not null
