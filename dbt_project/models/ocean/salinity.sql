with from_stations as (
    select
        links.series,
        stations.calendar_year as return_year,
        avg(stations.february_salinity) as february_salinity,
        'Lightstations: ' || string_agg(stations.station, ', ' order by stations.station) as source
    from {{ ref('lightstation_salinity') }} as stations
    inner join {{ ref('stg_predictors') }} as links on stations.station = links.predictor
    where stations.february_salinity is not null
    group by links.series, stations.calendar_year
),

beneath as (
    select * from from_stations

    union all by name

    select
        printed.*,
        'Simpson et al. 2001, section 5' as source
    from {{ source('simpson_2001', 'salinity') }} as printed
    anti join from_stations using (series, return_year)
),

merged as (
    {{ fishway.revised('beneath', fishway.with_exclusions('salinity'), 'series, return_year') }}
)

select
    series,
    return_year,
    february_salinity,
    exclusion_reason as left_out_reason,
    source
from merged
order by series, return_year
