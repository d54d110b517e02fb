-- In a whole year, an age that has been seen before and is not listed had no fish.
with listed as (
    select * from {{ ref('returns_by_age') }}
    where left_out_reason is null and returns is not null
)

select
    unit,
    return_year,
    age,
    returns
from listed

union all

select
    unit,
    years.return_year,
    ages.age,
    0 as returns
from (
    select distinct
        whole.unit,
        whole.return_year
    from listed as whole
    where whole.is_whole_year
) as years
inner join (
    select
        seen.unit,
        seen.age,
        min(seen.return_year) as first_year
    from listed as seen
    group by seen.unit, seen.age
) as ages using (unit)
anti join listed using (unit, return_year, age)
where years.return_year > ages.first_year
