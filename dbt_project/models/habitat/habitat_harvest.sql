select
    goals.unit,
    goals.method,
    survivals.value as marine_survival,
    goals.smolts * marine_survival as adults,
    goals.spawners,
    greatest(adults - goals.spawners, 0) as allowable_catch,
    allowable_catch / nullif(adults, 0) as allowable_harvest_rate
from {{ ref('habitat_goals') }} as goals
cross join {{ ref('stg_sensitivity_values') }} as survivals
where survivals.parameter = 'marine_survival'
order by goals.unit, goals.method desc, marine_survival
