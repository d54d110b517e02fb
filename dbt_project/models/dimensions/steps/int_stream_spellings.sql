-- The one name of each stream that has habitat, NuSEDS counts or another spelling. `respelt` applies it.
with printed as (
    select distinct
        unit,
        stream
    from {{ ref('stg_printed_habitat') }}
),

mapped as (
    select
        unit,
        stream,
        excluded is true as is_excluded
    from {{ source('inputs', 'habitat') }}
    where not is_bare_exclusion
    union
    select
        unit,
        coalesce(stream, segment) as stream,
        false as is_excluded
    from {{ source('inputs', 'stream_segments') }}
    where stream is not null or downstream_segment is null
    union
    select
        unit,
        stream,
        false as is_excluded
    from {{ fishway.result('atlas_network', 'lengths') }}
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
        unit,
        stream,
        stream as spelling,
        if(is_excluded, 7, 4) as rank,
        true as has_habitat
    from mapped

    union all by name

    select
        unit,
        stream,
        stream as spelling,
        8 as rank,
        false as has_habitat
    from {{ ref('int_nuseds_streams') }}
    where unit is not null
)

select
    unit,
    folded(spellings.spelling) as spelling,
    arg_min(stream, (rank, stream)) as stream,
    bool_or(has_habitat) as has_habitat
from spellings
group by all
