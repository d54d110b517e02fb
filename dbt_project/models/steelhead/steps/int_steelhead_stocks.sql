-- Equation numbers are those of Tautz et al. 1992.
with stated as (
    {{ fishway.revised(source('tautz_1992', 'table_5'), source('inputs', 'steelhead_stocks'), 'stock') }}
),

areas as (
    select
        stock,
        count(*) as reaches,
        -- One reach that cannot be measured leaves the total unknown, not smaller.
        {%- for name in ['length_km', 'total_area_m2', 'usable_area_m2'] %}
            case when count({{ name }}) = count(*) then sum({{ name }}) end as {{ name }},
        {%- endfor %}
    from {{ ref('steelhead_reaches') }}
    where left_out_reason is null
    group by stock
),

biology as (
    select
        stock,
        coalesce(reaches, 0) as reaches,
        areas.* exclude (stock, reaches),
        alkalinity_mg_l,
        settings.*,
        coalesce(
            stated.smolt_age_years,
            smolt_growth_mm / growth_increment_mm,
            smolt_age_scale * smolt_age_daily_factor ^ growing_season_days -- Equation 10
        ) as smolt_age_years,
        coalesce(
            -- 21
            fecundity_correction * steelhead_female_share
            * exp(fecundity_intercept + fecundity_slope * ln(female_length_mm)),
            stated.eggs_per_fish
        ) as eggs_per_fish
    from areas
    full join stated using (stock)
    cross join {{ source('settings', 'steelhead') }} as settings
)

select
    stock,
    reaches,
    length_km,
    total_area_m2,
    usable_area_m2,
    length_km * standard_adults_per_km as adults_by_length,
    total_area_m2 / standard_total_area_m2 * standard_smolts * steelhead_marine_survival
        as adults_by_total_area,
    usable_area_m2 / standard_usable_area_m2 * standard_smolts * steelhead_marine_survival
        as adults_by_usable_area,
    smolt_age_years,
    eggs_per_fish,
    (alkalinity_mg_l / standard_alkalinity_mg_l) ^ alkalinity_exponent as nutrient_adjustment, -- 4 and 5
    case
        when space_intercept + space_slope * least(smolt_age_years, standard_smolt_age_years) > 0
            then
                (space_intercept + space_slope * standard_smolt_age_years)
                / (space_intercept + space_slope * smolt_age_years)
    end as space_adjustment, -- 7
    usable_area_m2 / standard_usable_area_m2 * standard_smolts * nutrient_adjustment * space_adjustment
        as smolts,
    smolts * steelhead_marine_survival as adults,
    exp(-annual_parr_mortality * smolt_age_years) as fry_to_smolt_survival, -- 20
    eggs_per_fish * steelhead_egg_to_fry_survival * fry_to_smolt_survival * steelhead_marine_survival
        as recruits_per_spawner,
    case when recruits_per_spawner > 1 then 1 - 1 / recruits_per_spawner end as umsy, -- 11
    1 - (1 - umsy) ^ 2 as beverton_holt_a, -- 12
    adults * (beverton_holt_a - 1 + sqrt(1 - beverton_holt_a)) / beverton_holt_a as smsy, -- 13
    adults * (1 - sqrt(1 - beverton_holt_a)) / beverton_holt_a as recruits_at_msy, -- 14
    [
        case when usable_area_m2 is null then 'no_usable_area' end,
        case when alkalinity_mg_l is null then 'no_alkalinity' end,
        case when space_adjustment is null then 'no_smolt_age' end,
        case when eggs_per_fish is null then 'no_eggs' end,
        case when recruits_per_spawner <= 1 then 'cannot_replace_itself' end
    ] as codes
from biology
