with listed as (
    {{ fishway.scaled_ages() }}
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

select
    unit,
    return_year,
    age,
    returns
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
