select
    unit,
    return_year,
    {%- for quantity in ['spawners', 'marine_survival', 'exploitation_rate'] %}
        max(value) filter (where quantity = '{{ quantity }}') as {{ quantity }},
    {%- endfor %}
from {{ fishway.settled('unit', 'figures') }}
semi join {{ ref('regional_capacities') }} using (unit)
where exclusion_reason is null and quantity != 'hatchery_share'
group by unit, return_year
