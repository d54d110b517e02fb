{% call fishway.fates('spawner_recruit', 'unit', ref('brood_table'), 'unit, brood_year') %}
    when found.left_out_reason is not null and (unit, brood_year) in (
        select (unit, return_year) from {{ ref('escapement') }} where left_out_reason is not null
    ) then 'excluded: ' || found.left_out_reason
    when found.spawners is null
        then 'unused: The brood has no spawners. Add them, or correct the name or year.'
{% endcall %}

union all

{% call fishway.fates('age_proportions', 'unit') %}
    when unit in (select unit from {{ ref('brood_table') }} where smolts is not null) then 'used'
    when unit not in (
        select unit from {{ ref('abundance') }} intersect select unit from {{ ref('escapement') }}
    )
        then 'unused: The unit has no spawners and abundance to build broods from. '
            || 'Correct its name, or add them.'
{% endcall %}

union all

{% call fishway.fates('productivity_priors', 'species') %}
    when species not in (
        select units.species from {{ ref('units') }} as units
        inner join {{ ref('unit_fits') }} using (unit)
        where draws is not null and prior_alpha is not null
        union
        select species from {{ ref('spawner_smolt') }}
    ) then 'unused: No unit of this species is fitted with it. Check data/units/ and the setting unit_priors.'
{% endcall %}

union all

{% call fishway.fates('stream_orders', 'unit') %}
    when unit not in (select unit from {{ ref('regional_capacities') }})
        then 'unused: It needs a regional fit of the unit''s species. '
            || 'Add three streams to data/spawner_smolt/.'
{% endcall %}

union all

{% call fishway.fates(
    'survival_scenarios', 'scenario', source('defaults', 'survival_scenarios'), 'scenario'
) %}
    when scenario not in (
        select scenario from {{ ref('benchmarks') }}
        union select scenario from {{ ref('stream_benchmarks') }}
    )
        then 'unused: There is no fit to smolts to carry to this survival. Add smolts or marine survival.'
{% endcall %}
