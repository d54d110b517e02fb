with merged as (
    {{ fishway.revised_and_live(
        source('defaults', 'harvest_rules'), 'harvest_rules', 'rule, from_adults_per_km'
    ) }}
)

select
    rule,
    from_adults_per_km,
    harvest_rate
from merged
where harvest_rate is not null
order by rule, from_adults_per_km
