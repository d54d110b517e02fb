-- Which series each site, lightstation and covariate is to forecast, and by which model.
with links as (
    select * from {{ ref('stg_predictors') }}
),

series as (
    select distinct
        series,
        variable
    from {{ ref('int_forecast_observations') }}
    where left_out_reason is null
),

covariates as (
    select distinct
        covariate as predictor,
        covariate not in (select links.predictor from links) as is_for_every_series
    from {{ ref('int_covariates') }}
),

pairs as (
    select * from series
    cross join covariates
)

select
    *,
    'marine_survival' as variable,
    'euphausiid' as model
from links
where predictor in (select prey.site from {{ ref('euphausiids') }} as prey)

union all by name

select
    *,
    'p_inside' as variable,
    'salinity' as model
from links
where predictor in (select stations.station from {{ ref('lightstation_salinity') }} as stations)

union all by name

select
    series,
    variable,
    predictor,
    'covariate: ' || predictor as model,
    links.lag_years,
    links.source
from pairs
anti join {{ source('exclusions', 'predictors') }} using (series, predictor)
left join links using (series, predictor)
where links.series is not null or (is_for_every_series and variable != 'p_inside')
