models:
  - name: nuseds_coverage
    description: >
      How much of each NuSEDS unit was surveyed, and its escapement once the rest is filled in.
      One row for each `unit` and `return_year`.
    data_tests:
      - fishway.sound:
          name: nuseds_coverage_is_sound
          arguments:
            key: [unit, return_year]
            conditions:
              - survey_coverage between 0 and 1
              - spawners >= counted_spawners * 0.999999
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: streams, description: The unit's streams that were ever counted.}
      - {name: streams_surveyed, description: Those counted in this year.}
      - {name: counted_spawners, description: Their spawners.}
      - {name: survey_coverage, description: '{{ doc("survey_coverage") }}'}
      - {name: spawners, description: Counted plus infilled spawners. Null if too little was surveyed.}

  - name: rmis_broods
    description: >
      RMIS releases and recoveries, added up. An incomplete brood has no adults. One row for each
      `stock` and `brood_year`.
    data_tests:
      - fishway.sound:
          name: rmis_broods_is_sound
          arguments:
            key: [stock, brood_year]
            conditions:
              - marine_survival between 0 and 1
              - exploitation_rate between 0 and 1
    columns:
      - {name: stock, description: '{{ doc("stock") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: species, description: '{{ doc("species") }}'}
      - {name: tag_codes, description: Tag codes released.}
      - {name: smolts_released, description: Tagged fish released.}
      - {name: is_complete, description: Whether the files cover every year in which its adults return.}
      - {name: jacks, description: Jacks in the escapement.}
      - {name: jacks_caught, description: Jacks in the catch.}
      - {name: catch, description: Adults caught.}
      - {name: escapement, description: Adults that escaped.}
      - {name: adults, description: Catch plus escapement.}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: exploitation_rate, description: '{{ doc("exploitation_rate") }}'}
      - {name: unexpanded_recoveries, description: "Recoveries with no estimated number, which add nothing."}
      - {name: source, description: '{{ doc("source") }}'}

  - name: agency_records
    description: >
      What became of every NuSEDS and RMIS record. One row for each `file`, `input_table` and
      `outcome`.
    data_tests:
      - fishway.sound:
          name: agency_records_is_sound
          arguments:
            key: [file, input_table, outcome]
    columns:
      - {name: file, description: '{{ doc("file") }}'}
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: outcome, description: "How the records were used, or why they were not."}
      - {name: records, description: How many.}

  - name: lightstation_salinity
    description: >
      February salinity at each lightstation. One row for each `station` and `calendar_year`.
    data_tests:
      - fishway.sound:
          name: lightstation_salinity_is_sound
          arguments:
            key: [station, calendar_year]
    columns:
      - {name: station, description: The lightstation.}
      - {name: calendar_year, description: The year.}
      - {name: february_salinity, description: '{{ doc("february_salinity") }}'}
      - {name: days_sampled, description: Days with a reading. Null with only a monthly file.}
      - {name: source, description: The file.}
