models:
  - name: brood_table
    description: >
      Each unit's spawners, and the recruits that they produced. One row for each `unit` and
      `brood_year`.
    config:
      meta:
        key: [unit, brood_year]
        conditions:
          - spawners between 0 and 1e15
          - recruits between 0 and 1e15
          - smolts between 0 and 1e15
        refers: {unit: units}
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: spawners, description: '{{ doc("spawners") }}'}
      - {name: recruits, description: "Adults from the brood, catch plus escapement."}
      - {name: smolts, description: "Smolts from the brood: given, or recruits over marine survival."}
      - {name: is_infilled, description: '{{ doc("is_infilled") }}'}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: unit_fits
    description: >
      Priors, diagnostics and information criteria of each fit to a unit. One row for each `unit`,
      `curve`, `recruit_stage` and `capacity_cv`.
    config:
      meta:
        key: [unit, curve, recruit_stage, capacity_cv]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: recruit_stage, description: '{{ doc("recruit_stage") }}'}
      - {name: capacity_cv, description: '{{ doc("capacity_cv") }}'}
      - {name: capacity_prior, description: "The mart that centres the prior on capacity, or `weak`."}
      - {name: prior_capacity, description: "The prior's median, in recruits."}
      - {name: is_default_prior, description: '{{ doc("is_default_prior") }}'}
      - {name: is_default, description: '{{ doc("is_default") }}'}
      - {name: outcome, description: "`converged`, `not_converged` or `too_few_years`."}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: draws, description: '{{ doc("draws") }}'}
      - {name: high_pareto_k, description: '{{ doc("high_pareto_k") }}'}
      - {name: max_rhat, description: '{{ doc("max_rhat") }}'}
      - {name: min_ess_bulk, description: '{{ doc("min_ess_bulk") }}'}
      - {name: min_ess_tail, description: '{{ doc("min_ess_tail") }}'}
      - {name: divergent_share, description: '{{ doc("divergent_share") }}'}
      - {name: dic, description: '{{ doc("dic") }}'}
      - {name: pd, description: '{{ doc("pd") }}'}
      - {name: elpd_loo, description: '{{ doc("elpd_loo") }}'}
      - {name: elpd_loo_se, description: '{{ doc("elpd_loo_se") }}'}
      - {name: p_loo, description: '{{ doc("p_loo") }}'}
      - {name: max_pareto_k, description: '{{ doc("max_pareto_k") }}'}
      - {name: delta_dic, description: '{{ doc("delta_dic") }}'}
      - {name: prior_capacity_log_sd, description: "The SD of the log of that prior: `capacity_cv`, with the uncertainty of habitat and survival."}
      - {name: prior_alpha, description: "The median of the prior on alpha. Null under Noble's uniform one."}
      - {name: prior_alpha_log_sd, description: The SD of its log.}

  - name: unit_parameters
    description: >
      The parameters of each fit to a unit. One row for each `unit`, `curve`, `recruit_stage`,
      `capacity_cv` and `parameter`.
    config:
      meta:
        key: [unit, curve, recruit_stage, capacity_cv, parameter]
        conditions:
          - q025 <= q50
          - q50 <= q975
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: recruit_stage, description: '{{ doc("recruit_stage") }}'}
      - {name: capacity_cv, description: '{{ doc("capacity_cv") }}'}
      - {name: parameter, description: "`alpha`, recruits for each spawner at low density; `beta`, the most recruits; `sigma`, the SD of the log residuals; or `rho`, their autocorrelation from brood to brood."}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: sd, description: '{{ doc("sd") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: rhat, description: '{{ doc("rhat") }}'}
      - {name: ess_bulk, description: '{{ doc("ess_bulk") }}'}
      - {name: ess_tail, description: '{{ doc("ess_tail") }}'}
      - {name: is_default, description: '{{ doc("is_default") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: unit_curves
    description: >
      Points along each unit's curves, under the default prior. The quantiles are of median
      recruits. One row for each `unit`, `curve`, `recruit_stage` and `spawners`.
    config:
      meta:
        key: [unit, curve, recruit_stage, spawners]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: recruit_stage, description: '{{ doc("recruit_stage") }}'}
      - {name: spawners, description: '{{ doc("spawners") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: is_default, description: '{{ doc("is_default") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: productivity
    description: >
      Each unit's drifting Ricker productivity, in recruits for each spawner at low density. One row
      for each `unit` and `brood_year`.
    config:
      meta:
        key: [unit, brood_year]
        conditions:
          - 0 < q025 and q025 <= q50 and q50 <= q975
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: brood_year, description: '{{ doc("brood_year") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}

  - name: productivity_skill
    description: >
      How well each Ricker model predicted a unit's next brood from the earlier ones, on the log scale.
      One row for each `unit` and `model`.
    config:
      meta:
        key: [unit, model]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: model, description: "`fixed`, with independent errors; `autocorrelated`, as in the default fit; or `drifting`."}
      - {name: broods_predicted, description: All but the first six.}
      - {name: log_score, description: Mean log predictive density. More is better.}
      - {name: rmse, description: Root mean square error.}
      - {name: bias, description: Mean of predicted less observed.}
      - {name: error_autocorrelation, description: "From one brood to the next. For `fixed`, what the curve leaves unexplained."}
      - {name: is_best, description: Whether it has the unit's best log score.}

  - name: benchmarks
    description: >
      Umsy, Smsy and Sgen of each unit. Filter on `is_default` for one of each. One row for each
      `unit`, `curve`, `scenario` and `benchmark`.
    config:
      meta:
        key: [unit, curve, scenario, benchmark]
        conditions:
          - q025 <= q50
          - q50 <= q975
          - p_not_viable between 0 and 1
          - benchmark != 'umsy' or q975 <= 1
        refers: {unit: units}
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: benchmark, description: '{{ doc("benchmark") }}'}
      - {name: recruit_stage, description: '{{ doc("recruit_stage") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q20, description: '{{ doc("q20") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: p_not_viable, description: '{{ doc("p_not_viable") }}'}
      - {name: is_default, description: '{{ doc("is_default") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: capacity_cv, description: '{{ doc("capacity_cv") }}'}
      - {name: q025_any_curve, description: "Lower end of the 95% interval over all three curves, which is the one to quote. Null for `recent_productivity`."}
      - {name: q975_any_curve, description: Its upper end.}

  - name: benchmark_sensitivity
    description: >
      As `benchmarks`, under every prior on capacity. One row for each `unit`, `curve`,
      `scenario`, `capacity_cv` and `benchmark`.
    config:
      meta:
        key: [unit, curve, scenario, capacity_cv, benchmark]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: capacity_cv, description: '{{ doc("capacity_cv") }}'}
      - {name: benchmark, description: '{{ doc("benchmark") }}'}
      - {name: recruit_stage, description: '{{ doc("recruit_stage") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q20, description: '{{ doc("q20") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: p_not_viable, description: '{{ doc("p_not_viable") }}'}
      - {name: is_default_prior, description: '{{ doc("is_default_prior") }}'}
      - {name: is_default, description: '{{ doc("is_default") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: stream_benchmarks
    description: >
      Benchmarks of each monitored stream, in spawners for the whole stream. One row for each
      `curve`, `stream`, `scenario` and `benchmark`.
    config:
      meta:
        key: [curve, stream, scenario, benchmark]
        conditions:
          - q025 <= q50
          - q50 <= q975
          - p_not_viable between 0 and 1
          - benchmark != 'umsy' or q975 <= 1
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: stream_id, description: '{{ doc("stream_id") }}'}
      - {name: stream, description: '{{ doc("stream") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: benchmark, description: '{{ doc("benchmark") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q20, description: '{{ doc("q20") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: p_not_viable, description: '{{ doc("p_not_viable") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
      - {name: basis, description: "`regional_fit`, or `own_counts` for a stream that is fitted alone."}

  - name: regional_benchmarks
    description: >
      Benchmarks over the region's streams, in spawners for each km. 80% of streams have a Umsy of
      at least `q20`. One row for each `curve`, `scenario` and `benchmark`.
    config:
      meta:
        key: [curve, scenario, benchmark]
        conditions:
          - q025 <= q50
          - q50 <= q975
          - p_not_viable between 0 and 1
          - benchmark != 'umsy' or q975 <= 1
    columns:
      - {name: curve, description: '{{ doc("curve") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: benchmark, description: '{{ doc("benchmark") }}'}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: mean, description: '{{ doc("mean") }}'}
      - {name: q025, description: '{{ doc("q025") }}'}
      - {name: q20, description: '{{ doc("q20") }}'}
      - {name: q50, description: '{{ doc("q50") }}'}
      - {name: q975, description: '{{ doc("q975") }}'}
      - {name: p_not_viable, description: '{{ doc("p_not_viable") }}'}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}

  - name: regional_capacities
    description: >
      A unit's capacity from its length and the regional Beverton-Holt fit. One row for each
      `unit`, `extent` and `scenario`.
    config:
      meta:
        key: [unit, extent, scenario]
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: extent, description: '{{ doc("extent") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: is_rearing_extent, description: Whether this extent centres the unit's capacity prior.}
      - {name: accessible_km, description: '{{ doc("accessible_km") }}'}
      - {name: smolts, description: Length times the predictive mean capacity.}
      - {name: marine_survival, description: '{{ doc("marine_survival") }}'}
      - {name: adults, description: Those smolts at the scenario's survival.}
      - {name: is_converged, description: '{{ doc("is_converged") }}'}
