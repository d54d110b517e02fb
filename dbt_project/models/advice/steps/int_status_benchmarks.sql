-- The benchmarks that status uses: a unit's own, its percentiles if it asks, or its default fit's medians.
with curves as (
    select
        unit,
        curve,
        fits.is_default,
        fits.capacity_prior = 'weak' as is_by_counts,
        max(q50) filter (where benchmark = 'sgen') as sgen,
        max(q50) filter (where benchmark = 'smsy') as smsy,
        max(p_not_viable) as p_not_viable
    from {{ fishway.result('unit_posteriors', 'benchmarks') }}
    inner join {{ fishway.result('unit_posteriors', 'fits') }} as fits
        using (unit, curve, recruit_stage, capacity_cv)
    where scenario = 'historical' and fits.is_converged and (fits.is_default_prior or is_by_counts)
    group by all
),

fitted as (
    select
        unit,
        max(sgen) filter (where is_default) as sgen,
        max(smsy) filter (where is_default) as smsy,
        max(p_not_viable) filter (where is_default) as p_not_viable,
        list({ 'curve': curve, 'sgen': sgen, 'smsy': smsy } order by curve, is_by_counts)
        filter (where not is_default) as other_curves
    from curves
    group by unit
),

percentiles as (
    select
        unit,
        quantile_cont(natural_spawners, 0.25) as lower_percentile,
        quantile_cont(natural_spawners, 0.75) as upper_percentile
    from {{ ref('escapement') }}
    inner join {{ ref('int_unit_rules') }} using (unit)
    cross join {{ source('settings', 'status') }}
    where
        benchmark_method = 'percentile' and left_out_reason is null and spawners is not null
        and (return_year % generation_years = main_line or not (has_two_lines or is_cyclic))
    group by unit, percentile_years
    -- Nothing is below zero, so such a benchmark would never give red.
    having count(*) >= percentile_years and lower_percentile > 0
)

select
    unit,
    case
        when units.lower_benchmark is not null then 'user'
        when lower_percentile is not null then 'percentile'
        when fitted.p_not_viable is not null then 'fitted'
        else 'none'
    end as benchmark_source,
    coalesce(units.lower_benchmark, lower_percentile, fitted.sgen) as lower_benchmark,
    coalesce(units.upper_benchmark, upper_percentile, upper_share_of_smsy * fitted.smsy) as upper_benchmark,
    case when benchmark_source = 'fitted' then fitted.p_not_viable end as p_not_viable,
    fitted.other_curves
from {{ ref('units') }} as units
cross join {{ source('settings', 'status') }}
left join fitted using (unit)
left join percentiles using (unit)
