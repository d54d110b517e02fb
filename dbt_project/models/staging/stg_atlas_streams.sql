select
    *,
    -- Extracts overlap. The last file by name speaks for a segment in each unit.
    case
        when row_number() over (
            partition by unit, blue_line_key, round(downstream_route_measure, 1)
            order by file desc, "row" desc
        ) > 1 then 'repeated_later'
    end as reason
from {{ source('inputs', 'atlas_streams') }}
