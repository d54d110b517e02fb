-- A group's own units, all fished at one rate in the latest season that any of them is forecast for.
with members as (
    select
        unit_group,
        unit,
        count(*) over (partition by unit_group) as members
    from {{ ref('unit_groups') }}
    inner join {{ ref('units') }} as units using (unit)
    where not units.is_group
),

options as (
    select * from members
    inner join {{ ref('harvest_options') }} using (unit)
    qualify return_year = max(return_year) over (partition by unit_group)
)

select
    unit_group,
    return_year,
    exploitation_rate,
    members,
    count(*) as members_assessed,
    sum(catch order by unit) as catch,
    sum(p_below_lower order by unit) as expected_members_below_lower,
    count(*) filter (where p_below_lower > risk_tolerance) as members_over_tolerance,
    first(unit order by p_below_lower desc, unit) as weakest_unit,
    max(p_below_lower) as weakest_p_below_lower
from options
cross join {{ source('settings', 'harvest') }}
group by unit_group, return_year, exploitation_rate, members
order by unit_group, exploitation_rate
