-- The benchmarks that status uses: a unit's own, or else the medians of its default fit.
with fitted as (
    select
        unit,
        max(q50) filter (where benchmark = 'sgen') as sgen,
        max(q50) filter (where benchmark = 'smsy') as smsy,
        max(p_not_viable) as p_not_viable
    from {{ fishway.result('unit_benchmark_draws', 'summaries') }}
    inner join {{ ref('unit_fits') }} using (unit, curve, recruit_stage, capacity_cv)
    where is_default and is_converged
    group by unit
)

select
    unit,
    units.abundance_type = 'absolute' as is_absolute,
    units.is_mixed_species,
    case
        when units.lower_benchmark is not null then 'user'
        when fitted.p_not_viable is not null then 'fitted'
        else 'none'
    end as benchmark_source,
    coalesce(units.lower_benchmark, fitted.sgen) as lower_benchmark,
    coalesce(units.upper_benchmark, settings.upper_share_of_smsy * fitted.smsy) as upper_benchmark,
    case when benchmark_source = 'fitted' then fitted.p_not_viable end as p_not_viable
from {{ ref('units') }} as units
cross join {{ source('settings', 'status') }} as settings
left join fitted using (unit)
