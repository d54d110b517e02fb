-- Below a unit's first tier nothing may be taken.
select
    unit,
    from_abundance,
    max_exploitation_rate,
    escapement_goal,
    source
from {{ source('inputs', 'harvest_caps') }}

union all by name

select
    unit,
    0 as from_abundance,
    0 as max_exploitation_rate,
    'Below the first tier' as source
from {{ source('inputs', 'harvest_caps') }}
group by unit
having min(from_abundance) > 0
