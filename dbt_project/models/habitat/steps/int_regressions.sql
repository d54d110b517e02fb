-- Log mean smolts on log length, with all streams and with each left out in turn.
with yields as (
    select * from {{ ref('int_yield_streams') }}
    where reason is null
),

omissions as (
    select
        calibration,
        region as omitted_region,
        stream as omitted_stream
    from yields
    union
    select
        calibration,
        '' as omitted_region,
        '' as omitted_stream
    from yields
),

fitted as (
    select
        omissions.*,
        {{ fishway.regression_of('yields') }},
        'Fitted to smolt_yields' as source,
        true as is_fitted
    from omissions
    inner join yields using (calibration)
    where (yields.region, yields.stream) != (omitted_region, omitted_stream)
    group by all
    -- With fewer, a log-normal mean is mostly the error of its own variance.
    having streams >= 5 and sum_of_squares_log_km > 1e-9
)

select * from fitted

union all by name

select
    published.* exclude (species),
    '' as omitted_region,
    '' as omitted_stream,
    false as is_fitted
from {{ source('defaults', 'calibration') }} as published
anti join fitted using (calibration)
order by calibration, omitted_region, omitted_stream
