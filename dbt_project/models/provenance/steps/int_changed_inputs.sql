-- Which of the `inputs` named in published.csv the user's files or settings have touched.
with given as (
    select * from {{ source('reading', 'rows') }}
),

changed_settings as (
    select * from {{ source('settings', 'listed') }}
    where is_changed
),

survival as (
    select stock from given
    where input_table in ('cwt_returns', 'survival_rates', 'terminal_counts')
    union
    select stock from {{ ref('rmis_broods') }}
    where jacks is not null or adults is not null
    union
    select stock from {{ source('inputs', 'stocks') }}
    where return_age is not null or species is not null
),

in_units as (
    select 'abundance' as input, unit from given
    where input_table in ('escapement', 'abundance', 'hatchery_returns', 'spawner_recruit')
    union
    select 'habitat' as input, unit from given
    where input_table in ('habitat', 'stream_segments', 'order_rule_lengths')
    union
    select 'habitat' as input, unit from {{ source('inputs', 'atlas_streams') }}
    union
    select 'habitat' as input, unit from {{ source('inputs', 'units') }}
    where
        coalesce(calibration, indicator) is not null
        or coalesce(
            {{ fishway.life_history() | join(', ') }}, min_stream_order, orders_below_mouth
        ) is not null
    union
    select 'abundance' as input, unit from {{ source('inputs', 'units') }} where infill
    union
    select 'habitat' as input, unit from {{ ref('int_habitat_units') }}
    where
        indicator in (select indicator from {{ source('inputs', 'indicator_streams') }})
        or 'gradient_limit_pct' in (select setting from changed_settings)
    union
    select unnest(['habitat', 'abundance']) as input, subject from given where input_table = 'unit_groups'
),

streams as (
    select stream from given where input_table in ('spawner_smolt', 'smolt_counts')
)

select input || ': ' || unit as input from in_units
union
select input || ': ' || unit_group from in_units inner join {{ ref('unit_groups') }} using (unit)
union
select 'marine_survival: ' || stock from survival
union
select 'marine_survival: ' || series from {{ ref('stg_predictors') }}
where predictor in (select subject from given where input_table = 'euphausiids')
union
select 'marine_survival: ' || series from {{ fishway.with_exclusions('predictors') }}
where predictor in (select site from {{ ref('euphausiids') }})
union
select 'p_inside: ' || series from {{ ref('p_inside') }}
union
select 'p_inside: ' || series from {{ ref('stg_predictors') }}
where
    predictor in (select station from {{ ref('lightstation_salinity') }} where february_salinity is not null)
union
select 'p_inside: ' || subject from given where input_table in ('salinity', 'salinity_coefficients')
union
select 'stream: ' || stream from streams
union
select 'regional fit' from {{ ref('int_spawner_smolt') }}
semi join streams using (stream)
where pooled or stream in (select stream from {{ source('korman_2014', 'table_1') }})
union
select 'survival index' from {{ ref('stg_index_stocks') }} where stock in (select stock from survival)
union
select 'survival index' from {{ source('inputs', 'units') }}
where reference_unit is not null or wild_to_hatchery_ratio is not null
union
select 'stream orders' from {{ source('inputs', 'units') }} where max_rearing_order is not null
{%- for input, table in [
    ('survival index', 'index_stocks'),
    ('stream orders', 'stream_orders'), ('stream orders', 'survival_scenarios'),
    ('smolt yields', 'smolt_yields'), ('smolt yields', 'regions'),
    ('steelhead', 'steelhead_reaches'), ('steelhead', 'steelhead_stocks'),
] %}
    union
    select '{{ input }}' from given where input_table = '{{ table }}'
{%- endfor %}
union
select replace(setting_group, '_', ' ') from changed_settings
where setting_group in ('regional_fit', 'steelhead')
