select
    stock,
    return_year,
    smolts_released,
    counted_adults,
    stock_share,
    spawners,
    catch,
    hatchery_jacks,
    marine_survival,
    exploitation_rate,
    message(reason, counts) as left_out_reason,
    source
from {{ ref('stg_terminal_counts') }} as counts
order by stock, return_year
