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

union all

select distinct
    'forecast',
    links.series,
    format(
        'The months of {} are not over before its season, so it has a lag of 1 and not 0. '
        || 'Choose earlier ones in data/covariate_months/.',
        covariates.covariate
    )
from {{ ref('stg_predictors') }} as links
inner join {{ ref('int_covariates') }} as covariates on links.predictor = covariates.covariate
where links.lag_years = 0 and covariates.ends_after_forecast
