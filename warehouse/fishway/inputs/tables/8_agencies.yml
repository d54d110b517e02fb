tables:
  nuseds_estimates:
    agency_folder: nuseds
    about: "DFO's NuSEDS export, a subset of its columns, or its by-unit layout."
    columns:
      pop_id: &pop_id {type: integer, filled: true, synonyms: [population_id], about: The population.}
      analysis_yr: {type: year, filled: true, synonyms: [analysis_year, year], about: The return year.}
      waterbody: {type: text, synonyms: [waterbody_name, system_site, site_name, population], about: The stream.}
      population: {type: text, about: Another name by which your own rows may call the stream.}
      gfe_id: {type: text, synonyms: [stream_id], about: Tells a population's waterbodies apart.}
      watershed_code: &watershed {type: text, synonyms: [watershed_cde], about: "Shows which streams lie within a whole river, and which are one stream under two names."}
      species: {type: text, synonyms: [species_qualified], about: Its species.}
      species_qualified: {type: text, about: "With `cu_index`, the unit's code."}
      natural_adult_spawners: {type: count, about: The count.}
      natural_spawners_total: {type: count, synonyms: [total_natural_spawners], about: "Less jacks, the count otherwise."}
      total_return_to_river: {type: count, about: "Less jacks and removals, the count otherwise."}
      unspecified_return: {type: count, synonyms: [unspecified_returns], about: The count otherwise.}
      max_estimate: {type: count, about: "The count otherwise, if no other column accounts for it."}
      natural_jack_spawners: {type: count, about: Not spawners.}
      total_jack_return_river: {type: count, about: The jacks in the return to river.}
      adult_broodstock_removals: &removed {type: count, about: Not spawners.}
      jack_broodstock_removals: *removed
      total_broodstock_removals: *removed
      other_removals: *removed
      other_adult_removals: {<<: *removed, synonyms: [other_adults_removals]}
      other_jack_removals: *removed
      estimate_classification: {type: text, about: The quality class.}
      estimate_stage: {type: text, about: A final estimate beats a preliminary one.}
      adult_presence: {type: text, synonyms: [sen_presence_adult], about: Whether adults were looked for and seen.}
      jack_presence: {type: text, synonyms: [sen_presence_jack], about: "Where jacks were seen and adults were not, a total is of jacks."}
      run_type: {type: text, about: The run.}
      full_cu_in: {type: text, about: "The unit's code, used where the sites table lacks the population."}
      cu_index: {type: text, synonyms: [conservation_unit_index], about: The unit's number.}
      cu_name: {type: text, synonyms: [conservation_unit_name], about: The unit's name.}
      cu_type: &cu_type {type: text, synonyms: [conservation_unit_type], about: A bin is not a conservation unit.}
  nuseds_sites:
    agency_folder: nuseds
    about: The conservation unit system sites table, which puts populations in units.
    columns:
      pop_id: *pop_id
      cu_name: {type: text, required: true, about: The unit's name.}
      full_cu_in: {type: text, required: true, about: The unit's code.}
      cu_type: *cu_type
      system_site: {type: text, about: Its name may show a whole river.}
      gfe_type: {type: text, about: So may `Stream Aggregate`.}
      watershed_code: *watershed

  rmis_releases:
    agency_folder: rmis
    about: Release records in the Pacific Salmon Commission's exchange format 4.1 or 4.2.
    columns:
      tag_code_or_release_id: {type: text, required: true, about: The tag code.}
      record_code: {type: text, about: "`N` marks an untagged release."}
      species: {type: integer, required: true, about: The species code.}
      brood_year: {type: year, required: true, about: The brood year.}
      cwt_1st_mark_count: {type: count, required: true, about: Tagged fish.}
      cwt_2nd_mark_count: {type: count, about: More tagged fish.}
      cwt_1st_mark: {type: text, about: One that starts with 5 is an adipose clip.}
      cwt_2nd_mark: {type: text, about: Likewise.}
      release_stage: {type: text, about: "Eggs and fry are not used, and presmolts are kept apart."}
      last_release_date: {type: text, synonyms: [first_release_date], about: Gives the age at release.}
      rearing_type: {type: text, about: Wild or hatchery.}
      run: {type: integer, about: "Spring, fall and so on."}
      study_integrity: {type: text, about: "`D` is destroyed, and `W` a serious problem."}
      tag_reused: {type: text, about: "`Y` marks a code that was used twice."}
      stock_location_name: {type: text, about: Names the stock.}
      stock_location_code: {type: text, about: Names it otherwise.}
      hatchery_location_name: {type: text, about: Names it otherwise.}
  rmis_recoveries:
    agency_folder: rmis
    about: Recovery records in the same format.
    columns:
      tag_code: {type: text, required: true, about: The tag code.}
      run_year: {type: year, required: true, about: "Less the brood year, the age."}
      fishery: {type: integer, required: true, about: "`fishery_codes` says what it counts as."}
      tag_status: {type: text, required: true, about: Only 1 is a read tag.}
      estimated_number: {type: count, required: true, synonyms: [number_cwt_estimated], about: Fish that the record stands for.}
      sample_type: {type: integer, about: Type 5 would be counted twice.}
      recovery_id: {type: text, about: "With the agency and run year, it identifies the record."}
      reporting_agency: {type: text, about: The agency.}
      recovery_date: {type: text, about: Helps where a spreadsheet has spoilt the id.}
      recovery_location_code: {type: text, about: Matched against `fisheries`.}

  rmis_stocks:
    about: Gathers RMIS tag codes into stocks of your own. Other codes take the stock named in their release record.
    key: [tag_code]
    excludable: true
    columns:
      tag_code: {type: text, about: The tag code.}
      stock: {type: name, required: true, about: The indicator stock.}

  fishery_codes:
    about: What each RMIS fishery code counts as. By default 50 to 59 are escapement, but for 55 and 56; dead-fish surveys (65) and juvenile sampling (70 to 79, 88) are neither; and the rest are catch.
    key: [fishery]
    subject: counts_as
    columns:
      fishery: {type: integer, min: 1, about: The code., synonyms: [fishery_code, code]}
      counts_as: {type: choice, filled: true, choices: [catch, escapement, neither], about: What its recoveries are.}

  fisheries:
    about: Which RMIS coho catch is inside and which outside, for p_inside. The longest matching location wins, then a row that names the fishery.
    key: [series, location_prefix, fishery]
    columns:
      series: {type: name, names: distribution_series, about: The p_inside series. The bundled one is Strait of Georgia.}
      location_prefix: {type: text, default: "*", about: The start of a recovery location code. `*` matches all., synonyms: [recovery_location_code, location]}
      fishery: {type: integer, default: 0, about: An RMIS fishery code. 0 matches all.}
      side: {type: choice, filled: true, choices: [inside, outside], about: Where that catch is taken.}

  lightstation_dates:
    agency_folder: lightstations
    titled: true
    about: DFO's daily CSV, in English or French. The station is named by the title, without words such as Island.
    columns:
      date: {type: text, required: true, about: The day.}
      salinity: &salinity {type: number, required: true, min: 0, max: 45, missing: [99.9, 99.99, 999, 999.9, 999.99], synonyms: [salinite, degre_de_salinite], about: Salinity.}
  lightstation_days:
    agency_folder: lightstations
    titled: true
    about: DFO's daily text file.
    columns:
      year: &year {type: year, filled: true, synonyms: [annee, an], about: The year.}
      month: {type: integer, filled: true, min: 1, max: 12, synonyms: [mois], about: The month.}
      day: {type: integer, filled: true, min: 1, max: 31, synonyms: [jour], about: The day.}
      salinity: *salinity
  lightstation_months:
    agency_folder: lightstations
    titled: true
    about: DFO's monthly means of salinity. They are used where the daily files have no February.
    columns:
      year: *year
      feb: {<<: *salinity, synonyms: [february, fev, fevr, fevrier], about: The February mean.}

  monthly_indices:
    agency_folder: covariates
    by_shape: true
    about: "NOAA's index files, unchanged: a year by twelve months or seasons, or a row for each. Each is named by its title or file, as PDO or ONI, and read into these columns."
    columns:
      covariate: {type: text, about: The index.}
      calendar_year: {type: year, about: The year.}
      month: {type: integer, about: "The month, or the middle one of a season."}
      is_seasonal: {type: flag, about: Whether it is a mean of three months.}
      value: {type: number, about: Its value.}

  atlas_streams:
    agency_folder: freshwater_atlas
    about: The attribute table of the Freshwater Atlas's stream network. Its unit is its `unit` column, or else the folder that you put it in within `freshwater_atlas/`, or else its watershed group.
    columns:
      blue_line_key: &line {type: integer, filled: true, synonyms: [bllnk], about: The channel.}
      downstream_route_measure: &measure {type: number, filled: true, synonyms: [dwnstrmrtm, route_measure], about: Metres from the channel's mouth.}
      fwa_watershed_code: {type: text, required: true, synonyms: [wscode_ltree, wscode, fwwtrshdcd], about: The stream and where it joins its parent.}
      local_watershed_code: {type: text, required: true, synonyms: [localcode_ltree, localcode, lclwtrshdc], about: The segment's place among its stream's tributaries.}
      length_metre: {type: number, filled: true, min: 0, synonyms: [lngthmtr, feature_length_m, length_m], about: Its length.}
      gradient: {type: number, required: true, about: "Its rise over its run, as a proportion."}
      stream_order: {type: integer, required: true, min: 0, synonyms: [strmrdr], about: Strahler order on the whole map.}
      edge_type: {type: integer, filled: true, about: "Stream, side channel, lake line or connector."}
      gnis_name: {type: text, about: The stream's name.}
      watershed_group_code: {type: text, synonyms: [wtrshdgrpc], about: Its watershed group.}
      unit: {type: text, about: Your name for its unit.}
  atlas_falls:
    agency_folder: freshwater_atlas
    about: Falls and dams on that network. The file needs a `height_m` column, even if it is empty.
    columns:
      blue_line_key: *line
      downstream_route_measure: *measure
      height_m: {type: number, required: true, min: 0, synonyms: [height], about: One with no height is taken to stop fish.}
      barrier_ind: {type: flag, synonyms: [barrier, is_barrier], about: "`no` lets fish pass, whatever its height."}

settings:
  agencies:
    none_observed: {type: choice, choices: [zero, unsurveyed], default: zero, about: What a NuSEDS inspection that saw no fish counts as.}
    min_overlap_years: {type: integer, min: 1, max: 30, default: 3, about: Years of counts that two streams or members must share for one to fill in much of the other.}
    min_february_days: {type: integer, min: 1, max: 29, default: 10, about: Daily salinities that a February mean needs.}
    min_survey_coverage: {type: rate, default: 0.33, about: "A unit that is added up from streams, or a group, has no estimate in a year when its surveyed parts usually hold less than this share of its spawners."}
    max_estimate_type: {type: integer, min: 1, max: 6, default: 5, about: The poorest NuSEDS class that is counted. Type 6 is presence or absence.}
