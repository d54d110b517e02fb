with bundled as (
    select * from {{ source('simpson_2001', 'unit_groups') }}
    union all
    select * from {{ source('bocking_2004', 'unit_groups') }}
    union all
    select * from {{ source('noble_2014', 'unit_groups') }}
)

select * from ({{ fishway.revised_and_live('bundled', 'unit_groups', 'unit_group, unit') }})
where unit_group != unit
