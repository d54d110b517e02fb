-- What is the status of each unit, and why?
select
    unit,
    return_year,
    status,
    confidence,
    generation_mean,
    reason
from marts.status
where is_latest
order by list_position(['red', 'amber', 'green'], status) nulls last, unit
