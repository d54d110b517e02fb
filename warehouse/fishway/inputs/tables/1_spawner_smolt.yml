bundled_names:
  monitored_stream: [korman_2014/table_1.stream, bocking_2004/table_3.stream]

tables:
  spawner_smolt:
    about: Spawners counted in a stream, and the smolts that they produced. These drive the regional fits.
    key: [stream, brood_year]
    species_of: [unit, stream]
    excludable: true
    columns:
      stream: {type: name, names: monitored_stream, about: The stream., synonyms: [stream_name, creek, river, system, watershed, population]}
      brood_year: {type: year, about: The year in which the parents spawned., synonyms: [brood, brood_yr, by, year]}
      spawners: {type: count, required: true, about: Spawners of both sexes., synonyms: [spawner, spawner_count, escapement, esc, adults]}
      smolts: {type: count, required: true, about: Smolts of all ages from that brood., synonyms: [smolt, smolt_count, smolt_yield, recruits]}
      accessible_km: {type: number, above: 0, once_per: stream, about: Length of rearing habitat. A stream without one is left out of the regional fits., synonyms: [km, length_km, stream_km, stream_length_km, accessible_length_km, habitat_km]}
      unit: {type: name, once_per: stream, about: "The unit that the stream lies in, which joins it to its habitat."}
      pooled: {type: flag, once_per: stream, about: "`no` keeps the stream out of the regional fits. It still gets fits of its own."}

  smolt_counts:
    about: Smolts by the year in which they left. They forecast the returns of their unit, and are paired with their parents, from `spawner_smolt`, from the stream's own or NuSEDS count, or from the spawners of a unit with the stream's name. A brood needs a count, even 0, at each age that holds over 5% of the stream's smolts.
    key: [stream, smolt_year, age]
    species_of: [unit, stream]
    excludable: true
    columns:
      stream: {type: name, names: monitored_stream, about: The stream., synonyms: [stream_name, creek, river, system, watershed, population]}
      smolt_year: {type: year, about: The year in which they went to sea., synonyms: [year, outmigration_year, migration_year, ocean_entry_year]}
      age: {type: integer, min: 0, max: 7, may_be_empty: true, about: "Winters in fresh water since they emerged: 1 for coho that leave two years after their brood year. With none, the stream's usual ages serve, or else the `smolt_age` of its species.", synonyms: [smolt_age, freshwater_age]}
      smolts: {type: count, required: true, about: Smolts that left., synonyms: [smolt, smolt_count, smolt_yield]}
      accessible_km: {type: number, above: 0, once_per: stream, about: "Length of rearing habitat, for the regional fits.", synonyms: [km, length_km, habitat_km]}
      unit: {type: name, once_per: stream, about: The unit that the stream lies in.}

settings:
  sampler:
    seed: {type: integer, min: 0, default: 2014, about: Seed of every random draw.}
    regional_draws: {type: integer, min: 100, max: 50000, default: 2500, about: Draws in each of the four chains of a regional fit.}
    unit_draws: {type: integer, min: 100, max: 50000, default: 500, about: "A quarter of the draws of a unit's fit, which are laid out as four chains."}
  regional_fit:
    mu_log_alpha_mean: {type: number, min: 0, max: 10, default: 4.7, about: Mean of the normal prior on the regional mean of log alpha.}
    mu_log_alpha_sd: {type: number, above: 0, default: 1000, about: Its SD.}
    mu_log_beta_mean: {type: number, min: 0, max: 15, default: 7.3, about: Mean of the normal prior on the regional mean of log beta.}
    mu_log_beta_sd: {type: number, above: 0, default: 1000, about: Its SD.}
    mu_log_gamma_mean: {type: number, min: -10, max: 10, default: 1.9, about: Mean of the normal prior on the regional mean of the log depensatory offset.}
    mu_log_gamma_sd: {type: number, above: 0, default: 1, about: Its SD.}
    eggs_per_spawner: {type: count, min: 50, default: 1250, about: "No stream gives more smolts for each spawner than this: half a coho's fecundity."}
    precision_shape: {type: number, above: 0, max: 1000, default: 0.001, about: Shape of the gamma prior on every precision.}
    precision_rate: {type: number, above: 0, max: 1000, default: 0.001, about: Its rate.}
  regional_curves:
    depensatory_beverton_holt: {type: flag, default: true, about: Fit the Beverton-Holt curve with a depensatory offset too.}
    depensatory_ricker: {type: flag, default: false, about: Fit the Ricker curve with a depensatory offset too.}
    depensatory_logistic_hockey_stick: {type: flag, default: false, about: Fit the logistic hockey stick with a depensatory offset too.}
