with bundled as (
    select
        * exclude (subarea),
        'Bocking and Peacock 2004, Table 1' as source
    from {{ source('bocking_2004', 'table_1') }}
    where unit is not null

    union all by name

    select
        *,
        'Bocking and Peacock 2004, Tables 12 and 14' as source
    from {{ source('bocking_2004', 'tables_12_and_14') }}

    union all by name

    select
        *,
        'Noble et al. 2014, Table 15' as source
    from {{ source('noble_2014', 'table_15') }}
)

-- Rows are not merged here: an exclusion may spell its stream another way than the row that it is for.
select
    *,
    true as is_users
from {{ fishway.with_exclusions('mean_escapement') }}
union all by name
select
    *,
    false as is_users
from bundled
