-- The exclusions and restorations that found a row to act on. One with values of its own needs none.
with group_sums as (
    select * from {{ ref('abundance') }}
    where basis = 'members'
),

members_counts as (
    select * from {{ ref('escapement') }}
    semi join {{ ref('unit_groups') }} using (unit)
    where spawners is not null
),

rates_left_out as (
    select * from {{ ref('marine_survival') }}
    where left_out_reason is not null
),

index_years as (
    select covariate, span_year as calendar_year from {{ ref('int_index_months') }}
    where is_whole_span
)

select 'habitat' as input_table, source from {{ ref('int_own_habitat') }}
semi join {{ ref('int_habitat') }} using (unit, stream)
union all
select 'stream_escapement', source from {{ ref('int_own_stream_counts') }}
semi join {{ ref('stream_escapement') }} using (unit, stream, return_year)
union all
select input_table, source from {{ ref('int_stream_observations') }}
union all
select 'rmis_stocks', source from {{ ref('stg_rmis_stocks') }}
semi join {{ ref('int_tag_codes') }} using (tag_key)
{%- for table, result, key in [
    ('survival_rates', ref('marine_survival'), 'stock, brood_year'),
    ('cwt_returns', ref('cwt_returns'), 'stock, brood_year'),
    ('cwt_returns', 'rates_left_out', 'stock, brood_year'),
    ('terminal_counts', ref('terminal_counts'), 'stock, return_year'),
    ('terminal_counts', 'rates_left_out', 'stock, return_year'),
    ('escapement', ref('escapement'), 'unit, return_year'),
    ('escapement', 'group_sums', 'unit, return_year'),
    ('abundance', ref('abundance'), 'unit, return_year'),
    ('abundance', 'members_counts', 'unit, return_year'),
    ('spawner_recruit', ref('brood_table'), 'unit, brood_year'),
    ('spawner_smolt', ref('spawner_smolt'), 'stream, brood_year'),
    ('smolt_counts', source('inputs', 'smolt_counts'), 'stream, smolt_year'),
    ('euphausiids', ref('euphausiids'), 'site, smolt_year'),
    ('salinity', ref('salinity'), 'series, return_year'),
    ('p_inside', ref('p_inside'), 'series, return_year'),
    ('covariates', 'index_years', 'covariate, calendar_year'),
    ('smolt_yields', ref('smolt_yields'), 'region, stream'),
    ('steelhead_reaches', ref('steelhead_reaches'), 'stock, reach'),
    ('survival_scenarios', source('defaults', 'survival_scenarios'), 'scenario'),
    ('harvest_rules', source('defaults', 'harvest_rules'), 'rule, from_adults_per_km'),
] %}
    union all
    {{ fishway.exclusions_of(table) }} semi join {{ result }} using ({{ key }})
{%- endfor %}
{%- for table, key in [
    ('spawner_smolt', 'stream, brood_year'), ('terminal_counts', 'stock, return_year'),
    ('abundance', 'unit, return_year'),
] %}
    union all
    select '{{ table }}', source from {{ source('restorations', table) }}
    semi join {{ ref(table) }} using ({{ key }})
{%- endfor %}
