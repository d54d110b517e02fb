-- The one name of each stream that has habitat or another spelling. The `respelt` macro applies it.
with printed as (
    select distinct
        unit,
        stream
    from {{ ref('stg_printed_habitat') }}
),

mapped as (
    select
        unit,
        stream
    from {{ source('inputs', 'habitat') }}
    union
    select
        unit,
        coalesce(stream, segment) as stream
    from {{ source('inputs', 'stream_segments') }}
    where stream is not null or downstream_segment is null
),

spellings as (
    select
        *,
        stream as spelling,
        1 as rank,
        true as has_habitat
    from printed

    union all by name

    -- A paper's stream that the user maps under another of its names must not be counted twice.
    select
        unit,
        stream,
        spelling,
        case when printed.stream is null then 6 else 3 end - is_users::integer as rank,
        false as has_habitat
    from {{ ref('stg_stream_names') }}
    left join printed using (unit, stream)

    union all by name

    select
        *,
        stream as spelling,
        4 as rank,
        true as has_habitat
    from mapped
)

select
    unit,
    {{ fishway.folded('spellings.spelling') }} as spelling,
    arg_min(stream, (rank, stream)) as stream,
    bool_or(has_habitat) as has_habitat
from spellings
group by all
