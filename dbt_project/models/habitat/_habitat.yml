models:
  - name: habitat
    description: >
      Accessible length of each stream, at each gradient limit. Filter on `is_goal_limit` before
      adding up. One row for each `stream_id` and `gradient_limit_pct`.
    config:
      meta:
        key: [stream_id, gradient_limit_pct]
        conditions:
          - accessible_km between 0 and 1e15
        refers: {stream_id: streams}
    columns:
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: gradient_limit_pct, description: The length is of reaches less steep than this.}
      - {name: is_goal_limit, description: Whether goals are set at this limit.}
      - {name: stream_order, description: Strahler order at its mouth.}
      - {name: accessible_km, description: '{{ doc("accessible_km") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: smolt_yields
    description: >
      Mean smolt yields of the streams that calibrate the regressions. One row for each `region`
      and `stream`.
    config:
      meta:
        key: [region, stream]
        refers: {stream_id: streams}
    columns:
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: region, description: The region.}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: calibration, description: '{{ doc("calibration") }}'}
      - {name: region_group, description: '{{ doc("region_group") }}'}
      - {name: accessible_km, description: '{{ doc("accessible_km") }}'}
      - {name: mean_smolts, description: Mean smolts a year.}
      - {name: leave_one_out_smolts, description: The mean that the regression predicts when fitted without this stream.}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: habitat_regressions
    description: >
      The regressions of log mean smolts on log km. One row for each `calibration`.
    config:
      meta:
        key: [calibration]
        conditions:
          - residual_sd between 0 and 1e15
    columns:
      - {name: calibration, description: '{{ doc("calibration") }}'}
      - {name: streams, description: Streams fitted.}
      - {name: intercept, description: Log smolts at 1 km.}
      - {name: slope, description: The slope on log km.}
      - {name: residual_sd, description: SD of the residuals.}
      - {name: mean_log_km, description: Mean log length of the streams.}
      - {name: sum_of_squares_log_km, description: Their sum of squares about that mean.}
      - {name: adjusted_r_squared, description: Adjusted R².}
      - {name: source, description: '{{ doc("source") }}'}

  - name: region_tests
    description: >
      The analysis of covariance of smolt yield among regions. One row for each `test`.
    config:
      meta:
        key: [test]
        conditions:
          - p_value between 0 and 1
    columns:
      - {name: test, description: "Whether `slopes` differ, whether `groups` do, or one contrast."}
      - {name: degrees_of_freedom, description: Of the test.}
      - {name: error_degrees_of_freedom, description: Of the error.}
      - {name: sum_of_squares, description: Of the test.}
      - {name: error_sum_of_squares, description: Of the error.}
      - {name: f_ratio, description: The F statistic.}
      - {name: p_value, description: Its probability if there is no difference.}

  - name: region_means
    description: >
      Each group of regions' yield, at the mean length of all streams. One row for each
      `region_group`.
    config:
      meta:
        key: [region_group]
    columns:
      - {name: region_group, description: '{{ doc("region_group") }}'}
      - {name: streams, description: Streams in the group.}
      - {name: adjusted_mean_log_smolts, description: The least-squares mean.}
      - {name: standard_error, description: Its standard error.}

  - name: stream_goals
    description: >
      Smolt capacity and escapement goal of each stream. One row for each `stream_id` and
      `method`.
    config:
      meta:
        key: [stream_id, method]
        conditions:
          - smolts between 0 and 1e15
          - smolts_sd between 0 and 1e15
          - spawners between 0 and 1e15
        refers: {stream_id: streams}
    columns:
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: accessible_km, description: '{{ doc("accessible_km") }}'}
      - {name: smolts, description: Mean smolts at capacity.}
      - {name: smolts_sd, description: '{{ doc("smolts_sd") }}'}
      - {name: fry, description: '{{ doc("fry") }}'}
      - {name: eggs, description: '{{ doc("eggs") }}'}
      - {name: spawners, description: "The escapement goal: spawners needed to give those eggs."}

  - name: habitat_goals
    description: >
      Smolt capacity and escapement goal of each unit. Intervals carry the error that its streams
      share. One row for each `unit` and `method`.
    config:
      meta:
        key: [unit, method]
        conditions:
          - smolts between 0 and 1e15
          - smolts_sd between 0 and 1e15
          - spawners between 0 and 1e15
          - spawners_q025 <= spawners_q975
        refers: {unit: units}
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: streams, description: Streams with a length.}
      - {name: accessible_km, description: '{{ doc("accessible_km") }}'}
      - {name: smolts, description: Mean smolts at capacity.}
      - {name: smolts_sd, description: '{{ doc("smolts_sd") }}'}
      - {name: smolts_q025, description: '{{ doc("smolts_q025") }}'}
      - {name: smolts_q975, description: '{{ doc("smolts_q975") }}'}
      - {name: fry, description: '{{ doc("fry") }}'}
      - {name: eggs, description: '{{ doc("eggs") }}'}
      - {name: spawners, description: "The escapement goal: spawners needed to give those eggs."}
      - {name: spawners_sd, description: '{{ doc("spawners_sd") }}'}
      - {name: spawners_q025, description: '{{ doc("spawners_q025") }}'}
      - {name: spawners_q975, description: '{{ doc("spawners_q975") }}'}
      - {name: calibration, description: "The regression, or the indicator stream, that was used."}
      - {name: egg_to_fry_survival, description: The value used.}
      - {name: fry_to_smolt_survival, description: The value used.}
      - {name: fecundity, description: The eggs for each female used.}
      - {name: males_per_female, description: The sex ratio used.}
      - {name: defaults_used, description: "Which of those are defaults, not the unit's own."}

  - name: habitat_group_goals
    description: >
      As `habitat_goals`, for groups of units. One row for each `unit_group` and `method`.
    config:
      meta:
        key: [unit_group, method]
        conditions:
          - smolts between 0 and 1e15
          - smolts_sd between 0 and 1e15
          - spawners between 0 and 1e15
          - spawners_q025 <= spawners_q975
    columns:
      - {name: unit_group, description: '{{ doc("unit_group") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: streams, description: Streams with a length.}
      - {name: accessible_km, description: '{{ doc("accessible_km") }}'}
      - {name: smolts, description: Mean smolts at capacity.}
      - {name: smolts_sd, description: '{{ doc("smolts_sd") }}'}
      - {name: smolts_q025, description: '{{ doc("smolts_q025") }}'}
      - {name: smolts_q975, description: '{{ doc("smolts_q975") }}'}
      - {name: fry, description: '{{ doc("fry") }}'}
      - {name: eggs, description: '{{ doc("eggs") }}'}
      - {name: spawners, description: "The escapement goal: spawners needed to give those eggs."}
      - {name: spawners_sd, description: '{{ doc("spawners_sd") }}'}
      - {name: spawners_q025, description: '{{ doc("spawners_q025") }}'}
      - {name: spawners_q975, description: '{{ doc("spawners_q975") }}'}

  - name: habitat_harvest
    description: >
      What a fully seeded unit returns at each marine survival, and how much can be taken. One row
      for each `unit`, `method` and `marine_survival`.
    config:
      meta:
        key: [unit, method, marine_survival]
        conditions:
          - allowable_harvest_rate between 0 and 1
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: adults, description: Adults returning.}
      - {name: spawners, description: The escapement goal.}
      - {name: allowable_catch, description: Adults above the goal.}
      - {name: allowable_harvest_rate, description: Those as a share of the return.}

  - name: habitat_sensitivity
    description: >
      Each unit's goal with one input changed, or both survivals. One row for each `unit`,
      `method` and `scenario`.
    config:
      meta:
        key: [unit, method, scenario]
        conditions:
          - spawners between 0 and 1e15
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: scenario, description: "The change, in words."}
      - {name: parameter, description: What is changed.}
      - {name: value, description: "Its value; for both survivals, egg to fry."}
      - {name: second_value, description: "For both survivals, fry to smolt."}
      - {name: smolts, description: Smolt capacity in the scenario.}
      - {name: spawners, description: The goal in the scenario.}
      - {name: change, description: "That over the goal in `habitat_goals`, less 1."}
      - {name: is_approximate, description: "Whether streams were scaled alike from the unit's total length, or a user's length was held fixed."}

  - name: life_history_observations
    description: >
      The measurements behind the papers' life-history values. One row for each `parameter`,
      `measured_at` and `source`.
    config:
      meta:
        key: [parameter, measured_at, source]
    columns:
      - {name: parameter, description: What was measured.}
      - {name: measured_at, description: "The stream, as printed."}
      - {name: value, description: The mean.}
      - {name: source, description: '{{ doc("source") }}'}

  - name: goal_comparisons
    description: >
      Observed spawners and smolts of streams, beside the habitat model's. One row for each
      `stream_id`, `method`, `quantity` and `period`.
    config:
      meta:
        key: [stream_id, method, quantity, period]
    columns:
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: quantity, description: "`spawners` or `smolts`."}
      - {name: period, description: "A year, or a span of years whose mean is given."}
      - {name: observed, description: '{{ doc("observed") }}'}
      - {name: predicted, description: The stream's goal or smolt capacity.}
      - {name: share_of_predicted, description: Observed over predicted.}
      - {name: source, description: '{{ doc("source") }}'}

  - name: expanded_escapement
    description: >
      A unit's escapement, expanded from its counted streams in proportion to their goals. One row
      for each `unit`, `method` and `period`.
    config:
      meta:
        key: [unit, method, period]
        conditions:
          - spawners between 0 and 1e15
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: period, description: "A year, or a span of years whose mean is given."}
      - {name: streams_counted, description: Streams with a count.}
      - {name: counted_spawners, description: Their spawners.}
      - {name: share_of_goal_counted, description: Their share of the unit's goal.}
      - {name: spawners, description: "Spawners of streams with a goal over that share, plus those of streams with none."}

  - name: atlas_lengths
    description: >
      Every kilometre of the Freshwater Atlas extract, as accessible or not and why, at the gradient
      limit in force. One row for each `unit`, `stream` and `outcome`.
    config:
      meta:
        key: [unit, stream, outcome]
        conditions:
          - km >= 0
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: stream, description: "A named stream, with its unnamed tributaries."}
      - {name: outcome, description: "The first that holds of `not_connected`, `above_falls`, `above_steep_slope`, `side_channel`, `lake`, `connector`, `no_gradient`, `too_steep`, `order_too_low` and `accessible`."}
      - {name: km, description: Its length.}
