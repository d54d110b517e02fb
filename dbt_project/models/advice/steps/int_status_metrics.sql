-- Status is of natural-origin fish.
with counted as (
    select
        unit,
        return_year,
        spawners as parents,
        natural_spawners as spawners,
        is_infilled,
        is_share_filled and max(hatchery_share) over (partition by unit) > 0 as has_filled_share
    from {{ ref('escapement') }}
    where left_out_reason is null
),

-- Every year has a row, so that a window of rows is a window of years.
calendar as (
    select
        unit,
        unnest(range(min(return_year), max(return_year) + 1))::integer as return_year
    from counted
    group by unit
),

-- A pink unit's odd and even years are two series, each of one row a generation.
years as (
    select
        *,
        if(has_two_lines, return_year % 2, 0) as line,
        if(has_two_lines, 1, generation_years) as generation_rows,
        if(has_two_lines, (change_years + 1) // 2, change_years) as change_rows,
        return_year % generation_years = main_line as is_main_line
    from calendar
    inner join {{ ref('int_unit_rules') }} using (unit)
    left join counted using (unit, return_year)
),

logs as (
    select
        *,
        has_two_lines and not is_main_line as is_other_line,
        coalesce(max(spawners) over (partition by unit, line), 0) = 0 as never_has_fish,
        coalesce(min(nullif(spawners, 0)) over (partition by unit, line), 2) / 2 as half_the_least,
        -- In a trend a zero is half the least count. In a generation's level it is one fish at most.
        ln(if(spawners = 0, half_the_least, spawners)) as log_trend,
        ln(if(spawners = 0, least(1, half_the_least), spawners)) as log_level
    from years
),

generations as (
    select
        * exclude (is_infilled),
        coalesce(bool_or(is_infilled) over generation, false) as is_infilled,
        coalesce(bool_or(has_filled_share) over generation, false) as is_share_filled,
        count(spawners) over generation = generation_rows as is_whole,
        -- Rounded, so that three years of exactly a threshold are not a hair below it.
        case when is_whole then round(exp(avg(log_level) over generation), 6) end as generation_mean,
        case when is_whole then avg(log_trend) over generation end as smoothed,
        if(smoothed_trends = 'both', smoothed, log_trend) as for_long_trend,
        if(smoothed_trends = 'neither', log_trend, smoothed) as for_change,
        max(spawners) filter (where is_main_line) over generation as dominant_spawners,
        max(spawners) over generation = 0 as has_no_fish,
        case
            when is_cyclic then max(parents) filter (where is_main_line) over generation
            when is_whole then exp(avg(ln(greatest(parents, 1))) over generation)
        end as compared_parents
    from logs
    window generation as (
        partition by unit, line order by return_year
        rows between generation_rows - 1 preceding and current row -- noqa: PRS
    )
)

select
    unit,
    return_year,
    spawners,
    is_infilled,
    is_share_filled,
    avg(has_filled_share::integer) filter (where spawners is not null) over (partition by unit) > 0.5
        as are_most_shares_filled,
    generation_mean,
    if(is_cyclic, dominant_spawners, generation_mean) as compared_spawners,
    compared_parents,
    is_other_line,
    is_main_line,
    is_other_line and never_has_fish as is_empty_line,
    has_no_fish,
    row_number() over (partition by unit order by is_other_line, spawners is null, return_year desc) = 1
        as is_latest,
    -- A unit's own later rows with no count show too that time has passed.
    coalesce(
        max(return_year) filter (where spawners is not null and not is_other_line) over (partition by unit)
        + generation_years
        < greatest(season - 1, if(is_set, null, max(return_year) over (partition by unit))),
        false
    ) as is_stale,
    case
        when count(for_long_trend) over to_date < long_trend_years then null
        when smoothed_trends != 'both' then generation_mean
        when count(smoothed) over generation = generation_rows then exp(avg(smoothed) over generation)
    end as recent_mean,
    round(100 * recent_mean / exp(avg(for_long_trend) over to_date), 6) as long_trend_pct,
    regr_slope(for_change, return_year) over change_window * (change_rows - 1) * if(has_two_lines, 2, 1)
        as log_change,
    count(*) over change_window = change_rows and count(for_change) over change_window >= change_rows / 2
        as has_change,
    case when has_change then 100 * (exp(log_change) - 1) end as change_pct
from generations
cross join {{ source('settings', 'status') }}
cross join {{ ref('int_season') }}
window
    to_date as (partition by unit, line order by return_year),
    generation as (to_date rows between generation_rows - 1 preceding and current row), -- noqa: PRS
    change_window as (to_date rows between change_rows - 1 preceding and current row) -- noqa: PRS
