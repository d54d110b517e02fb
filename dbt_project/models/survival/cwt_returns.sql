select
    stock,
    brood_year,
    return_year,
    smolts_released,
    jacks,
    adults,
    marine_survival,
    exploitation_rate,
    message(reason, counts) as left_out_reason,
    source,
    correction
from {{ ref('int_tag_counts') }} as counts
order by stock, brood_year
