bundled_names:
  stream: [simpson_2001/table_1.stream]
  unit:
    - simpson_2001/table_2.unit
    - simpson_2001/table_11.unit
    - simpson_2001/unit_groups.unit_group
    - korman_2014/units.unit
    - bocking_2004/units.unit
    - bocking_2004/unit_groups.unit_group
    - noble_2014/units.unit
    - noble_2014/unit_groups.unit_group

tables:
  escapement:
    about: Spawners of a whole unit, by year. They give status; with exploitation, also abundance, forecasts and benchmarks.
    key: [unit, return_year]
    species_of: [unit]
    excludable: true
    columns:
      unit: &unit {type: name, about: The conservation or management unit., synonyms: [unit_name, cu, cu_name, conservation_unit, management_unit], hints: [stock, stocks, stock_name, population, population_name]}
      return_year: &return_year {type: year, about: The year in which the adults came back., synonyms: [year, return_yr, run_year, analysis_yr]}
      spawners: &spawners {type: count, required: true, about: "Spawners of both sexes, and of both origins.", synonyms: [spawner, spawner_count, escapement, esc], hints: [escap, spawning_escapement, total_escapement, total_spawners, number_of_spawners]}
      exploitation_rate: {type: rate, about: The share of the natural-origin return that was caught., synonyms: [exploitation, er, expl, harvest_rate]}
      marine_survival: {type: rate, about: Marine survival of the adults of this year., synonyms: [survival, ms, sar]}
      catch: {type: count, lenient: true, about: "Natural-origin fish caught. With the natural-origin spawners, it gives the exploitation rate where that is empty.", synonyms: [total_catch]}
      hatchery_share: &hatchery_share {type: rate, lenient: true, share_of: spawners, about: The share of the spawners that were born in a hatchery., synonyms: [phos]}
      wild_share: &wild_share {type: rate, lenient: true, share_of: spawners, about: "The share that were born in the river, in place of `hatchery_share`.", synonyms: [fracwild, pnos]}
      natural_spawners: &natural_spawners {type: count, lenient: true, stands_for: spawners, about: "Spawners that were born in the river. With `hatchery_spawners` or a share, it serves in place of `spawners`.", synonyms: [wild_spawners]}
      hatchery_spawners: &hatchery_spawners {type: count, lenient: true, about: Spawners in the river that were born in a hatchery.}

  abundance:
    about: Catch plus escapement of a unit, where it is estimated directly. It takes the place of the figure from `escapement`.
    key: [unit, return_year]
    species_of: [unit]
    excludable: true
    columns:
      unit: *unit
      return_year: *return_year
      abundance: {type: count, required: true, about: "Natural-origin adults, in fish and not thousands.", synonyms: [total_run, run_size, total_return]}

  returns_by_age:
    about: A unit's return by age. It gives sibling forecasts, brood tables with each year's own ages, and abundance where no count or estimate does. A year is partial if an age is empty, or if the ages that it lacks usually hold over 2% of the return.
    key: [unit, return_year, age]
    species_of: [unit]
    excludable: true
    columns:
      unit: *unit
      return_year: *return_year
      age: {type: integer, min: 1, max: 10, has_life_history: true, about: "Years since the brood year, or a European or Gilbert-Rich age.", synonyms: [total_age]}
      returns: {type: count, required: true, about: Natural-origin catch plus escapement of this age., synonyms: [return, abundance, total_return, fish]}

  hatchery_returns:
    about: Total returns to a unit's indicator hatcheries. They estimate its abundance in later years that have none.
    key: [unit, hatchery, return_year]
    species_of: [unit]
    excludable: true
    columns:
      unit: *unit
      hatchery: {type: name, about: The indicator hatchery., synonyms: [stock]}
      return_year: *return_year
      total_return: {type: count, required: true, about: "Its catch plus escapement, tagged or not.", synonyms: [returns, adults]}

  spawner_recruit:
    about: A unit's brood table, where you have built it yourself. A row takes the place of the one built from `escapement`.
    key: [unit, brood_year]
    species_of: [unit]
    excludable: true
    columns:
      unit: *unit
      brood_year: {type: year, about: The year in which the parents spawned., synonyms: [brood, brood_yr, by, year]}
      spawners: *spawners
      recruits: {type: count, required: true, about: "Natural-origin adults from that brood, catch plus escapement.", synonyms: [recruit, recruitment, adult_recruits]}
      smolts: {type: count, about: Smolts from that brood., synonyms: [smolt_recruits]}
      hatchery_share: *hatchery_share
      wild_share: *wild_share

  age_proportions:
    about: The ages of a unit's returning adults. They serve in years that `returns_by_age` lacks. With neither, all are one generation old.
    key: [unit, age]
    columns:
      unit: *unit
      age: {type: integer, min: 1, max: 10, has_life_history: true, about: "Years since the brood year, or a European or Gilbert-Rich age."}
      proportion: {type: rate, filled: true, is_additive: true, about: The share of each year's return that is of this age., synonyms: [share]}

  stream_escapement:
    about: Spawners of single streams. They are added up, with gaps filled in, to an index of their unit. In a NuSEDS unit they revise its streams' counts instead. With `habitat`, they are also set beside each stream's goal.
    key: [unit, stream, return_year]
    subject: stream
    species_of: [unit]
    excludable: true
    columns:
      unit: *unit
      stream: &stream {type: name, about: The stream., synonyms: [stream_name, waterbody, creek, river]}
      return_year: *return_year
      spawners: *spawners
      hatchery_share: *hatchery_share
      wild_share: *wild_share
      natural_spawners: *natural_spawners
      hatchery_spawners: *hatchery_spawners

  mean_escapement:
    about: As `stream_escapement`, where only the mean over a period is known.
    key: [unit, stream, first_year, last_year]
    subject: stream
    excludable: true
    columns:
      unit: *unit
      stream: *stream
      first_year: {type: year, at_most: last_year, about: The first year of the period.}
      last_year: {type: year, about: Its last year.}
      mean_spawners: {type: count, required: true, about: Mean spawners a year.}

  units:
    about: Facts about units. A unit needs no row here.
    key: [unit]
    columns:
      unit: *unit
      species: {type: name, refers: true, about: "Its species. Unless given, that of its counts, or else the setting `default_species`."}
      generation_years: {type: integer, min: 1, max: 10, about: "That of its species, unless given: 3 for coho.", synonyms: [generation, generation_length]}
      abundance_type: {type: choice, choices: [absolute, population, index], about: "Whether its spawners are all the fish of a whole conservation unit, all those of one population within a unit, or an index. The limits of 1,500 and 10,000 judge only the first. The setting `default_abundance_type` unless given, but an index if they are added up from streams."}
      lower_benchmark: {type: count, above: 0, at_most: upper_benchmark, needs: upper_benchmark, about: Spawners below which status is red., synonyms: [lower]}
      upper_benchmark: {type: count, above: 0, needs: lower_benchmark, about: Spawners at 1.1 times which status is green., synonyms: [upper]}
      benchmark_method: {type: choice, choices: [fitted, percentile], about: "Where it has no benchmarks of its own: Sgen and Smsy, or the 25th and 75th percentiles of its spawners. Unless given, fitted, but not if Sgen is above every generation on record."}
      cyclic: {type: flag, about: "`yes` holds its last dominant year against its benchmarks, rather than the generation mean. Unless given, yes if one line is usually five times the others."}
      dominant_year: {type: year, about: "Any year of a cyclic unit's dominant line, or of a pink unit's line. The line with most spawners, unless given."}
      smoothed_trends: {type: choice, choices: [both, change, neither], about: "Which of the long trend and the change are taken from the running generation mean. That of its species, unless given."}
      extra_change_years: {type: integer, min: 0, max: 10, about: "Years added to the three generations of the change. That of its species, unless given."}
      zero_counts: {type: choice, choices: [few, unsurveyed], about: "Whether a year of zero spawners is a few fish, or a year with no count. That of its species, unless given."}
      egg_to_fry_survival: {type: rate, above: 0, about: For habitat goals.}
      fry_to_smolt_survival: {type: rate, above: 0, about: For habitat goals.}
      fecundity: {type: count, above: 0, about: Eggs for each female., synonyms: [eggs_per_female]}
      males_per_female: {type: number, min: 0, max: 10, about: The sex ratio of spawners.}
      calibration: {type: name, refers: true, about: "The regression of smolts on length to use: one of `regions`, or a region of `smolt_yields`."}
      indicator: {type: name, refers: true, about: "A row of `indicator_streams`, for goals by the indicator method."}
      min_stream_order: {type: integer, min: 1, about: The lowest Strahler order that counts as habitat in a stream network.}
      orders_below_mouth: {type: integer, min: 0, about: "Bocking and Peacock's B: habitat is within this many orders of a stream's mouth. No limit, unless given."}
      max_rearing_order: {type: integer, min: 1, about: "The highest order of `stream_orders` that rears fish. No limit, unless given."}
      reference_unit: {type: name, names: unit, refers: true, about: "A unit whose index of marine survival, from `index_stocks`, stands in where this one has none."}
      infill: {type: flag, about: "`no` leaves a group, or a unit that is added up from streams, without a total in any year when part of it was not surveyed. The papers' groups say no."}
      wild_to_hatchery_ratio: {type: number, above: 0, about: "Wild survival over hatchery survival. From the years with both, unless given."}

  unit_groups:
    about: Units that add up to a larger one. A group has their spawners, catch and abundance, with unsurveyed ones filled in, and their total habitat goal. It takes their species and generation, but not their `age_proportions`.
    key: [unit_group, unit]
    excludable: true
    columns:
      unit_group: {type: name, names: unit, about: The larger unit., synonyms: [group]}
      unit: {type: name, refers: true, about: "One of its units, or another group. No group may lie within itself."}

  unit_streams:
    about: The streams whose counts make up a unit's escapement. A record only.
    key: [unit, stream]
    subject: stream
    columns:
      unit: *unit
      stream: *stream
      origin: {type: choice, choices: [wild, enhanced], about: Whether a hatchery adds to it.}

  index_stocks:
    about: The indicator stocks whose mean gives a unit's marine survival and exploitation.
    key: [unit, stock, measures]
    excludable: true
    columns:
      unit: *unit
      stock: {type: name, about: The indicator stock.}
      measures: {type: choice, choices: [wild_survival, hatchery_survival, exploitation], about: What it stands for.}

settings:
  species:
    default_species: {type: name, names: species, default: coho, about: "The species of a unit, stock or stream for which no file gives one. The papers' are always coho."}
