with
{% for name, table in [
    ('habitat_rows', 'habitat'), ('stream_counts', 'stream_escapement'), ('means', 'mean_escapement')
] %}
{{ name }} as (
    {{ fishway.respelt(source('inputs', table)) }}
),
{% endfor %}

-- An exclusion with no length is of the stream, at every limit.
lengths_given as (
    select * from {{ ref('habitat') }}
    union all by name
    select distinct
        unit,
        stream,
        gradient_limit_pct
    from habitat_rows
    semi join {{ ref('habitat') }} using (unit, stream)
    anti join {{ ref('habitat') }} using (unit, stream, gradient_limit_pct)
),

scenarios as (
    select (unit, stream, value) as tried from {{ ref('int_length_scenarios') }}
    where parameter = 'gradient_limit_pct'
),

means_given as (
    select distinct
        unit,
        stream,
        first_year,
        last_year
    from ({{ fishway.respelt(ref('stg_mean_escapement')) }})
    where mean_spawners is not null
),

counts_used as (
    select counts.source from {{ ref('int_stream_observations') }} as counts
    semi join {{ ref('expanded_escapement') }} using (unit, period)
    union
    select revised_by as source from {{ ref('int_nuseds_populations') }}
    where revised_by is not null
)

{% call fishway.fates(
    'habitat', 'unit', 'lengths_given', 'unit, stream, gradient_limit_pct', rows='habitat_rows'
) %}
    when unit not in (select unit from {{ ref('int_habitat_units') }})
        then 'unused: The unit is not of the species of its calibration, which is coho unless you fit '
            || 'your own. Correct its species or calibration in data/units/.'
    when given.is_bare_exclusion then 'used'
    when found.source != given.source then 'overridden: Another spelling of the stream has a length.'
    when found.left_out_reason is not null then 'excluded: ' || found.left_out_reason
    when not found.is_goal_limit and (unit, stream, gradient_limit_pct) not in (select tried from scenarios)
        then 'unused: The length is not at the gradient limit in force, and a scenario needs every stream of '
            || 'the unit at both. Add those lengths, or set gradient_limit_pct.'
{% endcall %}

union all

{% call fishway.fates('stream_segments', 'unit') %}
    when unit not in (select unit from {{ ref('int_habitat_units') }})
        then 'unused: The unit is not of the species of its calibration, which is coho unless you fit '
            || 'your own. Correct its species or calibration in data/units/.'
    when unit not in (
        select unit from {{ ref('habitat') }} where source = 'data/stream_segments' and is_goal_limit
    )
        then 'overridden: Every stream of the network has a length in habitat.'
{% endcall %}

union all

{% call fishway.fates('barriers', 'unit') %}
    when unit not in (select unit from {{ ref('int_habitat_units') }})
        then 'unused: The unit is not of the species of its calibration, which is coho unless you fit '
            || 'your own. Correct its species or calibration in data/units/.'
{% endcall %}

union all

{{ fishway.agency_fates('atlas_streams', ref('stg_atlas_streams')) }}

union all

{% set falls %}(
    select
        *,
        case
            when unit is null
                then 'unused: Its channel is not in the extract. Add it if it lies downstream.'
            when not is_barrier then 'unused: Fish can pass it. See the setting barrier_height_m.'
            else 'used'
        end as outcome
    from {{ fishway.result('atlas_network', 'falls') }}
){% endset %}
{{ fishway.agency_fates('atlas_falls', falls) }}

union all

{% call fishway.fates('order_rule_lengths', 'unit') %}
    when unit in (
        select unit from {{ ref('int_length_scenarios') }}
        where parameter = given.parameter and is_approximate
    )
        then 'used'
    when unit in (select unit from {{ ref('int_length_scenarios') }} where parameter = given.parameter)
        then 'overridden: The unit''s network gives these lengths exactly.'
    when true
        then 'unused: It needs a goal for the unit, and a row for the rule in force. Add what is missing.'
{% endcall %}

union all

{% call fishway.fates('smolt_yields', 'stream', ref('smolt_yields'), 'region, stream') %}
    when found.left_out_reason is not null then 'unused: ' || found.left_out_reason || ' Correct the row.'
    when found.calibration not in (
        select calibration from {{ ref('int_regressions') }} where source like 'Fitted%'
    )
        and found.region_group is null and found.stream_id not in (
            select stream_id from {{ ref('goal_comparisons') }}
        )
        then 'unused: A calibration needs five streams. Add more, or pool regions in data/regions/.'
{% endcall %}

union all

{% call fishway.fates('regions', 'region') %}
    when region not in (select region from {{ ref('smolt_yields') }})
        then 'unused: No stream of smolt_yields is in the region. Correct its name.'
{% endcall %}

union all

{% call fishway.fates('indicator_streams', 'indicator') %}
    when indicator not in (select calibration from {{ ref('habitat_goals') }} where method = 'indicator')
        then 'unused: No unit with habitat has this indicator. Name it in data/units/.'
{% endcall %}

union all

{% call fishway.fates('sensitivity_values', 'parameter') %}
    when parameter not in (
        select parameter from {{ ref('habitat_sensitivity') }}
        union select 'marine_survival' from {{ ref('habitat_harvest') }}
    ) then 'unused: No unit has the habitat data to try it on. Add some, or remove the row.'
{% endcall %}

union all

{% call fishway.fates(
    'stream_escapement', 'stream', ref('stream_escapement'), 'unit, stream, return_year', rows='stream_counts'
) %}
    when found.left_out_reason is not null then 'excluded: ' || found.left_out_reason
    when given.spawners is not null and found.source != given.source
        then 'overridden: Another spelling of the stream has a count.'
    when folded(stream) in (
        select folded(smolts.stream) from {{ ref('int_smolt_counts') }} as smolts
        where smolts.brood_year = return_year
    ) then 'used'
    when given.source not in (select source from counts_used)
        then 'unused: It is in marts.stream_escapement, but adds to no total: its stream is not among the '
            || 'unit''s '
            || 'NuSEDS populations or habitat. '
            || 'Correct its name, or give the unit''s total in data/escapement/.'
{% endcall %}

union all

{% call fishway.fates(
    'mean_escapement', 'stream', 'means_given', 'unit, stream, first_year, last_year', rows='means'
) %}
    when given.is_bare_exclusion then 'used'
    when given.source not in (select source from counts_used)
        then 'unused: No stream with a goal was counted in its unit and period. '
            || 'Correct its name, or add its habitat.'
{% endcall %}
