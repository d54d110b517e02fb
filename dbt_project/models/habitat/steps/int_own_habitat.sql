-- The user's lengths and exclusions. Of two spellings of one stream and limit, one speaks for both.
with given as (
    select
        *,
        stream as spelling
    from {{ fishway.with_exclusions('habitat') }}
)

select
    * exclude (spelling),
    case
        when row_number() over (
            partition by unit, stream, gradient_limit_pct
            order by accessible_km is null, spelling != stream, spelling
        ) > 1 then 'length_under_another_spelling'
    end as reason
from ({{ fishway.respelt('given') }})
