-- For each species and curve, the log-normal priors on alpha: in adults, and for coho in smolts too.
with by_species as (
    {{ fishway.revised(
        source('defaults', 'productivity_priors'), source('inputs', 'productivity_priors'), 'species'
    ) }}
),

any_species as (
    select
        geomean(alpha_median) as alpha_median,
        sqrt(avg(alpha_log_sd ^ 2) + var_samp(ln(alpha_median))) as alpha_log_sd
    from {{ source('defaults', 'productivity_priors') }}
),

-- An unmonitored stream of the user's region, where that fit is sound and of coho.
regional as (
    select
        curve,
        q50 as alpha_median,
        ln(q975 / q025) / (2 * 1.959964) as alpha_log_sd
    from {{ ref('predictive_parameters') }}
    where parameter = 'alpha' and is_converged and 'coho' in (
        select pooled.species from {{ ref('spawner_smolt') }} as pooled
        where pooled.is_in_regional_fit
    )
)

select
    species,
    curve,
    coalesce(by_species.alpha_median, any_species.alpha_median) as adult_median,
    coalesce(by_species.alpha_log_sd, any_species.alpha_log_sd) as adult_log_sd,
    case when species = 'coho' then coalesce(regional.alpha_median, korman.alpha_median) end as smolt_median,
    -- A few streams that happen to be alike do not show that all are.
    case when species = 'coho' then greatest(regional.alpha_log_sd, korman.alpha_log_sd) end as smolt_log_sd,
    case species when 'steelhead' then steelhead_marine_survival else historical_marine_survival end
        as usual_survival
from {{ ref('stg_species') }}
cross join {{ source('defaults', 'smolt_productivity') }} as korman
cross join any_species
cross join {{ source('settings', 'unit_fit') }}
cross join {{ source('settings', 'steelhead') }}
left join by_species using (species)
left join regional using (curve)
