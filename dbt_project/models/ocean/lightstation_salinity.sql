with readings as (
    select
        station,
        year(sampled_on)::integer as calendar_year,
        day(sampled_on) as day,
        salinity,
        file
    from {{ source('inputs', 'lightstation_dates') }}
    where month(sampled_on) = 2

    union all

    select
        station,
        "year" as calendar_year,
        "day",
        salinity,
        file
    from {{ source('inputs', 'lightstation_days') }}
    where "month" = 2
),

-- Where files overlap, the last by name speaks for the day.
days as (
    select * from readings
    qualify row_number() over (
        partition by station, calendar_year, day order by salinity is null, file desc
    ) = 1
),

from_days as (
    select
        station,
        calendar_year,
        count(salinity) as days_sampled,
        case when days_sampled >= min_february_days then avg(salinity) end as mean,
        max(file) as file
    from days
    cross join {{ source('settings', 'agencies') }}
    group by station, calendar_year, min_february_days
),

from_months as (
    select
        station,
        "year" as calendar_year,
        arg_max(feb, file) as mean,
        max(file) as file
    from {{ source('inputs', 'lightstation_months') }}
    group by all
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
