with merged as (
    {{ fishway.revised_and_live(
        source('defaults', 'sensitivity_values'), 'sensitivity_values', 'parameter, value'
    ) }}
)

select
    parameter,
    value
from merged
