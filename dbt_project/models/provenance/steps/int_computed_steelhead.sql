with stocks as (
    unpivot {{ ref('steelhead_stocks') }} on columns(* exclude (stock, reaches, note))
),

reaches as (
    select * from {{ ref('steelhead_reaches') }}
    where left_out_reason is null
)

select stock || ' ' || name as quantity, value as computed from stocks
union all
select 'all stocks ' || name, sum(value) from stocks group by name
union all
select stock || ' reach ' || reach || ' ' || name, value
from (unpivot reaches on mean_discharge_m3_s, width_m, usable_width_pct)
union all
select 'order ' || stream_order || ' reaches', count(*) from reaches group by stream_order
union all
select 'order ' || stream_order || ' length_km', sum(length_km) from reaches group by stream_order
