with spellings as (
    select
        unit,
        stream,
        stream as spelling,
        1 as precedence
    from {{ ref('habitat') }}

    union all

    select
        unit,
        stream,
        spelling,
        3 - is_users::integer as precedence
    from {{ ref('stg_stream_names') }}
)

select
    unit,
    {{ fishway.folded('spellings.spelling') }} as spelling,
    arg_min(stream, (precedence, stream)) as stream
from spellings
group by all
