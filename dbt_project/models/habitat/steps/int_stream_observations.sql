-- What was counted in single streams, whether or not they have a goal.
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
        source
    from means
    -- An exclusion may spell the stream another way than the row that it is meant for.
    qualify not bool_or(excluded is true) over (partition by unit, stream, first_year, last_year)

    union all

    select
        stream_id,
        unit,
        stream,
        'spawners' as quantity,
        return_year::varchar as period,
        spawners as observed,
        source
    from {{ ref('stream_escapement') }}
    where not is_infilled and left_out_reason is null

    union all by name

    select
        stream_id,
        'smolts' as quantity,
        'mean in region ' || region as period,
        mean_smolts as observed,
        source
    from {{ ref('smolt_yields') }}
    where left_out_reason is null
)

select * from observed
where observed.observed is not null
-- One stream may be given under two spellings. A user's row outranks a paper's.
qualify row_number() over (
    partition by stream_id, quantity, period order by source not like 'data/%', observed.observed, source
) = 1
