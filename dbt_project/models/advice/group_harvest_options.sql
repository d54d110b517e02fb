-- A group's own units, all fished at one rate in the first season that none of them has counted.
with members as (
    select
        unit_group,
        unit,
        list(unit order by unit) over (partition by unit_group) as all_members
    from {{ ref('unit_groups') }}
    inner join {{ ref('units') }} as units using (unit)
    where not units.is_group
),

uncounted as (
    select
        members.*,
        targets.return_year
    from members
    inner join {{ ref('int_forecast_targets') }} as targets
        on members.unit = targets.series and targets.variable = 'abundance'
    semi join {{ ref('harvest_options') }} using (unit)
    qualify targets.return_year > max(targets.last_counted) over (partition by unit_group)
),

coming as (
    select
        *,
        list(unit order by unit) over (partition by unit_group, return_year) as assessed
    from uncounted
    qualify return_year = min(return_year) over (partition by unit_group)
)

select
    unit_group,
    return_year,
    exploitation_rate,
    len(all_members) as members,
    count(*) as members_assessed,
    sum(catch order by unit) as catch,
    sum(p_below_lower order by unit) as expected_members_below_lower,
    count(*) filter (where p_below_lower > risk_tolerance) as members_over_tolerance,
    first(unit order by p_below_lower desc, unit) as weakest_unit,
    max(p_below_lower) as weakest_p_below_lower,
    nullif(array_to_string(list_filter(all_members, lambda one: one not in assessed), ', '), '')
        as unassessed_units
from coming
inner join {{ ref('harvest_options') }} using (unit, return_year)
cross join {{ source('settings', 'harvest') }}
group by unit_group, return_year, exploitation_rate, all_members, assessed
order by unit_group, exploitation_rate
