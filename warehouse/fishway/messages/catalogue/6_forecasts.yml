forecast:
  season_already_counted:
    severity: problem
    panel:
    text: "The season is set to {season}, but counts reach {year_reached}. Forecasts and advice are for later years."
    action: Move the setting `season` on. To see a past season's advice, exclude the counts from that year on.
  no_exploitation:
    severity: note
    panel: forecast
    attention: It needs catch or exploitation rates for a forecast and advice
    text: "No forecast, and no recruits to fit: those need exploitation rates or catch, even if they are 0."
  no_broods_back:
    severity: note
    text: "No forecast of survival: no brood has jacks or adults yet."
  index_ends_too_late:
    severity: problem
    panel: forecast
    text: "The months of {covariate} are not over before its season, so it has a lag of 1 and not 0."
    action: Choose earlier ones in data/covariate_months/.
  # These are in the forecast's own note too, which is where its unit's page shows them.
  season_long_past:
    severity: note
    panel:
    text: "The forecast is of a year long past: it has no counts after {last_counted}, and the season is {season}."
  counts_lag:
    severity: caution
    panel:
    text: "It has no counts after {last_counted}, though the season is {season}."
    action: Add its later years when you have them.
  exploitation_assumed:
    severity: caution
    panel:
    text: >-
      Exploitation is missing for {assumed_years}. The forecast takes it to be {assumed_rate:.0%}, its recent
      mean.
    action: Add the rates when you have them.
  return_not_whole:
    severity: caution
    panel:
    text: "The whole return is not known after {last_observed}."
    action: Add its later exploitation rates, or the ages that are missing.

in source:
  sum_of_units: {severity: note, text: The sum of its units}
  sum_of_streams: {severity: note, text: The sum of its streams}
  filled_from_other_streams: {severity: note, text: Filled in from the unit's other streams}
  spawners_at_assumed_rate: {severity: note, text: "Spawners, at an assumed exploitation of {assumed_rate:.0%}"}

in forecasts.note:
  little_evidence:
    severity: caution
    text: "Recommended on little evidence. Years scored: {years}."
    action: &doubt_interval Allow for more error than the interval shows.
  lately_biased:
    severity: caution
    text: "Its last {years} forecasts were all too {side}, usually by a factor of {times:.1f}."
    action: If the run is on a trend, expect this one to be so too.
  widened_by_one_year:
    severity: caution
    text: "Its interval is wide because of one return, of {returned:fish} in {year}."
    action: Correct or exclude that year if it is a slip.
  no_interval_yet:
    severity: note
    text: "No interval yet: that needs two earlier hindcasts."
  steady_bias:
    severity: caution
    text: Its interval ignores its steady bias, as the paper's does, and is too narrow.
    action: &use_recommended Use the recommended forecast.
  outside_the_record:
    severity: caution
    text: It is far outside the record, and has no weight in the ensemble.
    action: *use_recommended
  lone_zero:
    severity: caution
    text: Its last return was zero, which is taken for a missed count. If none came, expect far fewer.
    action: Check whether the fish were looked for.
  run_vanished:
    severity: note
    text: "The last {zeros} returns were zero."
  no_smolts_counted:
    severity: caution
    text: The latest smolt count is zero, which is taken for no count. If none left, expect far fewer.
    action: Check whether the trap was run.
  predictor_far_outside:
    severity: caution
    text: >-
      The latest value of {predictor}, {latest:,.7g}, is far outside its record of {low:,.7g} to {high:,.7g},
      so the interval may be too narrow. Check it.
    action: Correct or exclude it if it is a slip.
  # Why a model has no forecast.
  needs_years_with_fish: {severity: note, text: Needs more earlier years with fish.}
  needs_ages: {severity: note, text: "Needs the ages of three returns, and of the latest."}
  needs_last_year: {severity: note, text: "Needs a value for {year}."}
  needs_every_year: {severity: note, text: "Needs a value for every year from {first} to {last}."}
  needs_a_scale: {severity: note, text: "The series begins at 0 or 1, with no other value to give a scale."}
  needs_a_usable_year: {severity: note, text: The series has no usable year yet.}
  needs_predictor: {severity: note, text: "Its predictor has no value for the {year} return."}
  needs_predictor_years: {severity: note, text: "Needs {least} earlier years with its predictor, and has {years}."}
  needs_predictor_to_vary: {severity: note, text: Its predictor has been the same in every year.}
  needs_jacks: {severity: note, text: "No jacks came back in {year}, and zero has no log."}
  needs_smolts_released: {severity: note, text: The brood's number of smolts released is not known.}
  trend_divides_by_zero: {severity: note, text: "The trend divides by zero: a year has a rate of 0.5 or a single fish."}
  impossible_forecast: {severity: note, text: It extrapolates to an impossible number of fish.}
