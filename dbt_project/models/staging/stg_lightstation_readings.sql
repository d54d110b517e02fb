-- The three layouts as one. A monthly file gives a February with no day.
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
)

select
    *,
    -- Where files overlap, the last by name speaks for the date.
    row_number() over (
        partition by station, calendar_year, is_february, day order by salinity is null, file desc, "row"
    ) > 1 as is_repeated
from readings
