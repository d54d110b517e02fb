-- The user's stream counts and exclusions. Of two spellings of one stream and year, one speaks for both.
with given as (
    select
        *,
        stream as spelling
    from {{ fishway.with_exclusions('stream_escapement') }}
    where exclusion_reason is not null or spawners is not null
),

counts as (
    select
        unit,
        stream,
        return_year,
        spawners as counted,
        min(exclusion_reason) over same_year as exclusion_reason,
        source,
        row_number() over (same_year order by spawners is null, spelling != stream, spelling) = 1 as speaks
    from ({{ fishway.respelt('given') }})
    window same_year as (partition by unit, stream, return_year)
)

select
    *,
    case
        when exclusion_reason is not null then 'excluded'
        when not speaks then 'count_under_another_spelling'
    end as reason
from counts
