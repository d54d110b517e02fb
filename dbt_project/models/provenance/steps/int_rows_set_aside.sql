-- The reasons that steps gave for dropping or outranking a row. The step's own columns are the facts.
{% set by_source = [
    ('stream_names', ref('int_stream_spellings')),
    ('index_stocks', ref('int_index_uses')),
    ('stream_escapement', ref('int_own_stream_counts')),
    ('habitat', ref('int_own_habitat')),
    ('habitat', ref('int_habitat')),
    ('smolt_yields', ref('int_yield_streams')),
    ('smolt_counts', ref('int_smolt_counts')),
    ('spawner_smolt', ref('int_spawner_smolt')),
    ('spawner_recruit', ref('int_broods')),
] %}
{% set by_key = [
    ('hatchery_returns', fishway.settled('unit', 'hatcheries'), 'unit, hatchery, return_year'),
    ('stream_escapement', 'stream_totals', 'unit, return_year'),
    ('habitat', ref('int_habitat_units'), 'unit'),
    ('stream_segments', ref('int_habitat_units'), 'unit'),
    ('barriers', ref('int_habitat_units'), 'unit'),
    ('order_rule_lengths', 'exact_lengths', 'unit, parameter'),
] %}

with stream_totals as (
    select * from {{ fishway.settled('unit', 'set_aside') }}
    where basis = 'streams' and quantity = 'spawners' and reason = 'outranked'
),

exact_lengths as (
    select distinct unit, parameter, 'network_is_exact' as reason from {{ ref('int_length_scenarios') }}
    where not is_approximate
)

{% for step in [
    fishway.settled('stock', 'set_aside'), fishway.settled('unit', 'set_aside'), ref('int_stream_observations')
] %}
    select input_table, source, reason, to_json(step) as facts
    from {{ step }} as step
    where reason is not null
    union all
{%- endfor %}
{%- for table, step in by_source %}
    select '{{ table }}', source, reason, to_json(step)
    from {{ step }} as step
    where reason is not null
    union all
{%- endfor %}
{%- for table, step, key in by_key %}
    select '{{ table }}', given.source, step.reason, to_json(step)
    from {{ source('inputs', table) }} as given
    inner join {{ step }} as step using ({{ key }})
    where step.reason is not null
    {{ 'union all' if not loop.last }}
{%- endfor %}
