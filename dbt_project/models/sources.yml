# Fishway's dbt plugin fills these schemas before the first model runs.
sources:
  - name: inputs
    description: The live rows of the user's files in data/, typed and checked. docs/inputs.md describes each table.
    tables:
      - name: spawner_smolt
      - name: smolt_counts
      - name: cwt_returns
      - name: survival_rates
      - name: terminal_counts
      - name: stocks
      - name: species
      - name: escapement
      - name: abundance
      - name: returns_by_age
      - name: hatchery_returns
      - name: spawner_recruit
      - name: age_proportions
      - name: stream_escapement
      - name: mean_escapement
      - name: units
      - name: unit_groups
      - name: unit_streams
      - name: index_stocks
      - name: euphausiids
      - name: salinity
      - name: p_inside
      - name: salinity_coefficients
      - name: covariates
      - name: issued_forecasts
      - name: predictors
      - name: habitat
      - name: stream_segments
      - name: barriers
      - name: stream_orders
      - name: order_rule_lengths
      - name: smolt_yields
      - name: regions
      - name: indicator_streams
      - name: stream_names
      - name: sensitivity_values
      - name: steelhead_reaches
      - name: steelhead_stocks
      - name: survival_scenarios
      - name: productivity_priors
      - name: harvest_rules
      - name: harvest_caps
      - name: settings
      - name: nuseds_estimates
      - name: nuseds_sites
      - name: rmis_releases
      - name: rmis_recoveries
      - name: rmis_stocks
      - name: fisheries
      - name: fishery_codes
      - name: atlas_streams
      - name: atlas_falls
      - name: monthly_indices
      - name: covariate_months
      - name: lightstation_dates
      - name: lightstation_days
      - name: lightstation_months

  - name: exclusions
    description: The rows that the user excluded, with their reasons and any values that they have.
    tables:
      - name: spawner_smolt
      - name: smolt_counts
      - name: cwt_returns
      - name: survival_rates
      - name: terminal_counts
      - name: escapement
      - name: abundance
      - name: returns_by_age
      - name: spawner_recruit
      - name: stream_escapement
      - name: mean_escapement
      - name: unit_groups
      - name: index_stocks
      - name: euphausiids
      - name: salinity
      - name: p_inside
      - name: covariates
      - name: predictors
      - name: habitat
      - name: stream_orders
      - name: smolt_yields
      - name: sensitivity_values
      - name: steelhead_reaches
      - name: survival_scenarios
      - name: harvest_rules
      - name: rmis_stocks

  - name: restorations
    description: The keys of rows that a paper leaves out, and that the user restores.
    tables:
      - name: spawner_smolt
      - name: terminal_counts
      - name: abundance

  - name: catalogue
    description: Each code that a step may give, from warehouse/fishway/messages/catalogue/.
    tables:
      - name: codes

  - name: settings
    description: One row for each group of settings, with data/settings/ laid over the defaults.
    tables:
      - name: species
      - name: sampler
      - name: regional_fit
      - name: regional_curves
      - name: forecast
      - name: indices
      - name: habitat
      - name: network
      - name: steelhead
      - name: unit_fit
      - name: season
      - name: status
      - name: simulation
      - name: harvest
      - name: agencies
      - name: listed

  - name: reading
    description: What the reader found.
    tables:
      - name: files
      - name: rows
      - name: species_beside_counts
      - name: species_of_codes
      - name: bundled_names
      - name: warnings

  - name: defaults
    description: Method defaults, from seeds/defaults. An empty workspace keeps them.
    tables:
      - name: calibration
      - name: fishery_codes
      - name: harvest_rules
      - name: precedence
      - name: predictors
      - name: productivity_priors
      - name: salinity_coefficients
      - name: sensitivity_values
      - name: smolt_productivity
      - name: species
      - name: survival_scenarios

  - name: korman_2014
    description: Korman and Tompkins 2014, as printed.
    tables:
      - name: corrections
      - name: exclusions
      - name: index_stocks
      - name: published
      - name: stocks
      - name: stream_units
      - name: table_1
      - name: table_5
      - name: table_a1
      - name: table_a2
      - name: table_a3
      - name: tolerances
      - name: units

  - name: simpson_2001
    description: Simpson et al. 2001, as printed.
    tables:
      - name: corrections
      - name: exclusions
      - name: predictors
      - name: published
      - name: salinity
      - name: survival_rates
      - name: table_1
      - name: table_11
      - name: table_2
      - name: table_3
      - name: table_4
      - name: table_5
      - name: tolerances
      - name: unit_groups
      - name: units

  - name: bocking_2004
    description: Bocking and Peacock 2004, as printed.
    tables:
      - name: appendix_a
      - name: appendix_b
      - name: fecundity
      - name: monitored_streams
      - name: published
      - name: regions
      - name: stream_names
      - name: table_1
      - name: table_10
      - name: table_2
      - name: table_3
      - name: tables_12_and_14
      - name: tolerances
      - name: unit_groups
      - name: units

  - name: noble_2014
    description: Noble et al. 2014, as printed.
    tables:
      - name: appendix_1
      - name: fecundity
      - name: published
      - name: regions
      - name: stream_names
      - name: table_1
      - name: table_13
      - name: table_15
      - name: table_2
      - name: table_3
      - name: table_4
      - name: table_7
      - name: tolerances
      - name: unit_groups
      - name: units

  - name: tautz_1992
    description: Tautz et al. 1992, as printed.
    tables:
      - name: appendix_1
      - name: corrections
      - name: published
      - name: table_5
      - name: tolerances
