# What became of a row of the user's own tables. Of two reasons for one row, the first here is given.
in input_accounts:
  used: {severity: note, fate: used, outcome: used, text: It is in the analyses.}
  adds_nothing: {severity: note, fate: overridden, text: It adds nothing to another row with its key.}
  smolts_by_age_and_in_total:
    severity: note
    fate: overridden
    text: The year is given both by age and in total, and the fuller is used.
  length_under_another_spelling: {severity: note, fate: overridden, text: Another spelling of the stream has a length.}
  excluded: {severity: note, fate: excluded, text: "{exclusion_reason}"}
  another_age_excluded: {severity: note, fate: excluded, text: Another age of its year is excluded.}
  zero_is_unsurveyed: {severity: note, fate: excluded, text: Its zeros are taken as unsurveyed.}
  count_under_another_spelling: {severity: note, fate: overridden, text: Another spelling of the stream has a count.}
  outranked: {severity: note, fate: overridden, text: Another source of the same figure outranks it.}
  indicator_outranked:
    severity: note
    fate: overridden
    text: The unit has a rate that outranks it in every year that needs one.
  abundance_known_otherwise: {severity: note, fate: overridden, text: The year's abundance is given or excluded elsewhere.}
  stream_segments_unused: {severity: note, fate: overridden, text: Every stream of the network has a length in habitat.}
  network_is_exact: {severity: note, fate: overridden, text: The unit's network gives these lengths exactly.}

unused:
  nothing_to_restore:
    severity: caution
    fate: unused
    text: It restores nothing, because no paper excludes a row of this name and year.
    action: Correct its name or year, or remove it.
  exclusion_matches_nothing:
    severity: problem
    fate: unused
    text: The exclusion matches no row.
    action: Correct its name or year, or remove it.
  no_value:
    severity: note
    fate: unused
    text: The row has no value.

  # Why a step left a row out. A mart's `left_out_reason` has the same words.
  no_smolts_released:
    severity: problem
    fate: unused
    text: No smolts released are recorded.
    action: &correct_counts Correct its counts.
  more_adults_than_smolts:
    severity: problem
    fate: unused
    text: More adults came back than smolts were released.
    action: *correct_counts
  count_missing:
    severity: note
    fate: unused
    text: A count is missing.
  no_spawners:
    severity: caution
    fate: unused
    text: "No spawners: a zero has no log-normal likelihood."
    action: &if_wrong Correct the counts if they are wrong.
  no_smolts:
    severity: caution
    fate: unused
    text: "No smolts: a zero has no log-normal likelihood."
    action: *if_wrong
  spawner_recruit_unused:
    severity: problem
    fate: unused
    text: No fit or forecast can use this brood.
    action: Add its spawners, or correct the name or year.
  spawners_not_known:
    severity: problem
    fate: unused
    text: Its spawners are not known.
    action: Add them, or correct the name or year.
  length_missing:
    severity: problem
    fate: unused
    text: The length is missing.
    action: &correct_row Correct the row.
  length_or_yield_missing:
    severity: problem
    fate: unused
    text: The length or the yield is missing.
    action: *correct_row
  yield_of_another_species:
    severity: problem
    fate: unused
    text: "The stream is {species}, and its calibration is of {calibration_species}."
    action: Give it a region of its own, or correct its unit's species.

  # Why a step could make nothing of a row.
  catch_without_spawners:
    severity: problem
    fate: unused
    text: A catch gives a rate only with spawners in this table, since a sum of streams may be only part of the unit.
    action: Add the whole unit's spawners, or give exploitation_rate.
  only_hatchery_fish:
    severity: problem
    fate: unused
    text: It counts hatchery fish alone, which give neither the year's spawners nor its share.
    action: Add the natural-origin fish, even if they are 0, or give hatchery_share.
  stream_not_in_nuseds:
    severity: problem
    fate: unused
    text: "It is not one of the NuSEDS populations of {unit}, so your counts add nothing to that unit's total."
    action: If it is one under another name, correct it.
  no_earlier_share:
    severity: problem
    fate: unused
    text: No earlier year has both this hatchery and the unit's abundance.
    action: Add one to data/abundance/.
  indicator_has_no_rates:
    severity: problem
    fate: unused
    text: "{stock} has no {measure} to give."
    action: Correct its name, or add its rates.
  indicator_of_another_species:
    severity: problem
    fate: unused
    text: "{stock} is {stock_species} and the unit is {unit_species}."
    action: State their species in data/stocks/ and data/units/.
  hatchery_not_scaled:
    severity: problem
    fate: unused
    text: Hatchery survival cannot be scaled to wild.
    action: Give the unit a wild_to_hatchery_ratio in data/units/, or a wild indicator with years in common.
  indicator_meets_no_counts:
    severity: problem
    fate: unused
    text: "The unit has no counts in the years of {stock}'s rates."
    action: Correct the unit's name, or add its counts.
  calibration_of_another_species:
    severity: problem
    fate: unused
    text: The unit is not of the species of its calibration, which is coho unless you fit your own.
    action: Correct its species or calibration in data/units/.
  spelling_has_habitat:
    severity: problem
    fate: unused
    text: The spelling is itself a stream with habitat.
    action: Give that habitat one name.

  # For each table, why a row reached no result although no step dropped it.
  spawner_smolt_unused:
    severity: note
    fate: unused
    text: It gives neither a brood nor a fact about its stream.
  smolt_counts_unused:
    severity: problem
    fate: unused
    text: Its brood has no spawners, or is not all counted, and it forecasts no unit.
    action: Add the spawners, or name its unit.
  cwt_returns_unused:
    severity: note
    fate: unused
    text: The brood has no jacks or adults yet.
  terminal_counts_unused:
    severity: problem
    fate: unused
    text: It gives neither survival nor jacks that are used.
    action: Fill in its other counts.
  stocks_unused:
    severity: problem
    fate: unused
    text: No other table has data for the stock.
    action: &correct_name Correct its name.
  species_unused:
    severity: problem
    fate: unused
    text: No unit or stock is of this species.
    action: Name it in data/units/ or data/stocks/.
  escapement_unused:
    severity: problem
    fate: unused
    text: The year has a rate or a share, but no spawners.
    action: Add them, or correct the name or year.
  age_proportions_unused:
    severity: problem
    fate: unused
    text: The unit has no spawners and abundance to build broods from.
    action: Correct its name, or add them.
  stream_escapement_unused:
    severity: note
    fate: unused
    text: "It adds to no total: its stream has no counts under this name, or else its unit's warnings say why."
  mean_escapement_unused:
    severity: problem
    fate: unused
    text: No stream with a goal was counted in its unit and period.
    action: Correct its name, or add its habitat.
  units_unused:
    severity: problem
    fate: unused
    text: No other table has data for the unit.
    action: *correct_name
  unit_groups_unused:
    severity: problem
    fate: unused
    text: A group cannot hold itself.
    action: Correct one of the names.
  euphausiids_unused:
    severity: problem
    fate: unused
    text: No stock is forecast from the site.
    action: Link one in data/predictors/.
  salinity_coefficients_unused:
    severity: problem
    fate: unused
    text: The series has no salinity.
    action: Add it to data/salinity/, or link a lightstation in data/predictors/.
  covariates_unused:
    severity: problem
    fate: unused
    text: No series is forecast from it.
    action: Add a series, or link one in data/predictors/.
  covariate_months_unused:
    severity: problem
    fate: unused
    text: The covariate has no monthly file.
    action: Add one to data/covariates/, or remove the row.
  predictors_unused:
    severity: problem
    fate: unused
    text: The series has no observations that this predictor can forecast.
    action: Correct the link.
  issued_forecasts_unused:
    severity: note
    fate: unused
    text: >-
      The year has no observed outcome with a hindcast beside it, and is scored once it has. A unit's forecast
      is in fish, and a stock's is a rate from 0 to 1.
  habitat_unused:
    severity: caution
    fate: unused
    text: The length is not at the gradient limit in force, and a scenario needs every stream of the unit at both.
    action: Add those lengths, or set gradient_limit_pct.
  barriers_unused:
    severity: problem
    fate: unused
    text: Its unit has no habitat goal.
    action: Check the unit's stream segments, and any exclusions of its streams.
  stream_orders_unused:
    severity: problem
    fate: unused
    text: It needs a regional fit of the unit's species.
    action: &three_streams Add three streams to data/spawner_smolt/.
  order_rule_lengths_unused:
    severity: problem
    fate: unused
    text: It needs a goal for the unit, and a row for the rule in force.
    action: Add what is missing.
  smolt_yields_unused:
    severity: problem
    fate: unused
    text: A calibration needs five streams.
    action: Add more, or pool regions in data/regions/.
  regions_unused:
    severity: problem
    fate: unused
    text: No stream of smolt_yields is in the region.
    action: *correct_name
  indicator_streams_unused:
    severity: problem
    fate: unused
    text: No unit with habitat has this indicator.
    action: Name it in data/units/.
  stream_names_unused:
    severity: problem
    fate: unused
    text: No row has this spelling in this unit.
    action: &correct_or_remove Correct it, or remove the row.
  sensitivity_values_unused:
    severity: problem
    fate: unused
    text: No unit has the habitat data to try it on.
    action: Add some, or remove the row.
  steelhead_reaches_unused:
    severity: problem
    fate: unused
    text: The reach lacks a measurement, so its stock has no area.
    action: Fill it in, or exclude it.
  steelhead_stocks_unused:
    severity: problem
    fate: unused
    text: The stock has no reaches.
    action: Correct its name, or add them to data/steelhead_reaches/.
  survival_scenarios_unused:
    severity: problem
    fate: unused
    text: There is no fit to smolts to carry to this survival.
    action: Add smolts or marine survival.
  productivity_priors_unused:
    severity: problem
    fate: unused
    text: No unit of this species is fitted with it.
    action: Check data/units/ and the setting unit_priors.
  harvest_rules_unused:
    severity: problem
    fate: unused
    text: Projections need a regional fit.
    action: *three_streams
  harvest_caps_unused:
    severity: problem
    fate: unused
    text: The unit has no current forecast of its return.
    action: Add its latest years.
  rmis_stocks_unused:
    severity: problem
    fate: unused
    text: No release has this tag code.
    action: Correct it, or add the release to data/rmis/.
  fishery_codes_unused:
    severity: problem
    fate: unused
    text: No recovery in data/rmis/ has this fishery code.
    action: *correct_or_remove
  fisheries_unused:
    severity: problem
    fate: unused
    text: It is the best match for no adult coho catch in data/rmis/.
    action: Check its location and fishery.

# These rows are in their mart with this `left_out_reason`, but have some other use or are a paper's.
in left_out_reason:
  stream_not_pooled: {severity: note, text: The stream is not pooled in the regional fits.}
  stream_has_no_length: {severity: note, text: The stream has no accessible_km.}
  stream_of_another_species:
    severity: note
    text: "The stream is {species}, and the regional fits are of {pooled_species}. `pooled` chooses their streams."
  other_pink_line: {severity: note, text: "It is of the unit's other line, which is a stock of its own."}
  brood_unfinished: {severity: note, fate: unused, text: Its older ages have yet to return.}
  recruits_not_known:
    severity: note
    text: "Its recruits are not known: a return year lacks spawners or exploitation."
  zero_in_brood: {severity: note, text: A zero has no log-normal likelihood.}
  first_order_stream: {severity: note, text: Noble et al. leave out first-order streams.}
  above_a_barrier: {severity: note, text: "Bocking and Peacock print no length: the stream is above a barrier."}

# How a warning names the rows that are unused for one reason.
in warnings of unused rows:
  one_row: {severity: note, text: "{place}, row {named_rows}: {reason}"}
  few_rows: {severity: note, text: "{place}, rows {named_rows}: {reason}"}
  many_rows: {severity: note, text: "{place}, rows {named_rows} and {more_rows:,} more: {reason}"}
