-- What is the status of each unit, and why?
-- Stale ones, which say nothing of today, come last.
select
    unit,
    return_year,
    status,
    confidence,
    generation_mean,
    reason,
    is_stale
-- A file from an earlier release lacks the last column.
from (
    select * from marts.status
    union all by name
    select null::boolean as is_stale
) as status
where is_latest
order by is_stale, list_position(['red', 'amber', 'green'], status) nulls last, unit
