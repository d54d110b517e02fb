with bundled as (
    select
        *,
        'coho' as species
    from (
        select * from {{ source('korman_2014', 'stocks') }}
        union by name
        select stock from {{ source('simpson_2001', 'table_4') }}
    )
)

{{ fishway.revised('bundled', 'stocks', 'stock') }}
