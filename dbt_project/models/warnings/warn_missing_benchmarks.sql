-- Why a unit has no benchmarks, or none that can be relied on.
select 'unit_fit_not_converged' as code, unit as subject, curve, recruit_stage, capacity_cv
from {{ ref('unit_fits') }}
where outcome = 'not_converged'

union all by name

select 'too_few_broods' as code, unit as subject, observations from {{ ref('unit_fits') }}
where
    is_default and outcome = 'too_few_years'
    and (observations > 0 or unit in (select measured.unit from {{ ref('abundance') }} as measured))

union all by name

select distinct 'no_exploitation' as code, unit as subject from {{ ref('escapement') }}
anti join {{ ref('abundance') }} using (unit)
anti join {{ ref('int_unit_broods') }} using (unit)

union all by name

select 'lower_above_upper' as code, unit as subject, lower_benchmark, upper_benchmark
from {{ ref('int_status_benchmarks') }}
where lower_benchmark > upper_benchmark

union all by name

select 'no_percentiles' as code, unit as subject from {{ ref('int_unit_rules') }}
inner join {{ ref('int_status_benchmarks') }} using (unit)
where benchmark_method = 'percentile' and (benchmark_source in ('fitted', 'none') or is_beyond_record)
