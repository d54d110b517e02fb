with members as (
    select unit as area, unit from {{ ref('int_habitat_units') }}
    union all
    select unit_group as area, unit from {{ ref('unit_groups') }}
),

listed as (
    select area, count(*) as n from {{ ref('habitat') }}
    inner join members using (unit)
    where is_goal_limit
    group by area
),

-- The papers take streams as independent, and then divide the SD of a total by the root of their number.
as_printed as (
    select
        area,
        method,
        area || ' ' || method as label,
        sum(smolts) as smolts,
        sum(spawners) as spawners,
        sqrt(sum(smolts_sd ^ 2)) as independent_sd,
        independent_sd / sqrt(n) as standard_error,
        -- Student's t for 95%, by its series in the degrees of freedom.
        (1.959964 + 2.372272 / (n - 1) + 2.8225 / (n - 1) ^ 2) * standard_error * sum(spawners) / sum(smolts)
            as margin
    from {{ ref('stream_goals') }}
    inner join members using (unit)
    inner join listed using (area)
    group by area, method, n
),

returns as (
    select area, method, marine_survival, sum(adults) as adults, sum(spawners) as spawners
    from {{ ref('habitat_harvest') }}
    inner join members using (unit)
    group by all
    union all
    select stream_id, method, value, smolts * value, spawners
    from {{ ref('stream_goals') }}
    inner join {{ ref('stg_sensitivity_values') }} on parameter = 'marine_survival'
),

printed_smolts as (
    select goals.unit, goals.method, published.published / goals.smolts as scale, goals.spawners
    from {{ ref('habitat_goals') }} as goals
    inner join {{ ref('stg_published') }} as published
        on published.quantity = goals.unit || ' ' || goals.method || ' smolts'
    where published.location like 'Table%'
),

left_out as (
    select
        goals.stream_id, goals.spawners / goals.smolts as spawners_per_smolt,
        {{ fishway.regression_smolts('goals.accessible_km') }} as smolts
    from {{ ref('stream_goals') }} as goals
    inner join {{ ref('smolt_yields') }} as yields using (stream_id)
    inner join
        {{ ref('int_regressions') }}
        on omitted_region = yields.region and omitted_stream = yields.stream
    where goals.method = 'regression'
)

select concat_ws(' ', stream_id, method, name) as quantity, value as computed
from (unpivot {{ ref('stream_goals') }} on smolts, smolts_sd, fry, eggs, spawners)
{%- for name, value in {
    'smolts': 'smolts',
    'spawners': 'spawners',
    'smolts_sd if streams were independent': 'independent_sd',
    "smolts, the papers'' standard error": 'standard_error',
    "spawners, the papers'' lower limit": 'spawners - margin',
    "spawners, the papers'' upper limit": 'spawners + margin',
}.items() %}
    union all
    select label || ' {{ name }}', {{ value }} from as_printed
{%- endfor %}
union all
select format('{} {} return at survival {:g}', area, method, marine_survival), adults from returns
union all
select format('{} {} harvest rate at survival {:g}', area, method, marine_survival), 1 - spawners / adults
from returns
union all
select area || ' ' || method || ' spawners at ' || scenario, sum(spawners)
from {{ ref('habitat_sensitivity') }}
inner join members using (unit)
group by area, method, scenario
union all
select unit || ' ' || method || ' change at ' || scenario, change from {{ ref('habitat_sensitivity') }}
union all
select unit || ' ' || method || ' spawners from the printed smolts', scale * spawners from printed_smolts
union all
select unit || ' ' || method || ' spawners from the printed smolts at ' || scenario, scale * tried.spawners
from {{ ref('habitat_sensitivity') }} as tried
inner join printed_smolts using (unit, method)
union all
select stream_id || ' left-out smolts', smolts from left_out
union all
select stream_id || ' left-out spawners', smolts * spawners_per_smolt from left_out
union all
select concat(calibration, ' without ' || nullif(omitted_stream, ''), ' ', name), value
from (
    unpivot (select * replace (streams::double as streams) from {{ ref('int_regressions') }})
    on columns(* exclude (calibration, omitted_region, omitted_stream, source, is_fitted))
)
union all
select test || ', ' || name, value
from (unpivot {{ ref('region_tests') }} on sum_of_squares, error_sum_of_squares, f_ratio, p_value)
union all
select region_group || ' ' || name, value
from (unpivot {{ ref('region_means') }} on columns(* exclude (region_group)))
