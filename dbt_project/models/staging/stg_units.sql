with bundled as (
    select * from {{ source('korman_2014', 'units') }}
    union all by name
    select * from {{ source('simpson_2001', 'units') }}
    union all by name
    select * from {{ source('bocking_2004', 'units') }}
    union all by name
    select * from {{ source('noble_2014', 'units') }}
)

select * exclude (species) from ({{ fishway.revised('bundled', source('inputs', 'units'), 'unit') }})
