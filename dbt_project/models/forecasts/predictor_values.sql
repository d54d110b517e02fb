-- Each predictor is moved to the return year that it is known before.
with links as (
    select * from {{ ref('stg_predictors') }}
    where excluded is not true
),

series as (
    select distinct
        series,
        variable
    from {{ ref('forecast_observations') }}
    where left_out_reason is null
),

jacks as (
    select
        stock,
        return_year,
        jacks,
        smolts_released,
        source
    from {{ ref('cwt_returns') }}
    anti join (
        select * from {{ ref('marine_survival') }}
        where left_out_reason is not null
    ) as excluded_years using (stock, brood_year)
    where left_out_reason is null

    union all

    select
        adults.stock,
        adults.return_year,
        year_before.hatchery_jacks as jacks,
        adults.smolts_released,
        year_before.source
    from {{ ref('terminal_counts') }} as adults
    inner join {{ ref('terminal_counts') }} as year_before
        on adults.stock = year_before.stock and adults.return_year = year_before.return_year + 1
    anti join {{ ref('cwt_returns') }} as tagged
        on
            adults.stock = tagged.stock and adults.return_year = tagged.return_year
            and tagged.left_out_reason is null
    -- The paper leaves out one year's adults, but uses its jacks.
    where year_before.left_out_reason is null or year_before.source not like 'data/%'
),

-- Smolts that leave together return together, whichever brood they are of.
leaving as (
    select
        stream,
        usual_brood_year as brood_year,
        case
            when
                list_has_all(
                    list(age) filter (where smolts is not null), coalesce(any_value(common_ages), [])
                )
                and count(year_left_out) = 0 then sum(smolts)
        end as smolts,
        min(source) as source
    from {{ ref('int_smolt_counts') }}
    where not is_superseded
    group by stream, usual_brood_year
),

smolts as (
    select
        coalesce(streams.unit, stream) as unit,
        'smolts: ' || stream as model,
        brood_year,
        case
            when leaving.source is not null then leaving.smolts
            when
                counts.source not in (select paired.source from {{ ref('int_smolt_counts') }} as paired)
                then counts.smolts
        end as smolts,
        coalesce(leaving.source, counts.source) as source
    from {{ ref('int_spawner_smolt') }} as counts
    full join leaving using (stream, brood_year)
    inner join {{ ref('int_monitored_streams') }} as streams using (stream)
    where counts.excluded is not true

    union all

    select
        unit,
        'smolts' as model,
        brood_year,
        smolts,
        source
    from {{ source('inputs', 'spawner_recruit') }}
    where excluded is not true
),

covariates as (
    select
        *,
        covariate not in (select links.predictor from links) as is_for_every_series
    from {{ ref('int_covariates') }}
    where not is_excluded
),

stacked as (
    select
        stock as series,
        'marine_survival' as variable,
        'sibling' as model,
        return_year,
        jacks as value,
        smolts_released,
        source
    from jacks

    union all by name

    select
        series.*,
        smolts.model,
        smolts.brood_year + units.generation_years as return_year,
        smolts.smolts as value,
        smolts.source
    from smolts
    inner join {{ ref('units') }} as units using (unit)
    inner join series on smolts.unit = series.series and series.variable = 'abundance'

    union all by name

    select
        links.series,
        'marine_survival' as variable,
        'euphausiid' as model,
        prey.smolt_year + coalesce(links.lag_years, 1) as return_year,
        avg(prey.euphausiids_per_m2) as value,
        min(prey.source) as source
    from {{ ref('euphausiids') }} as prey
    inner join links on prey.site = links.predictor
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
        series.series,
        series.variable,
        'covariate: ' || covariates.covariate as model,
        covariates.calendar_year + greatest(coalesce(links.lag_years, 1), ends_after_forecast::integer)
            as return_year,
        covariates.value,
        covariates.source
    from series
    cross join covariates
    left join {{ ref('stg_predictors') }} as links
        on series.series = links.series and covariates.covariate = links.predictor
    where
        links.excluded is not true
        and (links.series is not null or (is_for_every_series and series.variable != 'p_inside'))
)

select * from stacked
where value is not null
order by variable, series, model, return_year
