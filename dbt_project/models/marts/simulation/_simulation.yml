models:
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
