bundled_names:
  predictor: [simpson_2001/predictors.predictor, defaults/predictors.predictor]
  distribution_series: [defaults/predictors.series]

tables:
  euphausiids:
    about: Summer abundance of euphausiids, for the euphausiid forecast. `predictors` says which stocks feed at a site.
    key: [site, smolt_year]
    excludable: true
    columns:
      site: {type: name, names: predictor, about: Where they were sampled., synonyms: [location]}
      smolt_year: {type: year, about: "The year of sampling, one before the adults return.", synonyms: [ocean_entry_year]}
      euphausiids_per_m2: {type: number, required: true, min: 0, about: The median from June to August., synonyms: [euphausiids, abundance]}

  salinity:
    about: Mean February salinity, for the forecast of p_inside. It takes the place of the mean from `lightstations`.
    key: [series, return_year]
    excludable: true
    columns:
      series: &series {type: name, names: distribution_series, about: "The p_inside series. The bundled one is Strait of Georgia."}
      return_year: &return_year {type: year, about: The year in which the adults came back., synonyms: [year]}
      february_salinity: {type: number, required: true, min: 0, max: 45, missing: [999, 999.9, 999.99], about: In practical salinity units., synonyms: [salinity]}

  p_inside:
    about: The share of the catch taken in inside waters. It takes the place of the share from `rmis`.
    key: [series, return_year]
    excludable: true
    columns:
      series: *series
      return_year: *return_year
      p_inside: {type: rate, required: true, about: Inside catch over all catch.}

  salinity_coefficients:
    about: A published line of logit p_inside on salinity, used until both series are long enough to refit it.
    key: [series]
    columns:
      series: *series
      intercept: {type: number, filled: true, about: "a, on the logit scale."}
      slope: {type: number, filled: true, about: "b, for each unit of salinity."}
      fitted_years: {type: integer, filled: true, min: 3, about: The years behind the line.}
      last_fitted_year: {type: year, filled: true, about: The last of them. The line forecasts only later years.}
      logit_q99_distance: {type: number, filled: true, above: 0, about: "From a published forecast to its 99% limit, on the logit scale."}

  covariates:
    about: Any yearly index, such as the PDO or sea temperature. Each is tried as a regression on every survival and abundance series, unless `predictors` names the ones.
    key: [covariate, calendar_year]
    excludable: true
    columns:
      covariate: {type: name, names: predictor, about: The index., synonyms: [index, variable, name]}
      calendar_year: {type: year, about: The year in which it was measured., synonyms: [year]}
      value: {type: number, required: true, missing: [99.99, -99.9, -99.99, 999.9, 999.99, -999.9, -999.99], about: Its value.}

  covariate_months:
    about: Which months of a monthly index make its yearly value. An index with no row takes those of the settings. A span that crosses New Year belongs to the year in which it ends.
    key: [covariate]
    columns:
      covariate: {type: name, names: predictor, refers: true, about: The index., synonyms: [index]}
      first_month: {type: integer, filled: true, min: 1, max: 12, about: The first month.}
      last_month: {type: integer, filled: true, min: 1, max: 12, about: The last month.}

  predictors:
    about: Which series a euphausiid site, a lightstation or a covariate forecasts.
    key: [series, predictor]
    excludable: true
    columns:
      series: {type: name, names: series, refers: true, about: "A stock, a unit or a p_inside series.", synonyms: [stock, unit]}
      predictor: {type: name, refers: true, about: "A site, a station such as Chrome, or a covariate.", synonyms: [covariate, site, station]}
      lag_years: {type: integer, min: 0, max: 10, about: "Years from a covariate to the return that it forecasts: 1, unless given. Use 0 only for one known before the season; a monthly index that is not takes 1.", synonyms: [lag]}

  issued_forecasts:
    about: Forecasts that you or your agency issued in past years. They are scored beside Fishway's, on the same years.
    key: [series, return_year, forecaster]
    excludable: true
    columns:
      series: {type: name, names: series, refers: true, about: "A unit, for abundance; or a stock or p_inside series, for a rate.", synonyms: [stock, unit]}
      return_year: *return_year
      forecaster: {type: name, default: issued, about: Who or what made it., synonyms: [agency, model]}
      forecast: {type: number, required: true, min: 0, about: "Its median: fish, or a rate from 0 to 1.", synonyms: [prediction, preseason_forecast]}

settings:
  forecast:
    recommendation: {type: choice, choices: [state_space, least_rmse], default: state_space, about: "Which forecast is recommended: the state-space model's, or by Simpson et al.'s rule, that of the model with the least past RMSE."}
    assumed_rate_years: {type: integer, min: 1, max: 20, default: 3, about: "Where the latest years have spawners but no exploitation, forecasts assume the mean rate of this many years before them."}
    min_scored_years: {type: integer, min: 1, max: 100, default: 5, about: Scored hindcasts that a model needs before it can be recommended over one that has them.}
    min_regression_years: {type: integer, min: 3, max: 100, default: 4, about: Earlier years that a regression needs.}
  indices:
    first_index_month: {type: integer, min: 1, max: 12, default: 5, about: "The first month of a monthly index's yearly mean. May to September is the smolts' first summer at sea."}
    last_index_month: {type: integer, min: 1, max: 12, default: 9, about: Its last month.}
    last_month_before_season: {type: integer, min: 1, max: 12, default: 3, about: The last month that is over when a season's forecast is made.}
