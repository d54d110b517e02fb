-- The units' rates that some result rests on.
with rates as (
    select * from {{ fishway.settled('unit', 'live') }}
    where quantity in ('exploitation_rate', 'marine_survival')
),

counted as (
    select
        unit,
        return_year
    from {{ ref('escapement') }}
    where spawners is not null
),

years_with_a_use as (
    select * from counted
    union
    -- A member with no count is filled in, and fished at its own rate.
    select
        members.unit,
        counted.return_year
    from {{ ref('unit_groups') }} as members
    inner join counted on members.unit_group = counted.unit
    union
    select
        unit,
        return_year
    from {{ ref('int_unit_history') }}
)

select
    unit,
    return_year,
    quantity,
    basis,
    source
from rates
semi join years_with_a_use using (unit, return_year)

union

select
    unit,
    survival_year as return_year,
    'marine_survival' as quantity,
    survival_basis as basis,
    survival_source as source
from {{ ref('int_returns_at_age') }}
semi join (
    select * from {{ ref('int_broods') }}
    where smolts is not null
) using (unit, brood_year)
where survival is not null
