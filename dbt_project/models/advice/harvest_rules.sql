with merged as (
    {{ fishway.revised(source('defaults', 'harvest_rules'), 'harvest_rules', 'rule, from_adults_per_km') }}
)

select
    rule,
    from_adults_per_km,
    harvest_rate
from merged
where excluded is not true and harvest_rate is not null
order by rule, from_adults_per_km
