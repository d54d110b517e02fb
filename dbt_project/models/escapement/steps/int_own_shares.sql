-- The hatchery share in every year, of each unit and stream that has one in any. A unit's `stream` is empty.
with given as (
    select
        *,
        '' as stream,
        'escapement' as input_table
    from {{ source('inputs', 'escapement') }}
    union all by name
    select
        *,
        '' as stream,
        brood_year as return_year,
        'spawner_recruit' as input_table
    from {{ source('inputs', 'spawner_recruit') }}
    union all by name
    select
        *,
        'stream_escapement' as input_table
    from ({{ fishway.respelt(source('inputs', 'stream_escapement')) }})
),

stated as (
    select
        unit,
        stream,
        return_year,
        input_table,
        source,
        natural_spawners,
        -- Counts come first, since a share beside them may be rounded.
        case
            when natural_spawners + hatchery_spawners > 0
                then hatchery_spawners / (natural_spawners + hatchery_spawners)
            -- The reader has warned of such a row. Its column may be of something else, such as releases.
            when greatest(natural_spawners, hatchery_spawners) > 1.02 * spawners + 1
                then coalesce(hatchery_share, 1 - wild_share)
            when natural_spawners is not null and spawners > 0 then 1 - least(natural_spawners / spawners, 1)
            when hatchery_spawners is not null and spawners > 0 then least(hatchery_spawners / spawners, 1)
            else coalesce(hatchery_share, 1 - wild_share)
        end as share
    from given
    -- A brood table gives way to `escapement`, as its spawners do.
    qualify
        row_number() over (partition by unit, stream, return_year order by share is null, input_table, share)
        = 1
),

known as (
    select * from stated
    where share is not null
),

-- Every year that a file may hold.
calendar as (
    select
        unit,
        stream,
        unnest(range(1800, 2201))::integer as return_year
    from known
    group by unit, stream
),

filled as (
    select
        calendar.*,
        -- A straight line between the nearest years on each side, or else the nearest year's.
        coalesce(
            earlier.share + (later.share - earlier.share) * (calendar.return_year - earlier.return_year)
            / nullif(later.return_year - earlier.return_year, 0),
            earlier.share,
            later.share
        ) as share
    from calendar
    asof left join known as earlier using (unit, stream, return_year)
    asof left join known as later
        on
            calendar.unit = later.unit
            and calendar.stream = later.stream
            and calendar.return_year <= later.return_year
)

select
    unit,
    stream,
    return_year,
    stated.share is null as is_filled,
    -- Natural-origin fish that were counted are not lost to the other years' share of 1.
    if(filled.share = 1 and stated.natural_spawners > 0, 0, filled.share) as share,
    case when not is_filled then input_table end as input_table,
    case when not is_filled then source end as source
from filled
left join stated using (unit, stream, return_year)
