with februaries as (
    select * from {{ ref('stg_lightstation_readings') }}
    where is_february and not is_repeated
),

from_days as (
    select
        station,
        calendar_year,
        count(salinity) as days_sampled,
        case when days_sampled >= min_february_days then avg(salinity) end as mean,
        max(file) as file
    from februaries
    cross join {{ source('settings', 'agencies') }}
    where day is not null
    group by station, calendar_year, min_february_days
),

from_months as (
    select
        station,
        calendar_year,
        salinity as mean,
        file
    from februaries
    where day is null
)

select
    station,
    calendar_year,
    -- A month that the daily file shows to be too thin is not taken from the monthly one either.
    case when days_sampled > 0 then from_days.mean else from_months.mean end as february_salinity,
    from_days.days_sampled,
    case when days_sampled > 0 then from_days.file else coalesce(from_months.file, from_days.file) end
        as source
from from_days
full join from_months using (station, calendar_year)
order by station, calendar_year
