models:
  - name: status
    description: >
      Wild Salmon Policy rapid status of every unit in every year. Filter on `is_latest` for the
      last, and mind `is_stale`. One row for each `unit` and `return_year`.
    data_tests:
      - fishway.sound:
          name: status_is_sound
          arguments:
            key: [unit, return_year]
            conditions:
              - "status in ('red', 'amber', 'green')"
              - reason is not null
              - abs(p_red + p_amber + p_green - 1) < 1e-9
    columns:
      - name: unit
        description: '{{ doc("unit") }}'
        data_tests:
          - relationships:
              name: status_unit_is_known
              arguments: {to: ref('units'), field: unit}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: spawners, description: '{{ doc("spawners") }}'}
      - {name: generation_mean, description: Geometric mean spawners of the last generation. Null if a year is missing.}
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
      - {name: is_stale, description: "Whether the unit's last count is over a generation older than its own last row or the workspace's last count."}

  - name: reconstructed_escapement
    description: >
      Past escapement simulated from the regional fit, beside the observed. The quantiles are over
      trials. One row for each `unit`, `extent`, `populations` and `return_year`.
    data_tests:
      - fishway.sound:
          name: reconstructed_escapement_is_sound
          arguments:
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
    data_tests:
      - fishway.sound:
          name: harvest_rules_is_sound
          arguments:
            key: [rule, from_adults_per_km]
    columns:
      - {name: rule, description: '{{ doc("rule") }}'}
      - {name: from_adults_per_km, description: The return at which the step starts.}
      - {name: harvest_rate, description: The share of the return taken.}

  - name: harvest_tradeoffs
    description: >
      Long-run yield against the state of the streams, in a mixed-stock fishery. One row for each
      `rule` and `scenario`.
    data_tests:
      - fishway.sound:
          name: harvest_tradeoffs_is_sound
          arguments:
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
