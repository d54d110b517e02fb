-- The three layouts as one, and which readings make a February mean. A monthly file gives no day.
with readings as (
    {%- for table, year, month, day, salinity in [
        ('lightstation_dates', 'year(sampled_on)', 'month(sampled_on)', 'day(sampled_on)', 'salinity'),
        ('lightstation_days', '"year"', '"month"', '"day"', 'salinity'),
        ('lightstation_months', '"year"', '2', 'null', 'feb'),
    ] %}
        select
            '{{ table }}' as input_table,
            file,
            sheet,
            "row",
            station,
            {{ year }}::integer as calendar_year,
            coalesce({{ month }} = 2, false) as is_february,
            {{ day }} as day,
            {{ salinity }} as salinity
        from {{ source('inputs', table) }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

ranked as (
    select
        *,
        -- Where files overlap, the last by name speaks for the date.
        row_number() over (
            partition by station, calendar_year, is_february, day order by salinity is null, file desc, "row"
        ) > 1 as is_repeated
    from readings
)

select
    ranked.*,
    count(salinity) filter (where is_february and day is not null and not is_repeated)
        over (partition by station, calendar_year) as days_sampled,
    case
        when not is_february then 'not_february'
        when salinity is null then 'no_salinity'
        when is_repeated then 'date_in_a_later_file'
        -- A month that the daily file shows to be too thin is not taken from the monthly one either.
        when day is null and days_sampled > 0 then 'month_in_a_daily_file'
        when day is not null and days_sampled < min_february_days then 'too_few_readings'
    end as reason
from ranked
cross join {{ source('settings', 'agencies') }}
