-- Each unit's benchmarks: its own, its percentiles if it asks, or its default fit's medians.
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

record as (
    select
        unit,
        max(compared_parents) as most_parents,
        count(spawners) filter (where is_main_line or not is_cyclic) as years,
        quantile_cont(spawners, 0.25) filter (where is_main_line or not is_cyclic) as lower_percentile,
        quantile_cont(spawners, 0.75) filter (where is_main_line or not is_cyclic) as upper_percentile
    from {{ ref('int_status_metrics') }}
    inner join {{ ref('int_unit_rules') }} using (unit)
    where not is_other_line
    group by unit
),

chosen as (
    select
        *,
        -- Nothing is below zero, so a percentile of zero would never give red.
        lower_percentile > 0 as has_percentiles,
        -- Hatchery fish count here, since the curve has seen them as parents.
        sgen > most_parents and p_not_viable <= 0.5 as is_sgen_unreached,
        case
            when units.lower_benchmark is not null then 'user'
            when rules.benchmark_method = 'percentile' and years >= percentile_years and has_percentiles
                then 'percentile'
            when is_sgen_unreached and has_percentiles and coalesce(rules.benchmark_method, '') != 'fitted'
                then 'beyond_record'
            when p_not_viable is not null then 'fitted'
            else 'none'
        end as choice,
        choice = 'beyond_record' as is_beyond_record,
        if(is_beyond_record, 'percentile', choice) as benchmark_source
    from {{ ref('units') }} as units
    inner join {{ ref('int_unit_rules') }} as rules using (unit)
    left join fitted using (unit)
    left join record using (unit)
    cross join {{ source('settings', 'status') }}
)

-- Where a unit `is_beyond_record`, its percentiles serve the advice, and its status has no benchmarks.
select
    unit,
    benchmark_source,
    is_beyond_record,
    case benchmark_source
        when 'user' then chosen.lower_benchmark when 'percentile' then lower_percentile else sgen
    end as lower_benchmark,
    case benchmark_source
        when 'user' then chosen.upper_benchmark when 'percentile' then upper_percentile
        else upper_share_of_smsy * smsy
    end as upper_benchmark,
    case when benchmark_source = 'fitted' then chosen.p_not_viable end as p_not_viable,
    -- These two are of the fit, whichever benchmarks the unit has.
    chosen.p_not_viable > 0.5 as cannot_replace_itself,
    is_sgen_unreached and benchmark_source != 'fitted' as is_smsy_set_aside,
    sgen,
    smsy,
    other_curves
from chosen
