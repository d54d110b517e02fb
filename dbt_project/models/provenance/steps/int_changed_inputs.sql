-- Which of the `inputs` named in published.csv the user's files or settings have touched.
with changed_settings as (
    select * from {{ source('settings', 'listed') }}
    where is_changed
),

survival as (
    select stock from {{ ref('int_survival_estimates') }}
    where source like 'data/%' or source like 'RMIS%'
    union
    select stock from {{ source('inputs', 'stocks') }}
    where return_age is not null or species is not null
),

in_units as (
    {%- for table in ['escapement', 'abundance', 'hatchery_returns', 'spawner_recruit'] %}
        select 'abundance' as input, unit from {{ source('inputs', table) }}
        union
    {%- endfor %}
    {%- for table in ['habitat', 'stream_segments', 'atlas_streams', 'order_rule_lengths'] %}
        select 'habitat' as input, unit from {{ source('inputs', table) }}
        union
    {%- endfor %}
    select 'habitat' as input, unit from {{ source('inputs', 'units') }}
    where
        coalesce(
            calibration, indicator, (coalesce(
                {{ fishway.life_history() | join(', ') }},
                min_stream_order, orders_below_mouth
            ))::varchar
        ) is not null
    union
    select 'abundance' as input, unit from {{ source('inputs', 'units') }} where infill
    union
    select 'habitat' as input, unit from {{ ref('int_habitat_units') }}
    where
        indicator in (select indicator from {{ source('inputs', 'indicator_streams') }})
        or 'gradient_limit_pct' in (select setting from changed_settings)
    union
    select unnest(['habitat', 'abundance']) as input, unit_group from {{ source('inputs', 'unit_groups') }}
)

select input || ': ' || unit as input from in_units
union
select input || ': ' || unit_group from in_units inner join {{ ref('unit_groups') }} using (unit)
union
select 'marine_survival: ' || stock from survival
union
select 'marine_survival: ' || series from {{ ref('predictor_values') }}
where model = 'euphausiid' and source like 'data/%'
union
select 'marine_survival: ' || series from {{ source('inputs', 'predictors') }}
where predictor in (select site from {{ ref('euphausiids') }})
union
select 'p_inside: ' || series from {{ ref('p_inside') }}
union
select 'p_inside: ' || series from {{ ref('salinity') }} where source not like 'Simpson%'
union
select 'p_inside: ' || series from {{ source('inputs', 'salinity_coefficients') }}
union
select 'stream: ' || stream from {{ ref('int_spawner_smolt') }} where is_users
union
select 'stream: ' || stream from {{ source('inputs', 'spawner_smolt') }}
union
select 'regional fit' from {{ ref('int_spawner_smolt') }}
where is_users and (pooled or stream in (select stream from {{ source('korman_2014', 'table_1') }}))
union
select 'survival index' from {{ ref('stg_index_stocks') }}
where is_users or stock in (select stock from survival)
union
select 'survival index' from {{ source('inputs', 'units') }}
where reference_unit is not null or wild_to_hatchery_ratio is not null
union
select 'stream orders' from {{ source('inputs', 'units') }} where max_rearing_order is not null
{%- for input, table in [
    ('stream orders', 'stream_orders'), ('stream orders', 'survival_scenarios'),
    ('smolt yields', 'smolt_yields'), ('smolt yields', 'regions'),
    ('steelhead', 'steelhead_reaches'), ('steelhead', 'steelhead_stocks'),
] %}
    union
    select '{{ input }}' from {{ source('inputs', table) }}
{%- endfor %}
union
select replace(setting_group, '_', ' ') from changed_settings
where setting_group in ('regional_fit', 'steelhead')
