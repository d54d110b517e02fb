convergence:
  no_regional_fit:
    severity: note
    text: "There is no regional fit: it needs three streams with counts and lengths, and has {streams}."
  regional_fit_not_converged:
    severity: caution
    text: The regional fit did not converge.
    action: Do not rely on it. A larger regional_draws may help.
  regional_alpha_not_identified:
    severity: caution
    text: >-
      The counts do not identify alpha, or imply more smolts than eggs, so it rests on its prior and on the
      setting eggs_per_spawner.
    action: >-
      Do not rely on the benchmarks and harvest rates built on this fit. Years with few spawners would help,
      as would a smaller mu_log_alpha_sd.
  unit_fit_not_converged:
    severity: caution
    panel: curve
    attention: A fit did not converge
    text: "The {curve:model} fit to {recruit_stage} recruits, with capacity CV {capacity_cv:g}, did not converge."
    action: Do not rely on that fit.

short series:
  too_few_broods:
    severity: caution
    panel: curve
    text: "No fitted benchmarks: it has both spawners and recruits for {observations:count brood year}."
    action: Add earlier years if you have them, or give its own benchmarks in data/units/.

priors:
  stream_alpha_at_eggs:
    severity: caution
    text: "Its {curve:model} alpha presses against the eggs of a spawner."
    action: Do not rely on its benchmarks.
  habitat_conflicts_in_capacity:
    severity: caution
    panel: curve
    text: >-
      The habitat prior conflicts with the counts: it implies a capacity of {by_habitat:rough} recruits, where
      they show {by_counts:rough}. The fit uses the counts alone.
    action: &check_habitat Check that its habitat is all of the unit's, and only the unit's.
  habitat_conflicts_in_alpha:
    severity: caution
    panel: curve
    text: >-
      The habitat prior conflicts with the counts: they pull alpha {times:.1f} times from what streams' smolts
      and survival give. The fit uses the counts alone.
    action: Check its marine survival and exploitation.
  habitat_conflicts_in_evidence:
    severity: caution
    panel: curve
    text: >-
      The habitat prior conflicts with the counts: they are over {times:g} times likelier without it. The fit
      uses the counts alone.
    action: *check_habitat
  broods_not_replaced:
    severity: caution
    panel: curve
    text: Most broods did not replace themselves, so any surplus in the fit may be the prior's.
    action: Check that its returns include all of the catch.
  alpha_at_bound:
    severity: caution
    panel: curve
    text: The fit presses against the bound of its prior on alpha.
    action: &see_settings See the unit_fit settings.
  sigma_at_bound:
    severity: caution
    panel: curve
    text: The fit presses against the bound of its prior on sigma.
    action: *see_settings
  alpha_far_from_prior:
    severity: caution
    panel: curve
    text: "The counts pull alpha to {alpha:.2g}, far from its prior of {alpha_median:.2g}."
    action: Check that its spawners and returns are on one scale, and that its species is right.
  alpha_not_identified:
    severity: caution
    panel: curve
    text: "The counts do not identify alpha: Umsy and Sgen rest mostly on its prior."
    action: If you know a better prior for its species, give it in data/productivity_priors/.

benchmarks:
  sgen_below_record:
    severity: caution
    panel: curve
    text: "Sgen, {sgen:,.0f}, is far below any escapement fitted ({fewest:,.0f})."
    action: &extrapolated It is an extrapolation, so weigh it against other evidence.
  smsy_above_record:
    severity: caution
    panel: curve
    text: "Smsy, {smsy:,.0f}, is above any escapement fitted ({most:,.0f})."
    action: *extrapolated
  broods_by_usual_ages:
    severity: caution
    panel: curve
    text: >-
      Most of its broods rest on the usual ages, and not on each year's own. That makes an unproductive stock look
      productive, so Umsy may be too high and Sgen too low.
    action: Give each year's ages in data/returns_by_age/, or a cap in data/harvest_caps/.
  curve_raises_umsy:
    severity: caution
    panel: curve
    text: "Its curve levels off, and gives a Umsy of {umsy:.0%} where Ricker gives {long_term_umsy:.0%}."
    action: Compare the curves in marts.benchmarks. The setting default_curve chooses one.
  fit_on_two_scales:
    severity: caution
    panel: curve
    text: Its spawners are an index and its returns may not be, which would overstate Umsy.
    action: Give exploitation rates in place of its abundance.
  lower_above_upper:
    severity: caution
    panel: curve
    text: >-
      Its lower benchmark, {lower_benchmark:,.0f}, is above its upper, {upper_benchmark:,.0f}: the fit shows
      almost no surplus.
    action: Check that its returns include all of the catch, or give its own benchmarks in data/units/.

productivity:
  long_runs:
    severity: caution
    panel: productivity
    text: "Good and poor broods come in long runs: the residual autocorrelation is {rho:.2f}."
    action: &heed_recent Look at its recent productivity as well as the long term.
  productivity_fallen:
    severity: caution
    panel: productivity
    attention: Productivity has fallen
    text: >-
      Productivity has fallen: Ricker Umsy is {recent_umsy:.0%} for broods from {first_recent_brood}, against
      {long_term_umsy:.0%} in the long term.
    action: The advised rate heeds this, but the benchmarks for status are of the long term.
  productivity_risen:
    severity: caution
    panel: productivity
    text: >-
      Productivity has risen: Ricker Umsy is {recent_umsy:.0%} for broods from {first_recent_brood}, against
      {long_term_umsy:.0%} in the long term.
    action: Check that its counts or its catch were not measured another way since then.

in single_stream_fits.note:
  too_few_years_alone:
    severity: note
    text: "Needs {years} years, with differing spawners."
  peak_not_spanned:
    severity: caution
    text: The spawners observed do not span the peak, so it is poorly known.
    action: Prefer the stream's row in marts.stream_benchmarks.
