-- What was counted in single streams, whether or not they have a goal, and why a count is set aside.
with means as (
    {{ fishway.respelt(ref('stg_mean_escapement')) }}
),

observed as (
    select
        {{ fishway.stream_id('unit', 'stream') }} as stream_id,
        unit,
        stream,
        'spawners' as quantity,
        coalesce(first_year || ' to ' || last_year, 'years not stated') as period,
        mean_spawners as observed,
        source,
        is_users,
        'mean_escapement' as input_table,
        -- An exclusion may spell the stream another way than the row that it is meant for.
        min(exclusion_reason) over (partition by unit, stream, first_year, last_year) as exclusion_reason
    from means

    union all by name

    select
        stream_id,
        unit,
        stream,
        'spawners' as quantity,
        return_year::varchar as period,
        spawners as observed,
        source,
        true as is_users,
        'stream_escapement' as input_table
    from {{ ref('stream_escapement') }}
    where not is_infilled and left_out_reason is null

    union all by name

    select
        stream_id,
        'smolts' as quantity,
        'mean in region ' || region as period,
        mean_smolts as observed,
        source,
        is_users,
        'smolt_yields' as input_table
    from {{ ref('int_yield_streams') }}
    where reason is null
)

select
    *,
    case
        when exclusion_reason is not null then 'excluded'
        when observed.observed is null then 'no_value'
        -- One stream may be given under two spellings. A user's row outranks a paper's.
        when row_number() over (
            same_period order by observed.observed is null, not is_users, observed.observed, source
        ) > 1 then 'count_under_another_spelling'
    end as reason
from observed
window same_period as (partition by stream_id, quantity, period)
qualify count(observed.observed) over same_period > 0
