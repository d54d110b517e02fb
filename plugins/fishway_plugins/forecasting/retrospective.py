"""Runs every model for every year of a series, each time on what was known before that season."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.forecasting import ensemble, scoring
from fishway_plugins.forecasting.ensemble import ENSEMBLE
from fishway_plugins.forecasting.history import (
    LEVELS,
    MEDIAN,
    History,
    Model,
    NoForecastError,
    Prediction,
    transform,
)
from fishway_plugins.forecasting.regressions import REGRESSIONS
from fishway_plugins.forecasting.time_series import TIME_SERIES_MODELS
from fishway_plugins.frames import Array, Results, columns, from_rows

# More than any salmon run. Only a ratio of logs near zero gets there.
MOST_FISH = 1e10
KEY = columns(text="series variable model")
PREDICTION = KEY | columns(
    whole="return_year fitted_years", real=" ".join([*LEVELS, "a", "b", "ensemble_weight"])
)
SCHEMAS = {
    "forecasts": PREDICTION | columns(text="note", flag="is_recommended"),
    "hindcasts": PREDICTION | columns(real="observed quantile_score", flag="is_scored was_best_so_far"),
    "skill": KEY
    | columns(
        text="scored_on",
        whole="n n_with_intervals",
        real="rmse mad bias mape mase coverage_50 coverage_90 quantile_score",
    ),
}
Row = dict[str, Any]


def forecast_series(
    targets: pl.DataFrame,
    observations: pl.DataFrame,
    predictors: pl.DataFrame,
    published_lines: pl.DataFrame,
    settings: pl.DataFrame,
) -> Results:
    """`targets` gives each variable of one series the year to forecast."""
    options = settings.row(0, named=True) | {
        "published_line": next(published_lines.iter_rows(named=True), None)
    }
    rows: dict[str, list[Row]] = {name: [] for name in SCHEMAS}
    for series, variable, year in targets.select("series", "variable", "return_year").rows():
        own = observations.filter(variable=variable), predictors.filter(variable=variable)
        run = Retrospective(*own, year=year, is_rate=variable != "abundance", settings=options)
        for name, made in {
            "forecasts": run.forecasts(),
            "hindcasts": run.hindcasts(),
            "skill": run.skill(),
        }.items():
            rows[name] += [{"series": series, "variable": variable} | row for row in made]
    return {name: from_rows(rows[name], schema) for name, schema in SCHEMAS.items()}


class Retrospective:
    def __init__(
        self,
        observations: pl.DataFrame,
        predictors: pl.DataFrame,
        *,
        year: int,
        is_rate: bool,
        settings: Mapping[str, Any],
    ) -> None:
        self.years = range(min([*observations["return_year"], year]), year + 1)
        self.settings = settings
        self.observed = self._by_year(observations, "observed")
        self.scored = np.where(self._by_year(observations, "is_scored") == 1, self.observed, np.nan)
        whole = History.of(self.observed[:-1], year=year, is_rate=is_rate, settings=settings)
        models: dict[str, tuple[Model, History]] = {
            name: (model, whole) for name, model in TIME_SERIES_MODELS.items()
        }
        for (name,), own in predictors.sort("model").group_by("model", maintain_order=True):
            known = replace(
                whole, predictor=self._by_year(own, "value"), released=self._by_year(own, "smolts_released")
            )
            models[name] = (REGRESSIONS[name.partition(":")[0]], known)

        self.rows: dict[str, list[Row]] = {name: [] for name in (*models, ENSEMBLE)}
        self.quantiles = {name: np.full((len(self.years), len(LEVELS)), np.nan) for name in self.rows}
        for index, season in enumerate(self.years):
            for name, (model, history) in models.items():
                try:
                    self._keep(name, index, model(history.before(season)))
                except NoForecastError as reason:
                    self.rows[name].append({"note": str(reason)})
            self._add_ensemble(index, whole.before(season))

    def forecasts(self) -> Iterator[Row]:
        best, candidates, common = self._choose(len(self.years) - 1, with_ensemble=True)
        # With no record to go on, a blend of several models is safer than the first listed.
        if not common.any() and ENSEMBLE in candidates and len(candidates) > 2:
            best = ENSEMBLE
        for name, rows in self.rows.items():
            row = rows[-1] | {"model": name, "return_year": self.years[-1], "is_recommended": name == best}
            if name == best and common.sum() < self.settings["min_scored_years"]:
                caution = f"Recommended on little evidence. Years scored: {common.sum()}."
                row["note"] = f"{caution} {row.get('note', '')}".strip()
            yield row

    def hindcasts(self) -> Iterator[Row]:
        for index in map(int, np.flatnonzero(np.isfinite(self.observed[:-1]))):
            best, _, common = self._choose(index, with_ensemble=False)
            has_record = common.sum() >= self.settings["min_scored_years"]
            for name, rows in self.rows.items():
                if "forecast" in rows[index]:
                    yield rows[index] | {
                        "model": name,
                        "return_year": self.years[index],
                        "observed": self.observed[index],
                        "is_scored": np.isfinite(self.scored[index]),
                        "quantile_score": float(
                            scoring.quantile_score(self.quantiles[name][index], self.scored[index])
                        ),
                        "was_best_so_far": has_record and name == best,
                    }

    def skill(self) -> Iterator[Row]:
        _, candidates, common = self._choose(len(self.years) - 1, with_ensemble=True)
        changes = np.abs(np.diff(self.scored))
        naive_error = float(np.nanmean(changes)) if np.isfinite(changes).any() else np.nan
        for name, quantiles in self.quantiles.items():
            chosen = {"all_years": np.isfinite(quantiles[:, MEDIAN] - self.scored)[:-1]}
            if name in candidates and common.any():
                chosen["common_years"] = common
            for scored_on, years in chosen.items():
                scores = scoring.skill(quantiles[:-1][years], self.scored[:-1][years], naive_error)
                yield {"model": name, "scored_on": scored_on} | scores

    def _by_year(self, rows: pl.DataFrame, column: str) -> Array:
        values = dict(rows.select("return_year", column).rows())
        return np.array([values.get(year) for year in self.years], dtype=float)

    def _keep(self, name: str, index: int, prediction: Prediction) -> None:
        if not 0 <= prediction.median < MOST_FISH:
            raise NoForecastError("It extrapolates to an impossible number of fish.")
        quantiles = self.quantiles[name][index] = np.minimum(prediction.quantiles, MOST_FISH)
        row: Row = {"fitted_years": prediction.fitted_years, "a": prediction.a, "b": prediction.b}
        if np.isnan(quantiles).any():
            row["note"] = "No interval yet: that needs two earlier hindcasts."
        self.rows[name].append(row | dict(zip(LEVELS, quantiles.tolist(), strict=True)))

    def _add_ensemble(self, index: int, history: History) -> None:
        medians = {
            name: transform(q[: index + 1, MEDIAN], history.is_rate) for name, q in self.quantiles.items()
        }
        # A median of exactly 0 or 1 has no logit, and says nothing of size.
        medians = {name: np.where(np.isfinite(values), values, np.nan) for name, values in medians.items()}
        own = medians.pop(ENSEMBLE)[:-1]
        try:
            prediction, weights = ensemble.combine(history, medians, own)
            self._keep(ENSEMBLE, index, prediction)
        except NoForecastError as reason:
            self.rows[ENSEMBLE].append({"note": str(reason)})
        else:
            for name, weight in weights.items():
                self.rows[name][index]["ensemble_weight"] = weight

    def _choose(self, index: int, *, with_ensemble: bool) -> tuple[str | None, list[str], Array]:
        errors = {
            name: quantiles[:index, MEDIAN] - self.scored[:index]
            for name, quantiles in self.quantiles.items()
            if np.isfinite(quantiles[index, MEDIAN]) and (with_ensemble or name != ENSEMBLE)
        }
        if not errors:
            return None, [], np.zeros(index, dtype=bool)
        return scoring.choose(errors, self.settings["min_scored_years"])
