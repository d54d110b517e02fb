-- Each unit's smolt capacity by its habitat: the mean, and the variance of its log.
with estimates as (
    select
        area as unit,
        smolts,
        ln(1 + (smolts_sd / smolts) ^ 2) as log_variance,
        if(is_group, 'habitat_group_goals', 'habitat_goals') as basis
    from {{ ref('int_goal_totals') }}
    where method = 'regression' and smolts > 0

    union all

    select
        unit,
        capacities.smolts,
        regional_mean.sd ^ 2 as log_variance,
        'regional_capacities' as basis
    from {{ ref('regional_capacities') }} as capacities
    inner join {{ ref('regional_parameters') }} as regional_mean
        on regional_mean.curve = 'beverton_holt' and regional_mean.parameter = 'mu_log_beta'
    where capacities.is_rearing_extent and capacities.is_converged and capacities.smolts > 0
)

select estimates.* from estimates
inner join {{ ref('units') }} as units using (unit)
-- Habitat gives whole numbers of coho, so it says nothing of an index or another species.
where units.abundance_type != 'index' and units.species = 'coho'
qualify row_number() over (partition by unit order by basis) = 1
