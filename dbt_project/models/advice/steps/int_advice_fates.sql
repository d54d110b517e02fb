with with_data as (
    {%- for model in [
        'escapement', 'abundance', 'brood_table', 'streams', 'stg_index_stocks', 'stg_stream_orders',
        'returns_by_age',
    ] %}
    select unit from {{ ref(model) }}
    union
    {%- endfor %}
    select unit_group as unit from {{ ref('unit_groups') }}
    union
    -- It may name the unit, and so give the species, of a monitored stream.
    select stream as unit from {{ ref('spawner_smolt') }}
)

{% call fishway.fates('units', 'unit') %}
    when unit not in (select unit from with_data where unit is not null)
        then 'unused: No other table has data for the unit. Correct its name.'
{% endcall %}

union all

{% call fishway.fates(
    'harvest_rules', 'rule', source('defaults', 'harvest_rules'), 'rule, from_adults_per_km'
) %}
    when rule not in (select rule from {{ ref('harvest_tradeoffs') }})
        then 'unused: Projections need a regional fit. Add three streams to data/spawner_smolt/.'
{% endcall %}

union all

{% call fishway.fates('harvest_caps', 'unit') %}
    when source not in (select source from {{ ref('harvest_tiers') }})
        then 'unused: The unit has no current forecast of its return. Add its latest years.'
{% endcall %}

union all

{{ fishway.fates('settings', 'setting') }}
