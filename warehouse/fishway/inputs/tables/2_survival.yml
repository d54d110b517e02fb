bundled_names:
  stock: [korman_2014/stocks.stock, simpson_2001/table_4.stock]
  species: [defaults/species.species]

tables:
  cwt_returns:
    about: Coded-wire-tagged smolts of an indicator stock, and what came back. Add a brood as soon as its jacks are counted, with `adults` empty.
    key: [stock, brood_year]
    species_of: [stock]
    excludable: true
    columns:
      stock: &stock {type: name, about: The indicator stock., synonyms: [stock_name, indicator, indicator_stock, hatchery, population]}
      brood_year: &brood_year {type: year, about: The year in which the parents spawned., synonyms: [brood, brood_yr, by]}
      smolts_released: {type: count, required: true, about: Tagged smolts released., synonyms: [released, releases, release, smolts, number_released, cwt_smolt_release, tagged_releases]}
      jacks: {type: count, at_most: smolts_released, about: Tagged jacks in the escapement., synonyms: [jack, jack_return, jack_returns]}
      adults: {type: count, at_most: smolts_released, about: "Tagged adults, catch plus escapement.", synonyms: [adult, adult_return, adult_returns, returns]}
      exploitation_rate: &exploitation {type: rate, about: The share of adults caught., synonyms: [exploitation, er, expl, harvest_rate]}

  survival_rates:
    about: Marine survival and exploitation of an indicator stock, where you have the rates and not the tag counts.
    key: [stock, brood_year]
    species_of: [stock]
    excludable: true
    columns:
      stock: *stock
      brood_year: *brood_year
      marine_survival: {type: rate, required: true, about: "Adults, catch plus escapement, for each smolt.", synonyms: [survival, survival_rate, ms, sar]}
      exploitation_rate: *exploitation

  terminal_counts:
    about: Counts at a fishway or fence below a hatchery, as at Stamp Falls. They give a survival series of their own, so name it apart from the tagged stock.
    key: [stock, return_year]
    species_of: [stock]
    excludable: true
    columns:
      stock: *stock
      return_year: {type: year, about: The year of the count., synonyms: [year, return_yr, run_year]}
      smolts_released: {type: count, required: true, about: All the smolts released that return as adults in this year., synonyms: [released, number_released]}
      counted_adults: {type: count, required: true, about: Adults counted.}
      stock_share: {type: rate, required: true, about: The share of the count that belongs to the stock.}
      catch: {type: count, required: true, about: The stock's catch in this year.}
      hatchery_jacks: {type: count, about: "Jacks at the hatchery in this year, which forecast the next."}

  stocks:
    about: Facts about indicator stocks. A stock needs no row here.
    key: [stock]
    columns:
      stock: *stock
      species: {type: name, refers: true, about: "Its species. Unless given, that of its RMIS releases or of the units that it indexes, or else the setting `default_species`."}
      return_age: {type: integer, min: 2, max: 10, about: "The age at which a brood's last adults return. That of its species, unless given."}
      origin: {type: choice, choices: [wild, hatchery], about: Where its smolts are reared.}
      management_unit: {type: text, about: Where it is managed. A label only.}

  species:
    about: The ages of each species, and how its status is judged. Coho, Chinook, steelhead, sockeye, chum and pink are bundled.
    key: [species]
    columns:
      species: {type: name, about: The species.}
      generation_years: {type: integer, required: true, min: 1, max: 10, about: The usual age of a spawner.}
      jack_age: {type: integer, min: 1, max: 10, about: The age of a jack. Older fish are adults.}
      return_age: {type: integer, min: 2, max: 10, about: The age by which a brood has all returned.}
      years_to_emerge: {type: integer, min: 0, max: 1, about: "Years from the brood year to that in which fry emerge. 0 for steelhead, which spawn in spring, and otherwise 1."}
      smolt_age: {type: integer, min: 0, max: 7, about: "Winters that a smolt has usually spent in fresh water. 1 for coho and sockeye, 2 for steelhead, and otherwise 0."}
      smoothed_trends: {type: choice, choices: [both, change, neither], about: "Which of the long trend and the change are taken from the running generation mean. Both for sockeye, and otherwise neither."}
      extra_change_years: {type: integer, min: 0, max: 10, about: "Years added to the three generations of the change. 1 for coho, and otherwise 0."}
      zero_counts: {type: choice, choices: [few, unsurveyed], about: "Whether a year of zero spawners is a few fish, or a year with no count. A few, unless given."}
      rmis_code: {type: integer, about: Its code in RMIS files.}
      nuseds_code: {type: text, about: The first two letters of its NuSEDS unit codes.}
