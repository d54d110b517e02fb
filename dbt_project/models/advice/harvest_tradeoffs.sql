select
    tradeoffs.* exclude (curve),
    rules.is_fixed_rate,
    fits.is_converged
from {{ fishway.result('projections', 'tradeoffs') }} as tradeoffs
inner join {{ ref('regional_fits') }} as fits using (curve)
inner join (
    select
        rule,
        max(from_adults_per_km) = 0 as is_fixed_rate
    from {{ ref('harvest_rules') }}
    group by rule
) as rules using (rule)
order by marine_survival, scenario, rule
