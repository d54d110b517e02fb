select
    unit,
    return_year,
    spawners,
    -- The printed rate has two decimals. The printed abundance gives it in full.
    1 - spawners / abundance as exploitation_rate,
    'Simpson et al. 2001, Table 2' as source
from {{ source('simpson_2001', 'table_2') }}
