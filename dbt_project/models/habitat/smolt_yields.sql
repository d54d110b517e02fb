select
    coalesce(
        monitored.stream_id,
        {{ fishway.stream_id('coalesce(yields.unit, region)', 'coalesce(known.stream, yields.stream)') }}
    ) as stream_id,
    yields.region,
    yields.stream,
    yields.calibration,
    yields.region_group,
    yields.accessible_km,
    yields.mean_smolts,
    {{ fishway.regression_smolts('yields.accessible_km') }} as leave_one_out_smolts,
    yields.left_out_reason,
    yields.source
from {{ ref('stg_smolt_yields') }} as yields
{{ fishway.join_known_stream('yields') }}
left join {{ ref('int_monitored_streams') }} as monitored on yields.monitored_stream = monitored.stream
left join {{ ref('int_regressions') }} as without_it
    on yields.region = without_it.omitted_region and yields.stream = without_it.omitted_stream
order by yields.region, yields.stream
