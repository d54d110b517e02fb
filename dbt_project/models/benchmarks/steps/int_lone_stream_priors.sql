-- A stream that no regional fit takes in is fitted alone, as a unit's smolts are.
with streams as (
    select
        stream,
        species,
        max(smolts) as most_smolts
    from {{ ref('spawner_smolt') }}
    cross join {{ source('settings', 'unit_fit') }}
    anti join {{ ref('stream_parameters') }} using (stream)
    where is_usable
    group by stream, species, min_brood_years
    having count(*) >= min_brood_years
)

select
    stream as unit,
    curve,
    'smolt' as recruit_stage,
    weak_capacity_cv as capacity_cv,
    'weak' as capacity_prior,
    true as is_main_prior,
    false as is_noble,
    most_smolts as capacity,
    weak_capacity_cv as capacity_log_sd,
    coalesce(smolt_median, adult_median / usual_survival) as alpha_median,
    coalesce(smolt_log_sd, sqrt(adult_log_sd ^ 2 + marine_survival_log_sd ^ 2)) as alpha_log_sd
from streams
inner join {{ ref('int_alpha_priors') }} using (species)
cross join {{ source('settings', 'unit_fit') }}
