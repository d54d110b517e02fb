with merged as (
    {{ fishway.revised_and_live(source('defaults', 'survival_scenarios'), 'survival_scenarios', 'scenario') }}
)

select
    scenario,
    marine_survival
from merged
where marine_survival is not null
