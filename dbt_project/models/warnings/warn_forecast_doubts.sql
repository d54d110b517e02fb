-- What a forecast's season rests on, and why a stock or a predictor gives less than it might.
select unnest(codes) as code, series as subject, * exclude (codes) from {{ ref('int_forecast_targets') }}

union by name

select 'season_already_counted' as code, 'data/settings/' as subject, season, year_reached
from {{ ref('int_season') }}
where year_reached >= season

union by name

select 'no_broods_back' as code, stock as subject from {{ ref('cwt_returns') }}
where stock not in (select series from {{ ref('forecasts') }})

union by name

select 'index_ends_too_late' as code, links.series as subject, covariates.covariate
from {{ ref('stg_predictors') }} as links
inner join {{ ref('int_covariates') }} as covariates on links.predictor = covariates.covariate
where links.lag_years = 0 and covariates.ends_after_forecast
