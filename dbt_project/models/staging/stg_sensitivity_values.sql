with merged as (
    {{ fishway.revised(source('defaults', 'sensitivity_values'), 'sensitivity_values', 'parameter, value') }}
)

select
    parameter,
    value
from merged
where excluded is not true
