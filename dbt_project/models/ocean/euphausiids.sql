with bundled as (
    select
        site,
        -- The table lists them by the year of the return that they fed.
        return_year - 1 as smolt_year,
        euphausiids_per_m2,
        'Simpson et al. 2001, Table 5' as source
    from {{ source('simpson_2001', 'table_5') }}
),

merged as (
    {{ fishway.revised('bundled', fishway.with_exclusions('euphausiids'), 'site, smolt_year') }}
)

select
    site,
    smolt_year,
    euphausiids_per_m2,
    exclusion_reason as left_out_reason,
    source
from merged
order by site, smolt_year
