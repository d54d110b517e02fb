select
    unit_group,
    unit
from {{ ref('stg_unit_groups') }}
where excluded is not true and unit_group != unit
order by unit_group, unit
