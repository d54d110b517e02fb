-- Each stream with smolt counts. What one row says of it holds for all, even if that row is excluded.
with said as (
    select
        stream,
        unit,
        accessible_km,
        pooled,
        is_bare_exclusion,
        1 as rank
    from {{ source('inputs', 'spawner_smolt') }}

    union all by name

    select
        stream,
        unit,
        accessible_km,
        is_bare_exclusion,
        2 as rank
    from {{ source('inputs', 'smolt_counts') }}

    union all by name

    select
        stream,
        unit,
        accessible_km,
        pooled,
        false as is_bare_exclusion,
        3 as rank
    from {{ ref('stg_printed_spawner_smolt') }}
),

streams as (
    select
        stream,
        stream as own_name,
        arg_min(unit, rank) as unit,
        arg_min(accessible_km, rank) as accessible_km,
        coalesce(arg_min(pooled, rank), true) as pooled,
        stream in (select printed.stream from {{ source('korman_2014', 'table_1') }} as printed) as is_bundled
    from said
    group by stream
    having not bool_and(is_bare_exclusion)
)

select
    {{ fishway.stream_id('unit', 'known.stream') }} as stream_id,
    own_name as stream,
    known.* exclude (stream, own_name)
from ({{ fishway.respelt('streams') }}) as known
