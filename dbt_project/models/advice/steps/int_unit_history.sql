select
    unit,
    return_year,
    case when counted.left_out_reason is null then counted.spawners end as spawners,
    coalesce(counted.marine_survival, indices.marine_survival) as marine_survival,
    coalesce(counted.exploitation_rate, indices.exploitation_rate) as exploitation_rate
from {{ ref('escapement') }} as counted
full join {{ ref('survival_index') }} as indices using (unit, return_year)
where unit in (select capacities.unit from {{ ref('regional_capacities') }} as capacities)
