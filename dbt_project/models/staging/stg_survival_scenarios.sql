with merged as (
    {{ fishway.revised(source('defaults', 'survival_scenarios'), 'survival_scenarios', 'scenario') }}
)

select
    scenario,
    marine_survival
from merged
where excluded is not true and marine_survival is not null
