select
    yields.stream_id,
    yields.region,
    yields.stream,
    yields.calibration,
    yields.region_group,
    yields.accessible_km,
    yields.mean_smolts,
    {{ fishway.regression_smolts('yields.accessible_km') }} as leave_one_out_smolts,
    message(yields.reason, yields) as left_out_reason,
    yields.source
from {{ ref('int_yield_streams') }} as yields
left join {{ ref('int_regressions') }} as without_it
    on yields.region = without_it.omitted_region and yields.stream = without_it.omitted_stream
order by yields.region, yields.stream
