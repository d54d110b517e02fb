tables:
  nuseds_estimates:
    agency_folder: nuseds
    about: "DFO's NuSEDS export, a subset of its columns, or its by-unit layout. The count is the first of the count columns below that has a value."
    columns:
      pop_id: {type: integer, filled: true, about: The population.}
      analysis_yr: {type: year, filled: true, synonyms: [analysis_year, year], about: The return year.}
      waterbody: {type: text, synonyms: [system_site, site_name, population], about: The stream.}
      species: {type: text, synonyms: [species_qualified], about: Its species.}
      natural_adult_spawners: {type: count, about: A count.}
      natural_spawners_total: {type: count, about: A count.}
      total_return_to_river: {type: count, about: A count.}
      unspecified_return: {type: count, synonyms: [unspecified_returns], about: A count.}
      max_estimate: {type: count, about: A count.}
      estimate_classification: {type: text, about: The quality class.}
      adult_presence: {type: text, about: Whether adults were looked for and seen.}
      run_type: {type: text, about: The run.}
      full_cu_in: {type: text, about: "The unit's code, used where the sites table lacks the population."}
      cu_name: {type: text, about: The unit's name.}
  nuseds_sites:
    agency_folder: nuseds
    about: The conservation unit system sites table, which puts populations in units.
    columns:
      pop_id: {type: integer, filled: true, about: The population.}
      cu_name: {type: text, required: true, about: The unit's name.}
      full_cu_in: {type: text, required: true, about: The unit's code.}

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
      release_stage: {type: text, about: Eggs and fry are not smolts.}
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
      fishery: {type: integer, required: true, about: 50 to 59 are escapement.}
      tag_status: {type: text, required: true, about: Only 1 is a read tag.}
      estimated_number: {type: count, required: true, about: Fish that the record stands for.}
      sample_type: {type: integer, about: Types 5 and 7 would be counted twice.}
      recovery_id: {type: text, about: Finds records that two files share.}
      reporting_agency: {type: text, about: Likewise.}
      recovery_date: {type: text, about: Likewise.}
      recovery_location_code: {type: text, about: Matched against `fisheries`.}

  rmis_stocks:
    about: Gathers RMIS tag codes into stocks of your own. Other codes take the stock named in their release record.
    key: [tag_code]
    excludable: true
    columns:
      tag_code: {type: text, about: The tag code.}
      stock: {type: name, required: true, about: The indicator stock.}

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
      salinity: &salinity {type: number, required: true, min: 0, max: 45, missing: [99.9, 99.99, 999, 999.9, 999.99], synonyms: [salinite], about: Salinity.}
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

settings:
  agencies:
    min_february_days: {type: integer, min: 1, max: 29, default: 10, about: Daily salinities that a February mean needs.}
    min_survey_coverage: {type: rate, default: 0.25, about: A NuSEDS unit or a group has no estimate in a year when its surveyed parts usually hold less than this share of its spawners.}
    max_estimate_type: {type: integer, min: 1, max: 6, default: 5, about: The poorest NuSEDS class that is counted. Type 6 is presence or absence.}
