-- The fits that each unit calls for, with the priors of Noble et al. 2014.
with broods as (
    select * from {{ ref('brood_table') }}
    unpivot include nulls (recruits for recruit_stage in (recruits as adult, smolts as smolt))
),

series as (
    select
        unit,
        recruit_stage,
        count(*) filter (where left_out_reason is null and recruits > 0) as brood_years,
        max(recruits) filter (where left_out_reason is null and recruits > 0) as most_recruits
    from broods
    group by all
    having recruit_stage = 'adult' or brood_years > 0
),

habitat as (
    select
        unit,
        smolts,
        'habitat_goals' as basis
    from {{ ref('habitat_goals') }}
    where method = 'regression'
    union all
    select
        unit_group as unit,
        smolts,
        'habitat_group_goals' as basis
    from {{ ref('habitat_group_goals') }}
    where method = 'regression'
    union all
    select
        unit,
        smolts,
        'regional_capacities' as basis
    from {{ ref('regional_capacities') }}
    where is_rearing_extent and is_converged
),

-- Habitat gives whole numbers of coho, so it says nothing of an index or another species.
capacities as (
    select habitat.* from habitat
    inner join {{ ref('units') }} as units using (unit)
    where smolts > 0 and units.abundance_type = 'absolute' and units.species = 'coho'
    qualify row_number() over (partition by unit order by basis) = 1
),

survivals as (
    select
        unit,
        nullif(avg(marine_survival), 0) as mean_survival
    from {{ ref('escapement') }}
    where left_out_reason is null
    group by unit
)

select
    unit,
    recruit_stage,
    brood_years,
    brood_years >= min_brood_years as is_long_enough,
    coalesce(capacities.basis, 'weak') as capacity_prior,
    coalesce(
        capacities.smolts
        * case recruit_stage when 'smolt' then 1 else coalesce(mean_survival, historical_marine_survival) end,
        most_recruits
    ) as capacity,
    capacity_cv,
    capacities.basis is null or capacity_cv = default_capacity_cv as is_default_prior,
    alpha_min,
    case recruit_stage when 'smolt' then smolt_alpha_max else adult_alpha_max end as alpha_max,
    precision_min,
    precision_max
from series
cross join {{ source('settings', 'unit_fit') }}
left join capacities using (unit)
left join survivals using (unit)
cross join unnest(case
    when capacities.basis is null then [weak_capacity_cv]
    else list_distinct([narrow_capacity_cv, default_capacity_cv, wide_capacity_cv])
end) as cvs (capacity_cv)
