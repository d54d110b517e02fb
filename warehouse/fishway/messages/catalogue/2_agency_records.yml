# What became of an agency's record. An `outcome` is a published value, and so never changes.
in input_accounts:
  used_in_no_unit:
    severity: note
    fate: used
    outcome: "used: stream in no unit"
    text: It is of a stream that is in no unit.
  used_as_jack_catch:
    severity: note
    fate: used
    outcome: "used: jack catch"
    text: It is counted as jack catch.
  used_as_jack_escapement:
    severity: note
    fate: used
    outcome: "used: jack escapement"
    text: It is counted as jack escapement.
  used_as_adult_catch:
    severity: note
    fate: used
    outcome: "used: adult catch"
    text: It is counted as adult catch.
  used_as_adult_escapement:
    severity: note
    fate: used
    outcome: "used: adult escapement"
    text: It is counted as adult escapement.
  final_record_has_no_count:
    severity: note
    fate: overridden
    outcome: "not used: a later and final record has no count"
    text: A later and final record has no count.
  later_stage_elsewhere:
    severity: note
    fate: overridden
    outcome: "not used: a later stage of the estimate is in another file"
    text: A later stage of the estimate is in another file.
  population_in_a_later_file:
    severity: note
    fate: overridden
    outcome: "not used: a later file has the population and year"
    text: A later file has the population and year.
  repeats_a_waterbody:
    severity: note
    fate: overridden
    outcome: "not used: repeats a waterbody and year"
    text: It repeats a waterbody and year.
  excluded_in_stream_escapement:
    severity: note
    fate: excluded
    text: Excluded in stream_escapement.
  stream_in_no_total:
    severity: note
    fate: unused
    text: Its stream adds to no total. Its unit's warnings say why.
  revised_in_stream_escapement:
    severity: note
    fate: overridden
    text: A row of stream_escapement outranks it.
  tag_code_in_a_later_record:
    severity: note
    fate: overridden
    outcome: "not used: a later record has the tag code"
    text: A later record has the tag code.
  excluded_in_rmis_stocks:
    severity: note
    fate: excluded
    outcome: "not used: excluded in rmis_stocks"
    text: Excluded in rmis_stocks.
  repeated_later:
    severity: note
    fate: overridden
    outcome: "not used: a later record repeats it"
    text: A later record repeats it.
  date_in_a_later_file:
    severity: note
    fate: overridden
    text: A later file has the same date.
  month_in_a_daily_file:
    severity: note
    fate: overridden
    text: A daily file has the same month.
  month_in_a_later_file:
    severity: note
    fate: overridden
    text: A later file has the same month.
  year_excluded_in_covariates:
    severity: note
    fate: excluded
    text: A row of covariates excludes its year.
  yearly_value_given:
    severity: note
    fate: overridden
    text: A yearly value outranks it.

unused:
  no_survey:
    severity: note
    fate: unused
    outcome: "not used: no survey"
    text: No survey was made.
  no_count:
    severity: note
    fate: unused
    outcome: "not used: no count"
    text: The record has no count.
  class_too_poor:
    severity: note
    fate: unused
    outcome: "not used: estimate class too poor"
    text: Its class is poorer than the setting max_estimate_type admits.
  nuseds_sites_unused:
    severity: note
    fate: unused
    text: The population has no estimates in data/nuseds/.
  untagged_release:
    severity: note
    fate: unused
    outcome: "not used: untagged release"
    text: It is an untagged release.
  fish_destroyed:
    severity: note
    fate: unused
    outcome: "not used: the fish were destroyed"
    text: The fish were destroyed.
  tag_code_reused:
    severity: note
    fate: unused
    outcome: "not used: tag code reused"
    text: Its tag code was used twice.
  no_tagged_fish:
    severity: note
    fate: unused
    outcome: "not used: no tagged fish"
    text: It has no tagged fish.
  released_too_young:
    severity: note
    fate: unused
    outcome: "not used: released as eggs or fry"
    text: The fish were released as eggs or fry.
  species_ages_unknown:
    severity: problem
    fate: unused
    outcome: "not used: ages of the species unknown"
    text: The ages of its species are not known.
    action: Give them, with its rmis_code, in data/species/.
  no_brood_year:
    severity: note
    fate: unused
    outcome: "not used: no brood year"
    text: It has no brood year.
  no_stock_named:
    severity: problem
    fate: unused
    outcome: "not used: no stock named"
    text: It names no stock.
    action: Name one in data/rmis_stocks/.
  stock_of_another_species:
    severity: problem
    fate: unused
    outcome: "not used: its stock is of another species"
    text: Its stock is of another species.
    action: See data/stocks/ and data/rmis_stocks/.
  tag_not_read:
    severity: note
    fate: unused
    outcome: "not used: tag not read"
    text: Its tag was not read.
  no_release_record:
    severity: problem
    fate: unused
    outcome: "not used: tag code has no release record"
    text: Its tag code has no release record.
    action: Add the releases to data/rmis/, if you need that stock.
  release_not_used:
    severity: note
    fate: unused
    outcome: "not used: its release is not used"
    text: Its release is not used.
  no_run_year_or_fishery:
    severity: note
    fate: unused
    outcome: "not used: no run year or fishery"
    text: It has no run year or no fishery.
  neither_catch_nor_escapement:
    severity: note
    fate: unused
    outcome: "not used: its fishery is neither catch nor escapement"
    text: Its fishery is neither catch nor escapement.
  sample_type_5:
    severity: note
    fate: unused
    outcome: "not used: sample type 5, which would count twice"
    text: It is of sample type 5, which would count twice.
  no_estimated_number:
    severity: note
    fate: unused
    outcome: "not used: no estimated number"
    text: It has no estimated number.
  younger_than_a_jack:
    severity: note
    fate: unused
    outcome: "not used: younger than a jack"
    text: The fish was younger than a jack.
  channel_not_in_extract:
    severity: caution
    fate: unused
    text: Its channel is not in the extract.
    action: Add it if it lies downstream.
  fish_can_pass:
    severity: note
    fate: unused
    text: Fish can pass it, by the setting barrier_height_m.
  not_february:
    severity: note
    fate: unused
    text: Only February is used.
  no_salinity:
    severity: note
    fate: unused
    text: It has no salinity.
  too_few_readings:
    severity: note
    fate: unused
    text: The month has fewer readings than the setting min_february_days.
  station_unused:
    severity: problem
    fate: unused
    text: No series is forecast from the station.
    action: Link one in data/predictors/.
  month_has_no_value:
    severity: note
    fate: unused
    text: The month has no value.
  month_not_chosen:
    severity: note
    fate: unused
    text: It is not one of the months chosen, which data/covariate_months/ can change.
  year_lacks_a_month:
    severity: note
    fate: unused
    text: Its year lacks another month.
