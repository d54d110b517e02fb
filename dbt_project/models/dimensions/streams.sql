with unit_streams as (
    {{ fishway.revised(source('simpson_2001', 'table_1'), source('inputs', 'unit_streams'), 'unit, stream') }}
),

counted as (
    select
        unit,
        stream
    from {{ ref('int_nuseds_streams') }}
    union
    select
        unit,
        stream
    from {{ fishway.with_exclusions('stream_escapement') }}
    where exclusion_reason is not null or {{ fishway.has_a_count() }}
),

in_units as (
    select
        unit,
        stream,
        1 as rank
    from {{ ref('int_stream_spellings') }}
    where speaks and has_habitat
    union all by name
    select
        *,
        2 as rank
    from ({{ fishway.respelt('counted') }})
    union all by name
    select
        unit,
        stream,
        origin,
        5 as rank
    from ({{ fishway.respelt('unit_streams') }})
),

named as (
    select
        *,
        {{ fishway.stream_id('unit', 'stream') }} as stream_id
    from in_units
    {%- for model in ['int_monitored_streams', 'int_yield_streams'] %}
        union all by name
        select
            stream_id,
            unit,
            stream,
            {{ 2 + loop.index }} as rank
        from {{ ref(model) }}
    {%- endfor %}
)

-- The first source to name a stream gives it its name.
select
    stream_id,
    arg_min(stream, (rank, stream)) as stream,
    arg_min(unit, rank) as unit,
    max(origin) as origin
from named
group by stream_id
order by stream_id
