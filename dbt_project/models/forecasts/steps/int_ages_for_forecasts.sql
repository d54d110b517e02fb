-- Ages on the scale of the abundance that is forecast, which another table may give or exclude.
with totals as (
    select * from {{ ref('int_unit_values') }}
    where quantity = 'abundance'
),

listed as (
    select
        ages.*,
        case
            when ages.is_whole_year
                then totals.value / nullif(sum(ages.returns order by ages.age) over by_year, 0)
        end as own_scale
    from {{ ref('returns_by_age') }} as ages
    left join totals using (unit, return_year)
    where ages.left_out_reason is null and ages.returns is not null and totals.left_out_reason is null
    window by_year as (partition by unit, return_year)
),

whole_years as (
    select distinct
        unit,
        return_year
    from listed
    where is_whole_year
),

first_seen as (
    select
        unit,
        age,
        min(return_year) as first_year
    from listed
    group by unit, age
)

-- A year with only some of its ages takes the scale of the last whole one.
select
    unit,
    return_year,
    age,
    returns * coalesce(last_value(own_scale ignore nulls) over (partition by unit order by return_year), 1)
        as returns
from listed

union all

-- In a whole year, an age that has been seen before and is not listed had no fish.
select
    unit,
    return_year,
    age,
    0 as returns
from whole_years
inner join first_seen using (unit)
anti join listed using (unit, return_year, age)
where return_year > first_year
