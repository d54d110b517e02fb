-- Our side of each published figure. `quantity` is its name in the paper's published.csv.
with residuals as (
    unpivot {{ ref('stream_residual_statistics') }} on mar, sdr, r_squared, chi_square
),

-- Noble et al.'s tables are comparable only under their priors.
by_noble as (
    select * from {{ source('settings', 'unit_fit') }} where unit_priors = 'noble'
),

capacities as (
    select
        *,
        unit || ', ' || extent || ' streams, ' as label
    from {{ ref('regional_capacities') }}
)

select curve || ' ' || parameter as quantity, mean as computed from {{ ref('regional_parameters') }}
union all
select curve || ' ' || parameter || ', ' || stream, mean from {{ ref('stream_parameters') }}
union all
select curve || ' ' || name, value from (unpivot {{ ref('regional_fits') }} on dic, pd)
union all
select curve || ' ' || name || ', ' || stream, value from residuals
union all
select curve || ' ' || name || ', mean of streams', avg(value) from residuals group by curve, name
union all
select curve || ' ' || name, sum(value) from residuals where name = 'chi_square' group by curve, name
union all
select curve || ' predictive mean ' || parameter, mean from {{ ref('predictive_parameters') }}
union all
select curve || ' predictive ' || benchmark || ', ' || scenario, q50 from {{ ref('regional_benchmarks') }}
union all
select distinct curve || ' share of streams not viable, ' || scenario, p_not_viable
from {{ ref('regional_benchmarks') }}
union all
select distinct label || 'km', accessible_km from capacities
union all
select distinct label || 'smolts', smolts from capacities
union all
select label || 'adults, ' || scenario, adults from capacities
union all
select stream || ' ' || curve || ' ' || replace(name, '_', ' '), value
from (unpivot {{ ref('single_stream_fits') }} on peak_spawners, peak_smolts)
union all
select format('{} {} {} recruits, cv {:g}, dic', unit, curve, recruit_stage, capacity_cv), dic
from {{ ref('unit_fits') }} semi join by_noble on true
union all
select format('{} {} {}, cv {:g}, mean {}', unit, curve, scenario, capacity_cv, benchmark), mean
from {{ ref('benchmark_sensitivity') }} semi join by_noble on true
