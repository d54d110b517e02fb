select
    'forecast' as topic,
    site as subject,
    'No stock is forecast from this euphausiid site. Link one in data/predictors/.' as warning
from {{ ref('euphausiids') }}
where site not in (select predictor from {{ ref('stg_predictors') }})

union all

select
    'forecast',
    station,
    'No series is forecast from this lightstation. Link one in data/predictors/.'
from {{ ref('lightstation_salinity') }}
where station not in (select predictor from {{ ref('stg_predictors') }})
