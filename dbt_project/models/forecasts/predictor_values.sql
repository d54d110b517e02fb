-- Each predictor is moved to the return year that it is known before.
with links as (
    select * replace (coalesce(lag_years, 1) as lag_years)
    from {{ ref('int_predictor_links') }}
),

stacked as (
    select
        series,
        variable,
        model,
        return_year,
        value,
        smolts_released,
        source
    from {{ ref('int_brood_predictors') }}

    union all by name

    select
        links.series,
        links.variable,
        links.model,
        prey.smolt_year + links.lag_years as return_year,
        avg(prey.euphausiids_per_m2) as value,
        min(prey.source) as source
    from {{ ref('euphausiids') }} as prey
    inner join links on prey.site = links.predictor and links.model = 'euphausiid'
    where prey.left_out_reason is null
    group by all

    union all by name

    select
        series,
        'p_inside' as variable,
        'salinity' as model,
        return_year,
        february_salinity as value,
        source
    from {{ ref('salinity') }}
    where left_out_reason is null

    union all by name

    select
        links.series,
        links.variable,
        links.model,
        -- An index that is not over before the season can only speak of the next.
        calendar_year + if(ends_after_forecast, greatest(links.lag_years, 1), links.lag_years) as return_year,
        covariates.value,
        covariates.source
    from {{ ref('int_covariates') }} as covariates
    inner join
        links
        on covariates.covariate = links.predictor and links.model not in ('euphausiid', 'salinity')
)

select * from stacked
where value is not null
order by variable, series, model, return_year
