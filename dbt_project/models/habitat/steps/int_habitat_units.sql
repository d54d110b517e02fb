-- What each unit's goals rest on: its own values where it states them, and the defaults elsewhere.
with units as (
    select * from {{ ref('units') }}
    semi join {{ ref('int_habitat') }} using (unit)
),

chosen as (
    select
        units.unit,
        case when not units.is_mixed_species then units.species end as species,
        fallback.species as bundled_species,
        coalesce(own.calibration, region.calibration, fallback.calibration) as calibration,
        {%- for name in fishway.life_history() %}
            coalesce(stated.{{ name }}, defaults.{{ name }}) as {{ name }},
        {%- endfor %}
        nullif(concat_ws(
            ', ',
            {%- for name in fishway.life_history() %}
                case when stated.{{ name }} is null then '{{ name }}' end,
            {%- endfor %}
            case when coalesce(own.calibration, region.calibration) is null then 'calibration' end
        ), '') as defaults_used,
        -- The bundled indicators are of the bundled calibration's species.
        case
            when units.is_mixed_species then null
            when units.species = bundled_species or indicators.is_users then indicators.indicator
        end as indicator,
        indicators.smolts_per_km,
        indicators.sd_smolts_per_km
    from units
    cross join {{ source('settings', 'habitat') }} as defaults
    cross join {{ source('defaults', 'calibration') }} as fallback
    left join {{ ref('stg_units') }} as stated using (unit)
    left join {{ ref('habitat_regressions') }} as own on stated.calibration = own.calibration
    left join (
        select distinct
            region,
            calibration
        from {{ ref('stg_smolt_yields') }}
        semi join {{ ref('habitat_regressions') }} using (calibration)
    ) as region on stated.calibration = region.region
    left join {{ ref('stg_indicator_streams') }} as indicators using (indicator)
)

select
    chosen.*,
    -- Smolts for each km differ by species, so a regression serves only its own.
    chosen.species = coalesce(calibration_species, bundled_species) as has_regression,
    (1 + males_per_female) / (egg_to_fry_survival * fry_to_smolt_survival * fecundity) as spawners_per_smolt,
    regressions.* exclude (calibration, adjusted_r_squared, source),
    case when has_regression is not true and indicator is null then 'calibration_of_another_species' end
        as reason
from chosen
inner join {{ ref('habitat_regressions') }} as regressions using (calibration)
left join (
    select distinct
        calibration,
        calibration_species
    from {{ ref('int_yield_streams') }}
) using (calibration)
