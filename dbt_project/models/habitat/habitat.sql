select
    stream_id,
    unit,
    stream,
    gradient_limit_pct,
    is_goal_limit,
    stream_order,
    accessible_km,
    message(reason, struct_pack(exclusion_reason)) as left_out_reason,
    source
from {{ ref('int_habitat') }}
order by unit, stream, gradient_limit_pct
