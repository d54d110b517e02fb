status:
  stale_status:
    severity: caution
    panel: spawners
    text: "Its status is stale: its last count is of {return_year}, over a generation before the season."
    action: Add its later years, if it was counted.
  taken_as_cyclic:
    severity: note
    panel: spawners
    text: >-
      It is taken as cyclic, since one year of its cycle is usually five times the rest. `cyclic` in data/units/ can
      say no.
  sgen_beyond_record:
    severity: caution
    panel:
    attention: No generation has reached its fitted Sgen
    text: >-
      Its fitted Sgen, {sgen:,.0f}, is above every generation on record, so status does not rest on it. Either the
      fit overstates what the unit can hold, or it was depleted before the counts began.
    action: If you know which, give its own benchmarks in data/units/.
  whole_units_assumed:
    severity: caution
    panel:
    text: "These are red only because each is assumed to be a whole conservation unit: {names:some}."
    action: >-
      If they are populations within one, add the line `default_abundance_type,population` to a file in
      data/settings/. If they are whole, write `absolute` there.
  two_pink_lines:
    severity: problem
    panel: spawners
    text: >-
      It has fish in both odd and even years, which are two stocks. Its fit and latest status are of the
      {line} line.
    action: Give each line a unit of its own to assess both.
  no_percentiles:
    severity: caution
    panel: spawners
    text: "It has no percentile benchmarks: they need percentile_years of counts, three quarters with fish."
    action: Add years, or give its own benchmarks in data/units/.

harvest:
  tier_limits_nothing:
    severity: problem
    panel: risk
    text: A tier of its caps has neither a rate nor a goal, and so limits nothing.
    action: Was a header not recognised?
  no_advice_on_two_scales:
    severity: problem
    panel: risk
    text: "It has no harvest advice: its spawners are an index, and its abundance is given apart."
    action: >-
      Give exploitation rates instead, or if the two are on one scale set its abundance_type to population.

in status.reason:
  # The step of the rule that decides a year.
  mixed_species: {severity: note, text: Its units differ in species.}
  bin: {severity: note, text: "It is a bin of unassigned sites, and not a conservation unit."}
  empty_line: {severity: note, text: The run has no fish in this year's line.}
  gap: {severity: note, text: A year of the last generation has no count.}
  no_fish: {severity: note, text: "No fish were counted in the last generation, or none of natural origin."}
  tiny: {severity: note, text: "Fewer than {absolute_lower_spawners:,.0f} spawners."}
  not_viable: {severity: note, text: "In most draws of its fit, the unit cannot replace itself."}
  below_lower: {severity: note, text: Below the lower benchmark.}
  small_above_lower: {severity: note, text: "Above the lower benchmark, but fewer than {absolute_upper_spawners:,.0f} spawners."}
  above_upper: {severity: note, text: Clear of the upper benchmark.}
  between: {severity: note, text: "Above the lower benchmark, but not clear of the upper."}
  too_short: {severity: note, text: "No benchmarks, and fewer than {long_trend_years} years for a trend."}
  long_decline: {severity: note, text: Well below its long-term mean.}
  small: {severity: note, text: "No long decline, but fewer than {absolute_upper_spawners:,.0f} spawners."}
  steep_decline: {severity: note, text: A steep decline over three generations.}
  long_rise: {severity: note, text: Far above its long-term mean.}
  steady: {severity: note, text: Neither far below nor far above its long-term mean.}
  judged_by_dominant_year: {severity: note, text: Judged by its dominant year.}
  red_by_assumption:
    severity: caution
    text: It is red only because it is assumed to be a whole conservation unit.
    action: &state_its_type State its abundance_type in data/units/, or set default_abundance_type.
  amber_by_assumption:
    severity: caution
    text: Its benchmarks alone give green, but it is assumed to be a whole conservation unit.
    action: *state_its_type
  # What lowers the confidence in it.
  percentile_benchmarks:
    severity: caution
    text: Its benchmarks are percentiles of its own past, not of what it needs.
    action: Ask whether it was already depleted when the counts began.
  colour_uncertain:
    severity: caution
    text: "The chance of {status} is only {whole_percent:.0f}%."
    action: See p_red, p_amber and p_green.
  other_curve_disagrees:
    severity: caution
    text: "The {curve:model} curve gives {colour}."
    action: Compare the curves in marts.benchmarks.
  no_surplus:
    severity: caution
    text: "Its lower benchmark is above its upper: the fit shows almost no surplus."
    action: Check that its returns include all of the catch.
  cycle_not_fitted:
    severity: caution
    text: The fit takes no account of its cycle.
    action: Give benchmarks for its dominant year in data/units/, if you have them.

in harvest_advice.note:
  at_risk_unfished:
    severity: caution
    text: "Even with no fishing, the chance of ending below the lower benchmark is {p_below_unfished:chance}."
    action: Closing the fishery will not be enough to meet the tolerance.
  advice_on_stale_status:
    severity: caution
    text: Its status is stale, so this says nothing of today.
    action: Add its later years, if it was counted.
  last_status_was_red:
    severity: note
    text: "It has no status now, but was red when it last had one, in {status_year}."
  held_by_a_member:
    severity: note
    text: "The rate is the most that the caps on {member} allow."
  advice_above_percentile:
    severity: caution
    text: >-
      No generation has reached its fitted Sgen, so the risk is of ending below {lower_benchmark:,.0f}, the 25th
      percentile of its spawners. If it has long been depleted, this rate may keep it so.
    action: Give its own benchmarks in data/units/, if you have them.
  leaves_too_few:
    severity: caution
    text: >-
      It leaves about {spawners_left:,.0f} spawners, and under {absolute_lower_spawners:,.0f} is red for a
      conservation unit.
    action: Give it an escapement goal in data/harvest_caps/, or state its abundance_type.
  rate_untried:
    severity: caution
    text: "The rate is untried: in its last ten years it was fished at {hardest_fished:.0%} at most."
    action: &cap_it To hold the rate lower, give it a cap in data/harvest_caps/.
  far_above_benchmarks:
    severity: caution
    text: "Recent spawners are {times_upper:.0f} times the upper benchmark, so the fit may set both too low."
    action: Weigh its benchmarks against other evidence.
  lower_tier_likely:
    severity: caution
    text: "There is a {p_lower_tier:.0%} chance that a lower tier should apply."
    action: See marts.harvest_tiers.
  no_umsy:
    severity: caution
    text: It has no fitted Umsy, so the rate may be more than it can sustain.
    action: *cap_it
  no_recent_umsy:
    severity: caution
    text: It has too few broods to show whether its productivity has fallen.
    action: Add earlier years if you have them.
  off_cycle:
    severity: caution
    text: This is not its dominant year, which its benchmarks are for.
    action: Judge the risk against this line's own past.
  catch_of_an_index:
    severity: caution
    text: It is an index, so the catch is not all the fish.
    action: Use the rate, and not the catch.
  members_at_risk:
    severity: caution
    text: >-
      At this rate the risk is over the tolerance for {members_over_tolerance} of its units, most of all
      {weakest_unit}.
    action: &see_members See marts.group_harvest_options, and its units' own advice.
  members_unassessed:
    severity: caution
    text: "The risk this season is not known for {members_unassessed} of its units."
    action: *see_members

in harvest_schedule.note:
  schedule_needs_an_estimate:
    severity: caution
    text: >-
      It needs an unbiased estimate of the run before most of the catch is taken, and not the pre-season forecast.
      As a rule it is not held to Umsy, so it is riskier for an overfished or unproductive stock.
    action: Without such an estimate, use marts.harvest_advice.
