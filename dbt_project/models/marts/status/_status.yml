models:
  - name: status
    description: >
      Wild Salmon Policy rapid status of every unit in every year. Filter on `is_latest` for the
      present. One row for each `unit` and `return_year`.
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
      - {name: reason, description: The step of the rule that decided.}
      - {name: confidence, description: "`high`, `medium` or `low`."}
      - {name: long_trend_pct, description: The generation mean as a percentage of the geometric mean to date.}
      - {name: change_pct, description: Percentage change over three generations.}
      - {name: benchmark_source, description: "`user`, `fitted` or `none`."}
      - {name: lower_benchmark, description: "The user's, or median Sgen."}
      - {name: upper_benchmark, description: "The user's, or 80% of median Smsy."}
      - {name: p_red, description: "With fitted benchmarks, the share of draws that give red."}
      - {name: p_amber, description: "With fitted benchmarks, the share of draws that give amber."}
      - {name: p_green, description: "With fitted benchmarks, the share of draws that give green."}
      - {name: is_infilled, description: Whether the last generation has an infilled year.}
      - {name: is_latest, description: Whether this is the unit's last year with a count.}
