bundled_names:
  scenario: [defaults/survival_scenarios.scenario]
  rule: [defaults/harvest_rules.rule]

tables:
  survival_scenarios:
    about: Future marine survivals, for benchmarks and harvest projections. Yours add to 2.5%, 5% and 10%.
    key: [scenario]
    excludable: true
    columns:
      scenario: {type: name, about: Its name. `historical` and `recent_productivity` are kept for the fits to adult recruits.}
      marine_survival: {type: rate, required: true, above: 0, about: Adults for each smolt., synonyms: [survival]}

  productivity_priors:
    about: The log-normal prior on alpha, in adults for each spawner at low density. Five species are bundled, and any other takes a wider prior that spans them.
    key: [species]
    columns:
      species: {type: name, refers: true, about: The species.}
      alpha_median: {type: number, filled: true, min: 0.5, max: 50, about: Its median.}
      alpha_log_sd: {type: number, filled: true, min: 0.05, max: 3, about: The SD of its log.}

  harvest_rules:
    about: Harvest rules to project. A fixed rule is one row; an abundance-based rule has a row for each step. Below its first step a rule takes nothing.
    key: [rule, from_adults_per_km]
    excludable: true
    columns:
      rule: {type: name, about: The rule's name.}
      from_adults_per_km: {type: number, min: 0, default: 0, about: The step starts when the mixed stock's return reaches this many adults for each km of habitat.}
      harvest_rate: {type: rate, required: true, about: The share of the return that is taken., synonyms: [exploitation_rate]}

  harvest_caps:
    about: Limits on a unit's harvest, in tiers of abundance as the Pacific Salmon Treaty sets them. The tier that holds the median forecast applies. Where it has a rate and a goal, both hold. Below the first tier nothing is taken.
    key: [unit, from_abundance]
    vital_words: [er, rate, exploitation, harvest, cap, ceiling, limit, max, maximum, min, minimum, goal, target, escapement, spawners, abundance, run, return, forecast, threshold]
    excludable: true
    columns:
      unit: {type: name, refers: true, about: The unit or group., synonyms: [management_unit, conservation_unit]}
      from_abundance: {type: count, default: 0, about: The return at which the tier starts., synonyms: [min_abundance]}
      max_exploitation_rate: {type: rate, about: Its greatest rate., synonyms: [exploitation_rate, max_er, cap, er_cap, ceiling, er_ceiling]}
      escapement_goal: {type: count, about: The spawners that it must leave., synonyms: [goal]}

  settings:
    about: Priors, standards and other single values. Give a row for each that you want to change.
    key: [setting]
    columns:
      setting: {type: text, about: A name from the lists below., synonyms: [name]}
      value: {type: text, filled: true, about: Its new value.}

settings:
  unit_fit:
    unit_priors: {type: choice, choices: [species, noble], default: species, about: "`species` has a log-normal prior on alpha and autocorrelated errors. `noble` has Noble et al.'s uniform priors and independent errors, and always trusts habitat."}
    min_drift_broods: {type: integer, min: 10, max: 100, default: 12, about: Usable brood years that a drifting productivity needs.}
    min_brood_years: {type: integer, min: 4, max: 100, default: 8, about: Usable brood years that a unit's fit needs.}
    alpha_min: {type: number, above: 0, max: 5, default: 0.05, at_most: adult_alpha_max, about: "Lower end of Noble's uniform prior on alpha. This and the next four bound the species priors too, if you change them."}
    smolt_alpha_max: {type: number, min: 10, max: 10000, default: 200, about: "Its upper end, in smolts for each spawner."}
    adult_alpha_max: {type: number, min: 1, max: 1000, default: 13, about: "Its upper end, in adults for each spawner."}
    precision_min: {type: number, above: 0, default: 0.01, at_most: precision_max, about: Lower end of the uniform prior on the residual precision.}
    precision_max: {type: number, above: 0, default: 10, about: "Its upper end. 10 keeps sigma above 0.32."}
    historical_marine_survival: {type: rate, above: 0, default: 0.065, about: "Turns smolt capacity into adults, for a unit with no marine survival of its own."}
    marine_survival_log_sd: {type: number, min: 0, max: 2, default: 0.5, about: The SD of its log. It widens the priors that rest on it.}
    narrow_capacity_cv: {type: number, above: 0, max: 5, default: 0.1, about: SD of the narrowest log-normal prior on capacity from habitat. The species priors add the habitat estimate's own.}
    default_capacity_cv: {type: number, above: 0, max: 5, default: 0.3, about: That of the prior behind the default benchmarks.}
    wide_capacity_cv: {type: number, above: 0, max: 5, default: 0.6, about: That of the widest.}
    weak_capacity_cv: {type: number, above: 0, max: 5, default: 1, about: "That of the prior that ignores habitat, centred on the unit's largest recruitment."}
    default_curve: {type: choice, choices: [automatic, beverton_holt, logistic_hockey_stick, ricker], default: automatic, about: "The curve behind the default benchmarks. `automatic` is Ricker, or the hockey stick under a habitat prior or Noble's priors."}
  season:
    season: {type: year, about: "The year that advice is wanted for. Forecasts are current, and statuses stale, by it. Unless you set it, it follows your latest counts."}
  status:
    default_abundance_type: {type: choice, choices: [absolute, population, index], default: absolute, about: "The `abundance_type` of units that state none. `absolute` is a whole conservation unit. A total of streams is still an index, and the papers' units absolute."}
    absolute_lower_spawners: {type: count, default: 1500, at_most: absolute_upper_spawners, about: An absolute abundance below this is red.}
    absolute_upper_spawners: {type: count, default: 10000, about: One below this is never green.}
    upper_share_of_smsy: {type: number, min: 0.1, max: 2, default: 0.8, about: A fitted upper benchmark is this share of Smsy.}
    green_buffer: {type: number, min: 1, max: 3, default: 1.1, about: Green needs this multiple of the upper benchmark.}
    high_confidence_probability: {type: rate, min: 0.5, default: 0.8, about: "With fitted benchmarks, high confidence needs the colour to be this likely."}
    percentile_years: {type: integer, min: 5, max: 100, default: 20, about: Counted years that percentile benchmarks need.}
    long_trend_years: {type: integer, min: 1, max: 100, default: 15, about: Observed years that a long trend needs.}
    red_long_trend_pct: {type: number, min: 5, max: 100, default: 79, about: A long trend below this is red.}
    green_long_trend_pct: {type: number, min: 100, max: 10000, default: 233, about: One of this or more is green.}
    red_change_pct: {type: number, min: -100, max: -1, default: -70, about: A three-generation change below this is red.}
  harvest:
    risk_tolerance: {type: rate, above: 0, max: 0.99, default: 0.25, about: The greatest chance of ending below the lower benchmark that advice allows.}
    red_max_rate: {type: rate, default: 0.1, about: The greatest rate that is advised for a red unit.}
    status_ramp: {type: flag, default: false, about: "`yes` lowers the advised rate in a straight line, from Umsy at the upper benchmark to 0 at the lower."}
    member_caps_bind_groups: {type: flag, default: true, about: "Whether a group's advice keeps within its members' caps, those for red status included."}
    implementation_error_sd: {type: number, min: 0, max: 2, default: 0, about: "The SD of the logit of the rate really fished, about the one intended. At a rate of 50%, 0.4 is about 10 points."}
  simulation:
    trials: {type: integer, min: 1, max: 20000, default: 500, about: Trials of each reconstruction and projection.}
    few_populations: {type: integer, min: 1, max: 1000, default: 10, at_most: many_populations, about: Populations in the first reconstruction.}
    many_populations: {type: integer, min: 1, max: 1000, default: 90, about: "Populations in the second, and in the projected fishery."}
    simulated_generation_years: {type: integer, min: 1, max: 10, default: 3, about: Years from spawning to return.}
    projection_generations: {type: integer, min: 2, max: 1000, default: 20, about: Generations projected. The second half of them are scored.}
    freshwater_noise: {type: number, min: 0, max: 5, default: 1, about: Multiplies the fitted sigma. 0 turns freshwater noise off.}
    marine_log_sd: {type: number, min: 0, max: 3, default: 0, about: "Year-to-year SD of log marine survival in projections, shared by all streams."}
    lost_spawners_per_km: {type: number, min: 0, max: 1000, default: 1, about: A projected stream is lost if its spawners end below this.}
