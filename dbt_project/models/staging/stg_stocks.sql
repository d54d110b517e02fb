with bundled as (
    select * from {{ source('korman_2014', 'stocks') }}
    union by name
    select stock from {{ source('simpson_2001', 'table_4') }}
)

select * exclude (species) from ({{ fishway.revised('bundled', source('inputs', 'stocks'), 'stock') }})
