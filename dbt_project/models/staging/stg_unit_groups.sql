with bundled as (
    select * from {{ source('simpson_2001', 'unit_groups') }}
    union all
    select * from {{ source('bocking_2004', 'unit_groups') }}
    union all
    select * from {{ source('noble_2014', 'unit_groups') }}
)

{{ fishway.revised('bundled', 'unit_groups', 'unit_group, unit') }}
