select
    unit,
    brood_year,
    spawners,
    recruits,
    smolts,
    is_infilled,
    message(reason, struct_pack(exclusion_reason)) as left_out_reason,
    source
from {{ ref('int_broods') }}
order by unit, brood_year
