with unit_streams as (
    {{ fishway.revised(source('simpson_2001', 'table_1'), 'unit_streams', 'unit, stream') }}
),

-- The first source to name a stream gives it its name.
named as (
    select
        stream_id,
        unit,
        stream,
        1 as precedence
    from {{ ref('habitat') }}
    union all by name
    select
        stream_id,
        unit,
        stream,
        2 as precedence
    from {{ ref('stream_escapement') }}
    union all by name
    select
        stream_id,
        unit,
        stream,
        3 as precedence
    from {{ ref('int_monitored_streams') }}
    inner join {{ ref('stg_spawner_smolt') }} using (stream)
    union all by name
    select
        yields.stream_id,
        stated.unit,
        stream,
        4 as precedence
    from {{ ref('smolt_yields') }} as yields
    inner join {{ ref('stg_smolt_yields') }} as stated using (region, stream)
    union all by name
    select
        {{ fishway.stream_id('unit', 'stream') }} as stream_id,
        unit,
        stream,
        origin,
        5 as precedence
    from unit_streams
)

select
    stream_id,
    arg_min(stream, (precedence, stream)) as stream,
    arg_min(unit, precedence) as unit,
    max(origin) as origin
from named
group by stream_id
order by stream_id
