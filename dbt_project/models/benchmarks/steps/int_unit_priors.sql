-- The fits that each unit calls for, with their priors.
with broods as (
    select * from {{ ref('int_broods') }}
    unpivot include nulls (recruits for recruit_stage in (recruits as adult, smolts as smolt))
),

series as (
    select
        unit,
        recruit_stage,
        count(*) filter (where reason is null and recruits > 0) as brood_years,
        max(recruits) filter (where reason is null and recruits > 0) as most_recruits
    from broods
    group by all
    having recruit_stage = 'adult' or brood_years > 0
),

settings as (
    select
        *,
        unit_priors = 'noble' as is_noble,
        (
            select list(listed.setting) from {{ source('settings', 'listed') }} as listed
            where listed.is_changed
        ) as changed
    from {{ source('settings', 'unit_fit') }}
),

survivals as (
    select
        unit,
        nullif(avg(marine_survival), 0) as mean_survival,
        geomean(nullif(marine_survival, 0)) as median_survival
    from {{ ref('escapement') }}
    where left_out_reason is null
    group by unit
),

capacity_priors as (
    select
        unit,
        basis as capacity_prior,
        smolts,
        log_variance,
        unnest(list_distinct([narrow_capacity_cv, default_capacity_cv, wide_capacity_cv])) as capacity_cv
    from {{ ref('int_habitat_capacities') }}
    cross join settings

    union all by name

    select
        unit,
        'weak' as capacity_prior,
        weak_capacity_cv as capacity_cv
    from {{ ref('units') }}
    cross join settings
    where not (is_noble and unit in (select mapped.unit from {{ ref('int_habitat_capacities') }} as mapped))
),

fits as (
    select
        *,
        capacity_prior = 'weak' as is_weak,
        recruit_stage = 'adult' as is_adult,
        coalesce(if(is_noble, mean_survival, median_survival), usual_survival) as survival,
        if(median_survival is null, marine_survival_log_sd ^ 2, 0) as survival_variance,
        -- Streams' smolts set alpha where habitat sets capacity, and where recruits are smolts.
        smolt_median is not null and not (is_weak and is_adult) as is_alpha_by_streams
    from series
    inner join {{ ref('units') }} using (unit)
    inner join capacity_priors using (unit)
    inner join {{ ref('int_alpha_priors') }} using (species)
    left join survivals using (unit)
    cross join settings
)

select
    unit,
    curve,
    recruit_stage,
    capacity_cv,
    capacity_prior,
    brood_years,
    generation_years,
    brood_years >= min_brood_years as is_long_enough,
    is_weak or capacity_cv = default_capacity_cv as is_main_prior,
    is_noble,
    if(
        is_weak,
        most_recruits,
        smolts * if(is_adult, survival, 1) * if(is_noble, 1, exp(-log_variance / 2))
    ) as capacity,
    if(
        is_weak or is_noble,
        capacity_cv,
        sqrt(capacity_cv ^ 2 + log_variance + if(is_adult, survival_variance, 0))
    ) as capacity_log_sd,
    if(is_alpha_by_streams, smolt_median * survival, adult_median)
    / if(is_adult, 1, survival) as alpha_median,
    sqrt(
        if(is_alpha_by_streams, smolt_log_sd, adult_log_sd) ^ 2
        + if(is_alpha_by_streams or is_adult, 0, survival_variance)
    ) as alpha_log_sd,
    -- The bounds are Noble's priors. They hold for the others only where the user has set them.
    {%- for name in ['alpha_min', 'precision_min', 'precision_max'] %}
        case when is_noble or '{{ name }}' in changed then {{ name }} end as {{ name }},
    {%- endfor %}
    case
        when is_noble or recruit_stage || '_alpha_max' in changed
            then if(is_adult, adult_alpha_max, smolt_alpha_max)
    end as alpha_max
from fits
