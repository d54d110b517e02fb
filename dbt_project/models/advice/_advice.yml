models:
  - name: status
    description: >
      Wild Salmon Policy rapid status of every unit in every year. Filter on `is_latest` for the
      last, and mind `is_stale`. One row for each `unit` and `return_year`.
    config:
      meta:
        key: [unit, return_year]
        conditions:
          - "status in ('red', 'amber', 'green')"
          - reason is not null
          - abs(p_red + p_amber + p_green - 1) < 1e-9
        refers: {unit: units}
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: spawners, description: Natural-origin spawners.}
      - {name: generation_mean, description: Geometric mean natural-origin spawners of the last generation. Null if a year is missing.}
      - {name: status, description: "`red`, `amber`, `green`, or null if there is none."}
      - {name: reason, description: "The step of the rule that decided, and whatever lowers the confidence."}
      - {name: confidence, description: "`high`, `medium` or `low`."}
      - {name: long_trend_pct, description: "The generation mean as a percentage of the geometric mean to date, both smoothed for sockeye."}
      - {name: change_pct, description: Percentage change over three generations.}
      - {name: benchmark_source, description: "`user`, `percentile`, `fitted` or `none`."}
      - {name: lower_benchmark, description: "The user's, the 25th percentile, or median Sgen."}
      - {name: upper_benchmark, description: "The user's, the 75th percentile, or 80% of median Smsy."}
      - {name: p_red, description: "With fitted benchmarks, the share of draws that give red."}
      - {name: p_amber, description: "With fitted benchmarks, the share of draws that give amber."}
      - {name: p_green, description: "With fitted benchmarks, the share of draws that give green."}
      - {name: is_infilled, description: Whether the last generation has an infilled year.}
      - {name: is_latest, description: "Whether this is the unit's last year with a count, on a pink unit's main line."}
      - {name: compared_spawners, description: "What is held against the benchmarks: the generation mean, or a cyclic unit's last dominant year."}
      - {name: is_stale, description: "Whether over a generation of counts is missing before the season, or up to the unit's own last row."}
      - {name: decided_by, description: "The step of the rule that decided, as a code from the list of warnings, such as `below_lower` or `tiny`."}
      - {name: is_red_by_assumption, description: "Whether it is red only because it is assumed to be a whole conservation unit."}

  - name: reconstructed_escapement
    description: >
      Past escapement simulated from the regional fit, beside the observed. The quantiles are over
      trials. One row for each `unit`, `extent`, `populations` and `return_year`.
    config:
      meta:
        key: [unit, extent, populations, return_year]
        conditions:
          - q025 <= q50
          - q50 <= q975
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: extent, description: '{{ doc("extent") }}'}
      - {name: populations, description: Populations simulated.}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: observed_spawners, description: The unit's counted spawners.}
      - {name: mean, description: Mean simulated spawners.}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q25, description: '{{ doc("q25") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q75, description: '{{ doc("q75") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: started_from, description: "The first `observed` spawners or, with none, `capacity`."}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: harvest_rules
    description: >
      The steps of each harvest rule. One row for each `rule` and `from_adults_per_km`.
    config:
      meta:
        key: [rule, from_adults_per_km]
    columns:
      - {name: rule, description: '{{ doc("rule") }}'}
      - {name: from_adults_per_km, description: The return at which the step starts.}
      - {name: harvest_rate, description: The share of the return taken.}

  - name: harvest_tradeoffs
    description: >
      Long-run yield against the state of the streams, in a mixed-stock fishery. One row for each
      `rule` and `scenario`.
    config:
      meta:
        key: [rule, scenario]
        conditions:
          - share_below_sgen between 0 and 1
          - share_lost between 0 and 1
          - yield_per_km between 0 and 1e15
    columns:
      - {name: rule, description: '{{ doc("rule") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: mean_harvest_rate, description: The mean rate that the rule sets.}
      - {name: yield_per_km, description: Mean yearly catch for each km.}
      - {name: yield_per_km_q05, description: "Its 5% quantile over trials."}
      - {name: yield_per_km_q95, description: "Its 95% quantile over trials."}
      - {name: spawners_per_km, description: '{{ doc("spawners_per_km") }}'}
      - {name: share_below_sgen, description: "The share of streams below Sgen in a year, or not viable."}
      - {name: share_lost, description: The share that end with almost no spawners.}
      - {name: share_not_viable, description: The share that cannot replace themselves even unfished.}
      - {name: is_fixed_rate, description: Whether the rule takes one rate at any abundance.}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: harvest_options
    description: >
      What each exploitation rate would give and risk, for units with a current forecast and benchmarks.
      One row for each `unit` and `exploitation_rate`.
    config:
      meta:
        key: [unit, exploitation_rate]
        conditions:
          - p_below_lower between 0 and 1
          - p_above_upper between 0 and 1
          - catch >= 0
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: "The season that is forecast."}
      - {name: exploitation_rate, description: "The share of the return taken in all fisheries, from 0 to 0.9."}
      - {name: catch, description: "The median forecast times the rate."}
      - {name: spawners, description: "The rest of the median forecast."}
      - {name: p_below_lower, description: "The chance that spawners end below the lower benchmark, given the uncertainty of both it and the forecast."}
      - {name: p_above_upper, description: "The chance that they end above the upper benchmark."}

  - name: harvest_advice
    description: >
      The highest rate within the tolerance of risk, Umsy, the cap on a red unit and any other cap. It is decision support: it assumes that
      counts are right, that the rate covers all fishing mortality, and that every fish that escapes spawns.
      One row for each `unit`.
    config:
      meta:
        key: [unit]
        conditions:
          - exploitation_rate between 0 and least(0.9, umsy + 1e-9, recent_umsy + 1e-9)
          - limited_by is not null
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: "The season that is forecast."}
      - {name: exploitation_rate, description: "The highest rate that meets every limit, or 0 if none does."}
      - {name: catch, description: "The median forecast times that rate."}
      - {name: limited_by, description: "The limit that binds: `lower_benchmark`, `umsy`, `recent_umsy`, `cap`, `escapement_goal`, `red_status`, `too_few_spawners`, `status_ramp`, a group's `member_cap`, or `highest_option` if none does."}
      - {name: forecast, description: "The median forecast of the return."}
      - {name: spawners, description: "What is left of it to spawn."}
      - {name: p_below_lower, description: "The chance that spawners end below the lower benchmark, given the uncertainty of both it and the forecast."}
      - {name: p_above_upper, description: "The chance that they end above the upper benchmark."}
      - {name: umsy, description: "The median Umsy of the default fit."}
      - {name: recent_umsy, description: "The median Umsy at the last generation's productivity."}
      - {name: note, description: "What to know of this advice itself."}
      - {name: cautions, description: "That note, with those of the forecast and the fit."}

  - name: harvest_schedule
    description: >
      The rate for each size that the run may turn out to be, for those who manage in season. It needs an unbiased
      estimate of the run before most of the catch is taken. It is not held to the tolerance of risk, nor as a rule to Umsy,
      so it is riskier for an overfished stock. One row for each `unit` and `run_size`.
    config:
      meta:
        key: [unit, run_size]
        conditions:
          - exploitation_rate between 0 and 0.8
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: "The season that is forecast."}
      - {name: run_size, description: "The natural-origin return. The sizes span the forecast's 98% interval, and include the target and each tier's start."}
      - {name: exploitation_rate, description: "The rate that leaves the target, from 0 to 0.8 and within any caps."}
      - {name: spawners, description: "What is left of the run to spawn."}
      - {name: spawner_target, description: "Smsy, or the upper benchmark if that is higher. Where no generation has reached Sgen, it is the upper benchmark that you chose, or else the 25th percentile of spawners, and Umsy holds too. Null for a unit that cannot replace itself, which is not fished."}
      - {name: limited_by, description: "`spawner_target`, `highest_option`, or a limit as in `harvest_advice`."}
      - {name: note, description: "What the schedule needs, and what it risks."}

  - name: harvest_tiers
    description: >
      The tiers of `harvest_caps`, with the chance that the coming return is in each.
      One row for each `unit` and `from_abundance`.
    config:
      meta:
        key: [unit, from_abundance]
        conditions:
          - probability between 0 and 1
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: "The season that is forecast."}
      - {name: from_abundance, description: "The return at which the tier starts."}
      - {name: to_abundance, description: "The return at which the next starts."}
      - {name: max_exploitation_rate, description: "Its greatest rate."}
      - {name: escapement_goal, description: "The spawners that it must leave."}
      - {name: probability, description: "The chance that the return is in this tier."}
      - {name: is_in_force, description: "Whether the median forecast is in it, so that it limits the advice."}
      - {name: source, description: '{{ doc("source") }}'}

  - name: group_harvest_options
    description: >
      What one rate on all of a group's units would give and risk.
      One row for each `unit_group` and `exploitation_rate`.
    config:
      meta:
        key: [unit_group, exploitation_rate]
        conditions:
          - expected_members_below_lower between 0 and members_assessed
          - members_assessed <= members
    columns:
      - {name: unit_group, description: "The group."}
      - {name: return_year, description: "The season that is forecast."}
      - {name: exploitation_rate, description: "The rate on every member."}
      - {name: members, description: "Its units, at any depth."}
      - {name: members_assessed, description: "Those with harvest options for this season. The other columns are of these alone."}
      - {name: catch, description: "The sum of their median catches."}
      - {name: expected_members_below_lower, description: "How many are expected to end below their lower benchmarks."}
      - {name: members_over_tolerance, description: "How many have a chance of that above the tolerance."}
      - {name: weakest_unit, description: "The one with the greatest chance."}
      - {name: weakest_p_below_lower, description: "Its chance."}
      - {name: unassessed_units, description: "Those without a forecast of this season, or without benchmarks. One of them may be weaker."}

  - name: harvest_record
    description: >
      The chance that each past year's forecast gave of falling short, at the rate really fished, and what
      happened. The benchmarks are today's, and so have seen these years. One row for each `unit` and `return_year`.
    config:
      meta:
        key: [unit, return_year]
        conditions:
          - p_below_lower between 0 and 1
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: exploitation_rate, description: "One less spawners over the return."}
      - {name: p_below_lower, description: "The chance that spawners end below the lower benchmark, given the uncertainty of both it and the forecast."}
      - {name: spawners, description: Natural-origin spawners.}
      - {name: lower_benchmark, description: "The lower benchmark, or its median."}
      - {name: was_below_lower, description: "Whether spawners ended below it."}

  - name: unit_summary
    description: >
      Each unit's latest status, forecast, benchmarks and advice, which is the report's table of units. One row
      for each `unit` that has any of them.
    config:
      meta:
        key: [unit]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: species, description: The unit's species.}
      - {name: is_group, description: Whether it adds up other units.}
      - {name: status_year, description: The year of its latest status.}
      - {name: status, description: "`red`, `amber` or `green`, or null if it has none."}
      - {name: status_before, description: "Its last status before that, of the same line if it is pink."}
      - {name: confidence, description: "`high`, `medium` or `low`."}
      - {name: reason, description: Why it has that status.}
      - {name: generation_mean, description: The geometric mean of the last generation's spawners.}
      - {name: compared_spawners, description: "What is held against the benchmarks: the generation mean, or a cyclic unit's dominant year."}
      - {name: benchmark_source, description: "`user`, `percentile`, `fitted` or `none`."}
      - {name: lower_benchmark, description: Spawners below which it is red.}
      - {name: upper_benchmark, description: Spawners that it must be clear of to be green.}
      - {name: change_pct, description: The change in spawners over three generations.}
      - {name: long_trend_pct, description: "Recent spawners, as a percentage of the long-term mean."}
      - {name: forecast_year, description: The season that is forecast.}
      - {name: forecast, description: The median of the recommended forecast of its return.}
      - {name: q05, description: The lower end of that forecast's 90% interval.}
      - {name: q95, description: Its upper end.}
      - {name: model, description: The model that made it.}
      - {name: is_current, description: Whether that season is not long past.}
      - {name: forecast_note, description: What to know of the forecast.}
      - {name: advised_rate, description: The highest exploitation rate that meets every limit.}
      - {name: catch, description: "The catch at that rate, if the return is as forecast."}
      - {name: limited_by, description: "The limit that binds, as in `harvest_advice`."}
      - {name: p_below_lower, description: "The chance, at that rate, of ending below the lower benchmark."}
      - {name: p_above_upper, description: The chance of ending above the upper.}
      - {name: advice_note, description: What to know of that advice.}
      - {name: curve, description: The curve of its default fit.}
      - {name: sgen, description: The median Sgen of that fit.}
      - {name: smsy, description: Its median Smsy.}
      - {name: umsy, description: Its median Umsy.}
      - {name: recent_umsy, description: "Umsy at the last generation's productivity, for a unit with advice."}
      - {name: is_stale, description: "Whether its spawner counts end over a generation before the season, or it has none and no current forecast."}
      - {name: hatchery_share, description: "The share of its spawners that were born in a hatchery, in `status_year`. Null if it gives none."}
      - {name: decided_by, description: "The step of the rule that decided its status, as in `status`."}
      - {name: is_red_by_assumption, description: "Whether it is red only because it is assumed to be a whole conservation unit."}
