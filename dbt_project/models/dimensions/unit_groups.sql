-- A group within a group gives way to its units.
with recursive stated as (
    select
        unit_group,
        unit
    from {{ ref('stg_unit_groups') }}
),

members as (
    select * from stated
    union
    select
        members.unit_group,
        stated.unit
    from members
    inner join stated on members.unit = stated.unit_group
)

select
    unit_group,
    unit
from members
where unit not in (select stated.unit_group from stated)
order by unit_group, unit
