bundled_names:
  steelhead_stock: [tautz_1992/table_5.stock]

tables:
  steelhead_reaches:
    about: The reaches in which a steelhead stock rears.
    key: [stock, reach]
    excludable: true
    columns:
      stock: &stock {type: name, names: steelhead_stock, about: The steelhead stock.}
      reach: {type: name, names: segment, about: The reach's name or number. The bundled ones are numbered as in Appendix 1., synonyms: [reach_id]}
      length_km: {type: number, required: true, min: 0, max: 10000, about: Its length., synonyms: [km]}
      lower_catchment_km2: {type: number, required: true, min: 0, about: The area that drains to its lower end.}
      upper_catchment_km2: {type: number, required: true, min: 0, at_most: lower_catchment_km2, about: The area that drains to its upper end.}
      water_yield: {type: number, required: true, above: 0, max: 100, about: "Mean annual discharge, in m³/s for each 100 km²."}
      low_flow_pct: {type: number, required: true, min: 0, max: 1000, about: "Mean flow in the critical summer month, as a percentage of mean annual discharge."}
      stream: {type: text, about: The stream that it is part of.}
      stream_order: {type: integer, min: 1, max: 15, about: Strahler order., synonyms: [order]}

  steelhead_stocks:
    about: What sets a steelhead stock's productivity. Smolt age comes from the first of its three columns that has a value, and eggs from the first of their two.
    key: [stock]
    columns:
      stock: *stock
      alkalinity_mg_l: {type: number, above: 0, max: 1000, about: Total alkalinity at summer low flow., synonyms: [alkalinity]}
      smolt_age_years: {type: number, min: 1.1, max: 8, about: Mean smolt age., synonyms: [smolt_age]}
      growth_increment_mm: {type: number, min: 15, max: 120, about: Length that parr add in a year.}
      growing_season_days: {type: number, min: 1, max: 320, about: Days a year above 7 °C., synonyms: [growing_season]}
      female_length_mm: {type: number, min: 300, max: 1300, about: Mean length of females.}
      eggs_per_fish: {type: count, above: 0, about: "Eggs for each spawner of either sex: half the fecundity."}

settings:
  steelhead:
    standard_smolts: {type: count, min: 10, default: 7500, about: "Smolts at capacity in the standard stream, the Keogh."}
    standard_usable_area_m2: {type: number, min: 100, default: 129400, about: Its usable area.}
    standard_total_area_m2: {type: number, min: 100, default: 236500, about: "Its wetted area: 25 km by 9.46 m."}
    standard_adults_per_km: {type: number, above: 0, max: 10000, default: 40, about: Its adults at capacity for each km.}
    standard_alkalinity_mg_l: {type: number, above: 0, max: 1000, default: 16, about: Its total alkalinity.}
    standard_smolt_age_years: {type: number, min: 1.1, max: 8, default: 2.8, about: Its mean smolt age.}
    steelhead_egg_to_fry_survival: {type: rate, above: 0, default: 0.1, about: Its egg-to-fry survival.}
    steelhead_marine_survival: {type: rate, above: 0, default: 0.14, about: Its smolt-to-adult survival.}
    annual_parr_mortality: {type: number, above: 0, max: 5, default: 0.7174, about: "Its instantaneous mortality from fry to smolt at MSY, a year (equation 20)."}
    width_coefficient: {type: number, above: 0, max: 100, default: 5.42, about: Width in m at a discharge of 1 m³/s (equation 1).}
    width_exponent: {type: number, above: 0, max: 1, default: 0.523, about: The power of discharge in that equation.}
    usable_width_intercept: {type: number, min: 0, max: 5, default: 2.39, about: "The constant of equation 3, for usable width."}
    usable_width_discharge_slope: {type: number, min: -2, max: 2, default: -0.275, about: Its slope on log discharge.}
    usable_width_low_flow_slope: {type: number, min: -2, max: 2, default: -0.4, about: Its slope on log low flow.}
    alkalinity_exponent: {type: number, min: 0, max: 2, default: 0.5, about: Standing crop grows as this power of alkalinity (equation 4).}
    space_intercept: {type: number, min: -10, max: 10, default: -1.31, about: "The constant of equation 7, for the space that a smolt needs."}
    space_slope: {type: number, above: 0, max: 10, default: 1.24, about: Its slope on smolt age.}
    smolt_age_scale: {type: number, above: 0, max: 50, default: 8.16, about: Smolt age with no growing season (equation 10).}
    smolt_age_daily_factor: {type: number, above: 0, max: 1, default: 0.9938, about: What each day of growing season multiplies it by.}
    smolt_growth_mm: {type: number, min: 30, max: 400, default: 137.5, about: Steady growth needed to become a smolt. The middle of the paper's 135 to 140.}
    fecundity_intercept: {type: number, min: -20, max: 20, default: -5.156, about: "The constant of equation 21, for log eggs."}
    fecundity_slope: {type: number, min: 0, max: 5, default: 2.099, about: Its slope on log length.}
    fecundity_correction: {type: number, above: 0, max: 5, default: 1, about: Multiplies eggs from length. The paper used 0.824 for lengths of angled fish.}
    steelhead_female_share: {type: rate, above: 0, default: 0.5, about: "The share of spawners that are female, for eggs from length."}
