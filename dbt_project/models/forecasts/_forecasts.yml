models:
  - name: forecast_observations
    description: >
      Every series that is forecast. One row for each `series`, `variable` and `return_year`.
    config:
      meta:
        key: [series, variable, return_year]
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variable, description: '{{ doc("variable") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: observed, description: '{{ doc("observed") }}'}
      - {name: is_infilled, description: "Whether it is an estimate, and so not scored: infilled, from hatchery returns, or at an assumed exploitation."}
      - {name: left_out_reason, description: '{{ doc("left_out_reason") }}'}
      - {name: source, description: '{{ doc("source") }}'}

  - name: predictor_values
    description: >
      Each predictor, under the return year that it forecasts. One row for each
      `series`, `variable`, `model` and `return_year`.
    config:
      meta:
        key: [series, variable, model, return_year]
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variable, description: '{{ doc("variable") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: value, description: "Jacks, smolts, euphausiids for each m², salinity or the covariate."}
      - {name: smolts_released, description: "The brood's smolts, for the sibling model."}
      - {name: source, description: '{{ doc("source") }}'}

  - name: forecasts
    description: >
      The next season, by every model. Filter on `is_recommended` for one forecast of each series.
      One row for each `series`, `variable` and `model`.
    config:
      meta:
        key: [series, variable, model]
        conditions:
          - q01 <= q05 and q05 <= q10 and q10 <= q25 and q25 <= forecast
          - forecast <= q75 and q75 <= q90 and q90 <= q95 and q95 <= q99
          - "coalesce(q01, forecast) >= 0"
          - "coalesce(q99, forecast) <= case variable when 'abundance' then 1e10 else 1 end"
          - forecast is not null or note is not null
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variable, description: '{{ doc("variable") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - {name: forecast, description: '{{ doc("forecast") }}'}
      - {name: q01, description: '{{ doc("q01") }}'}
      - {name: q05, description: '{{ doc("q05") }}'}
      - {name: q10, description: '{{ doc("q10") }}'}
      - {name: q25, description: '{{ doc("q25") }}'}
      - {name: q75, description: '{{ doc("q75") }}'}
      - {name: q90, description: '{{ doc("q90") }}'}
      - {name: q95, description: '{{ doc("q95") }}'}
      - {name: q99, description: '{{ doc("q99") }}'}
      - {name: is_recommended, description: Whether this is the forecast to use. See the setting `recommendation`.}
      - {name: ensemble_weight, description: '{{ doc("ensemble_weight") }}'}
      - {name: fitted_years, description: '{{ doc("fitted_years") }}'}
      - {name: a, description: '{{ doc("a") }}'}
      - {name: b, description: '{{ doc("b") }}'}
      - {name: note, description: "Why there is no forecast or no interval, what is missing or assumed, or that a recommendation rests on few years."}
      - {name: is_current, description: '{{ doc("is_current") }}'}

  - name: age_forecasts
    description: >
      The next season's return of each age. Their total is the model `siblings_by_age` in `forecasts`.
      One row for each `unit` and `age`.
    config:
      meta:
        key: [unit, age]
        conditions:
          - 0 <= q01 and q01 <= forecast and forecast <= q99
    columns:
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: age, description: Years since the brood year.}
      - {name: forecast, description: '{{ doc("forecast") }}'}
      - {name: q01, description: '{{ doc("q01") }}'}
      - {name: q05, description: '{{ doc("q05") }}'}
      - {name: q10, description: '{{ doc("q10") }}'}
      - {name: q25, description: '{{ doc("q25") }}'}
      - {name: q75, description: '{{ doc("q75") }}'}
      - {name: q90, description: '{{ doc("q90") }}'}
      - {name: q95, description: '{{ doc("q95") }}'}
      - {name: q99, description: '{{ doc("q99") }}'}
      - {name: is_current, description: '{{ doc("is_current") }}'}

  - name: hindcasts
    description: >
      What each model would have forecast for each past year, from what was known before it. One
      row for each `series`, `variable`, `model` and `return_year`.
    config:
      meta:
        key: [series, variable, model, return_year]
        conditions:
          - q01 <= q05 and q05 <= q10 and q10 <= q25 and q25 <= forecast
          - forecast <= q75 and q75 <= q90 and q90 <= q95 and q95 <= q99
          - "coalesce(q01, forecast) >= 0"
          - "coalesce(q99, forecast) <= case variable when 'abundance' then 1e10 else 1 end"
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variable, description: '{{ doc("variable") }}'}
      - {name: return_year, description: '{{ doc("return_year") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - {name: observed, description: '{{ doc("observed") }}'}
      - {name: forecast, description: '{{ doc("forecast") }}'}
      - {name: fitted_years, description: '{{ doc("fitted_years") }}'}
      - {name: q01, description: '{{ doc("q01") }}'}
      - {name: q05, description: '{{ doc("q05") }}'}
      - {name: q10, description: '{{ doc("q10") }}'}
      - {name: q25, description: '{{ doc("q25") }}'}
      - {name: q75, description: '{{ doc("q75") }}'}
      - {name: q90, description: '{{ doc("q90") }}'}
      - {name: q95, description: '{{ doc("q95") }}'}
      - {name: q99, description: '{{ doc("q99") }}'}
      - {name: a, description: '{{ doc("a") }}'}
      - {name: b, description: '{{ doc("b") }}'}
      - {name: ensemble_weight, description: '{{ doc("ensemble_weight") }}'}
      - {name: quantile_score, description: '{{ doc("quantile_score") }}'}
      - {name: is_scored, description: "Whether it counts in `forecast_skill`. An estimate does not."}
      - {name: was_best_so_far, description: "Whether the paper's rule would then have picked this model, once it had enough years to go on."}
      - {name: was_recommended, description: Whether this is the one forecast that Fishway would have recommended that year.}

  - name: forecast_skill
    description: >
      How wrong each model has been, on the original scale. One row for each `series`, `variable`,
      `model` and `scored_on`.
    config:
      meta:
        key: [series, variable, model, scored_on]
        conditions:
          - rmse between 0 and 1e15
          - mad between 0 and 1e15
          - coverage_50 between 0 and 1
          - coverage_90 between 0 and 1
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variable, description: '{{ doc("variable") }}'}
      - {name: model, description: '{{ doc("model") }}'}
      - {name: scored_on, description: "`all_years` that the model forecast, or the `common_years` of the models that the paper's rule would choose among."}
      - {name: n, description: Years scored.}
      - {name: rmse, description: Root mean square error.}
      - {name: mad, description: Mean absolute error.}
      - {name: bias, description: Mean of forecast less observed.}
      - {name: mape, description: "Mean absolute error as a share of the observed, leaving out zeros."}
      - {name: mase, description: Mean absolute error over the series' mean absolute change from year to year.}
      - {name: coverage_50, description: "The share of years inside the 50% interval."}
      - {name: coverage_90, description: "The share inside the 90% interval."}
      - {name: quantile_score, description: '{{ doc("quantile_score") }}'}
      - {name: n_with_intervals, description: Years behind the coverages and the quantile score.}

  - name: ensemble_trial
    description: >
      The ensemble against picking the best model so far, year by year. One row for each `series`
      and `variable`.
    config:
      meta:
        key: [series, variable]
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variable, description: '{{ doc("variable") }}'}
      - {name: n, description: Years in which both were scored.}
      - {name: ensemble_score, description: The ensemble's mean quantile score.}
      - {name: best_so_far_score, description: That of the best model so far.}
      - {name: score_ratio, description: The first over the second. Below 1 favours the ensemble.}
      - {name: ensemble_coverage_50, description: "The share of years inside the ensemble's 50% interval."}
      - {name: ensemble_coverage_90, description: "The share of years inside the ensemble's 90% interval."}
      - {name: best_so_far_coverage_50, description: "The share of years inside the best model's 50% interval."}
      - {name: best_so_far_coverage_90, description: "The share of years inside the best model's 90% interval."}

  - name: issued_forecast_skill
    description: >
      Forecasts that were issued, against those that Fishway would have recommended for the same years.
      Fishway's had today's revised data. One row for each `series`, `variable` and `forecaster`.
    config:
      meta:
        key: [series, variable, forecaster]
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variable, description: '{{ doc("variable") }}'}
      - {name: forecaster, description: Who issued them.}
      - {name: n, description: Years that have both forecasts and an outcome.}
      - {name: issued_rmse, description: "The issued forecasts' root mean square error."}
      - {name: issued_mape, description: "The issued forecasts' mean absolute error, as a share of the observed."}
      - {name: issued_bias, description: "The issued forecasts' mean of forecast less observed."}
      - {name: fishway_rmse, description: "Fishway's root mean square error."}
      - {name: fishway_mape, description: "Fishway's mean absolute error, as a share of the observed."}
      - {name: fishway_bias, description: "Fishway's mean of forecast less observed."}
      - {name: years_fishway_was_nearer, description: Years in which Fishway's was nearer the outcome.}
