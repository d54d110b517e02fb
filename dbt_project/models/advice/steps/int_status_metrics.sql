with counted as (
    select
        unit,
        return_year,
        spawners,
        is_infilled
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

logs as (
    select
        unit,
        return_year,
        spawners,
        is_infilled,
        units.generation_years,
        -- A zero counts as one fish, or as half the least count so far if that is smaller.
        ln(case
            when spawners = 0 then least(1, min(nullif(spawners, 0)) over to_date / 2)
            else spawners
        end) as log_spawners
    from calendar
    inner join {{ ref('units') }} as units using (unit)
    left join counted using (unit, return_year)
    window to_date as (partition by unit order by return_year)
)

select
    unit,
    return_year,
    spawners,
    coalesce(bool_or(is_infilled) over generation, false) as is_infilled,
    -- Rounded, so that three years of exactly a threshold are not a hair below it.
    case
        when count(log_spawners) over generation = generation_years
            then round(exp(avg(log_spawners) over generation), 6)
    end as generation_mean,
    case
        when count(log_spawners) over to_date >= long_trend_years
            then round(100 * generation_mean / exp(avg(log_spawners) over to_date), 6)
    end as long_trend_pct,
    regr_slope(log_spawners, return_year) over three_generations as yearly_log_change,
    case
        when
            count(*) over three_generations > 3 * generation_years
            and count(log_spawners) over three_generations > 1.5 * generation_years
            then 100 * (exp(3 * generation_years * yearly_log_change) - 1)
    end as change_pct
from logs
cross join {{ source('settings', 'status') }}
window
    to_date as (partition by unit order by return_year),
    generation as (to_date rows between generation_years - 1 preceding and current row), -- noqa: PRS
    three_generations as (to_date rows between 3 * generation_years preceding and current row) -- noqa: PRS
