-- The year to forecast: the first after any that was counted, or the season if that is set and within reach.
-- A pink line has its own next year.
{#- Counts often come a year or two late. #}
{% set most_years_late = 3 %}
with observed as (
    select * from {{ ref('int_forecast_observations') }}
    where left_out_reason is null
),

last_counts as (
    select
        series,
        variable,
        max(return_year) as return_year
    from {{ ref('int_counted_years') }}
    group by series, variable
),

series as (
    select
        series,
        variable,
        max(return_year) as last_observed,
        min(return_year) filter (where assumed_rate is not null) as first_assumed,
        max(assumed_rate) as assumed_rate
    from observed
    group by series, variable
),

-- The odd or even years that have a run now. A hundredth of the other's fish are strays.
living_lines as (
    select
        series,
        variable,
        list(line) as lines
    from (
        select
            series,
            variable,
            return_year % 2 as line
        from observed
        inner join series using (series, variable)
        where return_year > last_observed - 6
        group by series, variable, line
        qualify sum(observed) >= 0.01 * max(sum(observed)) over (partition by series, variable)
    ) as recent
    group by series, variable
),

-- Salinity and jacks can speak of a season before any is observed.
foretold as (
    select
        series,
        variable,
        max(return_year) as return_year,
        bool_or(model = 'salinity') as is_preferred
    from {{ ref('predictor_values') }}
    where model in ('salinity', 'sibling')
    group by series, variable
),

seasons as (
    select
        series,
        variable,
        series.* exclude (series, variable),
        coalesce(units.generation_years, stocks.generation_years, species.generation_years)
            as generation_years,
        species.has_two_lines,
        greatest(
            last_counts.return_year, if(last_observed is null or is_preferred, foretold.return_year - 1, null)
        ) as last_counted,
        if(
            is_set and last_counted + 1 >= season - {{ most_years_late }},
            greatest(last_counted + 1, season),
            last_counted + 1
        )
            as first_year,
        first_year + if(species.has_two_lines and lines = [(first_year + 1) % 2], 1, 0) as return_year,
        season
    from series
    inner join living_lines using (series, variable)
    full join foretold using (series, variable)
    left join last_counts using (series, variable)
    left join {{ ref('units') }} as units on variable = 'abundance' and series = units.unit
    left join {{ ref('stocks') }} as stocks on variable = 'marine_survival' and series = stocks.stock
    inner join {{ ref('stg_species') }} as species
        -- p_inside is a share of the coho catch.
        on species.species = if(variable = 'p_inside', 'coho', coalesce(units.species, stocks.species))
    cross join {{ ref('int_season') }}
)

select
    series,
    variable,
    return_year,
    generation_years,
    has_two_lines,
    last_counted,
    coalesce(return_year >= season - {{ most_years_late }}, true) as is_current,
    season,
    last_observed,
    concat(first_assumed, ' to ' || nullif(last_observed, first_assumed)) as assumed_years,
    assumed_rate,
    [
        case
            when not is_current then 'season_long_past'
            when season - last_counted > if(has_two_lines, 3, 2) then 'counts_lag'
        end,
        case when assumed_rate is not null then 'exploitation_assumed' end,
        case when variable = 'abundance' and last_counted > last_observed then 'return_not_whole' end
    ] as codes
from seasons
