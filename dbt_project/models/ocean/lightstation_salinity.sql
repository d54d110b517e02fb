with februaries as (
    select
        station,
        calendar_year,
        avg(salinity order by day) filter (where reason is null) as february_salinity,
        max(days_sampled) filter (where day is not null) as days_sampled,
        max(file) filter (where day is not null) as daily_file,
        max(file) filter (where day is null) as monthly_file
    from {{ ref('int_lightstation_readings') }}
    where is_february and not is_repeated
    group by station, calendar_year
)

select
    station,
    calendar_year,
    february_salinity,
    days_sampled,
    case when days_sampled > 0 then daily_file else coalesce(monthly_file, daily_file) end as source
from februaries
order by station, calendar_year
