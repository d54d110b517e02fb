models:
  - name: spawner_smolt
    description: >
      Spawners counted in monitored streams, and the smolts that they produced. One row for each
      `stream` and `brood_year`.
    config:
      meta:
        key: [stream, brood_year]
        conditions:
          - spawners between 0 and 1e15
          - smolts between 0 and 1e15
        refers: {stream_id: streams}
    columns:
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: spawners, description: '{{ doc("spawners") }}'}
      - {name: smolts, description: Smolts of all ages from the brood.}
      - {name: accessible_km, description: '{{ doc("accessible_km") }}'}
      - {name: spawners_per_km, description: '{{ doc("spawners_per_km") }}'}
      - {name: smolts_per_km, description: '{{ doc("smolts_per_km") }}'}
      - {name: is_usable, description: Whether the row enters the stream's own fits.}
      - {name: is_in_regional_fit, description: Whether it enters the regional fits.}
      - {name: left_out_reason, description: Why the regional fits leave the row out.}
      - {name: source, description: '{{ doc("source") }}'}
      - {name: correction, description: '{{ doc("correction") }}'}
      - {name: species, description: "That of its unit, or of a unit with the stream's name, or else the setting `default_species`."}

  - name: regional_fits
    description: >
      Diagnostics and information criteria of each hierarchical fit. One row for each `curve`.
    config:
      meta:
        key: [curve]
        conditions:
          - divergent_share between 0 and 1
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: outcome, description: "`converged`, `not_converged`, `alpha_not_identified` or `too_few_streams`."}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: streams, description: Streams in the fit.}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: draws, description: '{{ doc("draws") }}'}
      - {name: max_rhat, description: '{{ doc("max_rhat") }}'}
      - {name: min_ess_bulk, description: '{{ doc("min_ess_bulk") }}'}
      - {name: min_ess_tail, description: '{{ doc("min_ess_tail") }}'}
      - {name: divergent_share, description: '{{ doc("divergent_share") }}'}
      - {name: dic, description: '{{ doc("dic") }}'}
      - {name: pd, description: '{{ doc("pd") }}'}
      - {name: delta_dic, description: '{{ doc("delta_dic") }}'}
      - {name: elpd_loo, description: '{{ doc("elpd_loo") }}'}
      - {name: elpd_loo_se, description: '{{ doc("elpd_loo_se") }}'}
      - {name: p_loo, description: '{{ doc("p_loo") }}'}
      - {name: max_pareto_k, description: '{{ doc("max_pareto_k") }}'}
      - {name: high_pareto_k, description: '{{ doc("high_pareto_k") }}'}

  - name: regional_parameters
    description: >
      The regional distributions of productivity and capacity. One row for each `curve` and
      `parameter`.
    config:
      meta:
        key: [curve, parameter]
        conditions:
          - q025 <= q50
          - q50 <= q975
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: parameter, description: "`mu_log_alpha`, `sd_log_alpha`, `mu_log_beta`, `sd_log_beta` or `sigma`; with depensation, `mu_log_gamma` and `sd_log_gamma` too."}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: sd, description: '{{ doc("sd") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: rhat, description: '{{ doc("rhat") }}'}
      - {name: ess_bulk, description: '{{ doc("ess_bulk") }}'}
      - {name: ess_tail, description: '{{ doc("ess_tail") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: stream_parameters
    description: >
      Each monitored stream's curve, from the hierarchical fits. One row for each `curve`,
      `stream` and `parameter`.
    config:
      meta:
        key: [curve, stream, parameter]
        conditions:
          - q025 <= q50
          - q50 <= q975
          - q025 >= 0
        refers: {stream_id: streams}
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: parameter, description: "`alpha`, smolts for each spawner at low density; `beta`, the most smolts for each km; or `gamma`, the depensatory offset in spawners for each km."}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: sd, description: '{{ doc("sd") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: rhat, description: '{{ doc("rhat") }}'}
      - {name: ess_bulk, description: '{{ doc("ess_bulk") }}'}
      - {name: ess_tail, description: '{{ doc("ess_tail") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: predictive_parameters
    description: >
      What to expect of a stream that is not monitored. One row for each `curve` and `parameter`.
    config:
      meta:
        key: [curve, parameter]
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: parameter, description: "`alpha`, smolts for each spawner at low density; `beta`, the most smolts for each km; or `gamma`, the depensatory offset in spawners for each km."}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: sd, description: '{{ doc("sd") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: stream_residuals
    description: >
      Each observation against its fitted curve, at the posterior means of the log parameters. One
      row for each `curve`, `stream` and `brood_year`.
    config:
      meta:
        key: [curve, stream, brood_year]
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: spawners_per_km, description: '{{ doc("spawners_per_km") }}'}
      - {name: smolts_per_km, description: '{{ doc("smolts_per_km") }}'}
      - {name: fitted_smolts_per_km, description: The curve's smolts for each km.}
      - {name: pearson_residual, description: "Log fitted less log observed, over sigma. Positive where the curve is too high."}
      - {name: pareto_k, description: How far the observation sways the fit. Above 0.7 is far.}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: stream_residual_statistics
    description: >
      How well each curve fits each stream. One row for each `curve` and `stream`.
    config:
      meta:
        key: [curve, stream]
        conditions:
          - r_squared between 0 and 1.000001
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: brood_years, description: Years fitted.}
      - {name: mar, description: Median absolute Pearson residual. About 0.67 if errors are log-normal.}
      - {name: sdr, description: SD of the Pearson residuals. About 1 if so.}
      - {name: r_squared, description: Squared correlation of log fitted and log observed smolts.}
      - {name: chi_square, description: The stream's part of the chi-square statistic.}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: stream_curves
    description: >
      Points along each stream's fitted curve. The quantiles are of median smolts for each km. One
      row for each `curve`, `stream` and `spawners_per_km`.
    config:
      meta:
        key: [curve, stream, spawners_per_km]
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: spawners_per_km, description: '{{ doc("spawners_per_km") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: single_stream_fits
    description: >
      Least-squares fits to each stream alone. One row for each `stream` and `curve`.
    config:
      meta:
        key: [stream, curve]
        conditions:
          - peak_spawners between 0 and 1e15
          - peak_smolts between 0 and 1e15
    columns:
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: curve, description: "`ricker`, or `hockey_stick` with a sharp break."}
      - {name: brood_years, description: Years fitted.}
      - {name: alpha, description: Smolts for each spawner at low density.}
      - {name: peak_spawners, description: The fewest spawners that give the most smolts.}
      - {name: peak_smolts, description: Those smolts.}
      - {name: note, description: "Why there is no peak, or why it is doubtful."}
