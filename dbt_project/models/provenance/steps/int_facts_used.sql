-- The rows of facts, links and choices that reached a result.
with forecasting_links as (
    select * from {{ ref('int_predictor_links') }}
    semi join {{ ref('forecasts') }} using (series, model)
),

with_data as (
    select kind, name from {{ ref('int_names') }} where has_data
    union all
    select 'unit', unit from {{ ref('int_nuseds_streams') }}
    union all
    select 'stock', stock from {{ ref('rmis_broods') }}
    union all
    -- A unit may give its species to the monitored stream of its name.
    select 'unit', stream from {{ ref('int_monitored_streams') }}
),

fitted_species as (
    select species from {{ ref('units') }}
    semi join (select * from {{ ref('unit_fits') }} where draws is not null and prior_alpha is not null)
        using (unit)
    union all
    select species from {{ ref('spawner_smolt') }}
),

with_broods as (
    select unit from {{ ref('int_returns_at_age') }} where adults is not null
    union all
    select unit from {{ ref('int_broods') }} where coalesce(smolts, recruits) is not null
),

parameters_tried as (
    select parameter from {{ ref('habitat_sensitivity') }}
    union all
    select 'marine_survival' from {{ ref('habitat_harvest') }}
)

select 'index_stocks' as input_table, source from {{ ref('int_index_uses') }} where reason is null
union all
select 'stream_names', source from {{ ref('int_stream_spellings') }} where reason is null
union all
select 'predictors', source from forecasting_links
union all
select 'fisheries', source from {{ ref('int_sided_catches') }}
union all
select 'harvest_caps', source from {{ ref('harvest_tiers') }}
union all
select 'rmis_stocks', source from {{ ref('stg_rmis_stocks') }}
semi join {{ ref('int_tag_codes') }} using (tag_key)
union all
{{ fishway.live_rows_of('units') }} semi join with_data on kind = 'unit' and name = unit
union all
{{ fishway.live_rows_of('stocks') }} semi join with_data on kind = 'stock' and name = stock
union all
{{ fishway.live_rows_of('euphausiids') }} semi join forecasting_links on site = predictor
union all
{{ fishway.live_rows_of('covariates') }} semi join {{ ref('int_predictor_links') }} on covariate = predictor
union all
{{ fishway.live_rows_of('steelhead_stocks') }}
semi join (select * from {{ ref('steelhead_stocks') }} where reaches > 0 or umsy is not null) using (stock)
union all
{{ fishway.live_rows_of('order_rule_lengths') }}
semi join (select * from {{ ref('int_length_scenarios') }} where is_approximate) using (unit, parameter)
{%- for table, result, key in [
    ('species', ref('int_species'), 'species'),
    ('unit_groups', ref('stg_unit_groups'), 'unit_group, unit'),
    ('fishery_codes', ref('int_rmis_recoveries'), 'fishery'),
    ('age_proportions', 'with_broods', 'unit'),
    ('salinity_coefficients', ref('salinity'), 'series'),
    ('covariate_months', ref('int_index_months'), 'covariate'),
    ('barriers', ref('habitat_goals'), 'unit'),
    ('regions', ref('smolt_yields'), 'region'),
    ('indicator_streams', ref('int_habitat_units'), 'indicator'),
    ('sensitivity_values', 'parameters_tried', 'parameter'),
    ('stream_orders', ref('regional_capacities'), 'unit'),
    ('productivity_priors', 'fitted_species', 'species'),
    ('survival_scenarios', ref('benchmarks'), 'scenario'),
    ('survival_scenarios', ref('stream_benchmarks'), 'scenario'),
    ('harvest_rules', ref('harvest_tradeoffs'), 'rule'),
] %}
    union all
    {{ fishway.live_rows_of(table) }} semi join {{ result }} using ({{ key }})
{%- endfor %}
{%- for table in ['settings', 'unit_streams'] %}
    union all
    {{ fishway.live_rows_of(table) }}
{%- endfor %}
union all
select input_table, source from {{ source('reading', 'species_beside_counts') }}
