select
    unit,
    return_year,
    {%- for quantity in ['spawners', 'marine_survival', 'exploitation_rate'] %}
        max(value) filter (where quantity = '{{ quantity }}') as {{ quantity }},
    {%- endfor %}
from {{ ref('int_unit_values') }}
semi join {{ ref('regional_capacities') }} using (unit)
where left_out_reason is null
group by unit, return_year
