"""A series' records, as rows of forecasts, hindcasts and skill."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from fishway_plugins.forecasting import scoring
from fishway_plugins.forecasting.history import LEVELS, MEDIAN, Prediction, Record, quantiles_of
from fishway_plugins.forecasting.recommendation import least_rmse, recommend
from fishway_plugins.forecasting.series import Series
from fishway_plugins.forecasting.siblings import AgeForecasts
from fishway_plugins.forecasting.state_space import SIBLINGS, STATE_SPACE
from fishway_plugins.forecasting.track_record import lately_biased
from fishway_plugins.frames import Array, columns
from fishway_plugins.notes import NOTES, Note, as_cell

KEY = columns(text="series variable model")
QUANTILES = columns(real=" ".join(LEVELS))
PREDICTION = KEY | columns(whole="return_year fitted_years") | QUANTILES | columns(real="a b ensemble_weight")
SCHEMAS = {
    "forecasts": PREDICTION | columns(flag="is_recommended") | {"notes": NOTES},
    "hindcasts": PREDICTION
    | columns(real="observed quantile_score", flag="is_scored was_best_so_far was_recommended"),
    "skill": KEY
    | columns(
        text="scored_on",
        whole="n n_with_intervals",
        real="rmse mad bias mape mase coverage_50 coverage_90 quantile_score",
    ),
    "ages": columns(text="series", whole="return_year age") | QUANTILES,
}
Row = dict[str, Any]


class Tables:
    def __init__(self, series: Series, records: dict[str, Record]) -> None:
        self.series, self.records = series, records
        self.quantiles = {name: quantiles_of(record) for name, record in records.items()}
        self.last = len(series.years) - 1
        self.least_years = series.history.settings["min_scored_years"]
        past = map(int, np.flatnonzero(np.isfinite(series.observed[:-1])))
        self._recommended = {index: recommend(series, self.quantiles, index).model for index in past}

    def forecasts(self) -> Iterator[Row]:
        choice = recommend(self.series, self.quantiles, self.last)
        for name, record in self.records.items():
            made, is_recommended = record[self.last], name == choice.model
            notes = [made] if isinstance(made, Note) else list(made.notes)
            if is_recommended and choice.years.sum() < self.least_years:
                notes.insert(0, Note("little_evidence", years=choice.years.sum()))
            if is_recommended and (
                bias := lately_biased(self._recommended_medians(), self.series.scored[:-1])
            ):
                notes.append(bias)
            yield self._row(name, self.last) | {"is_recommended": is_recommended, "notes": as_cell(notes)}

    def _recommended_medians(self) -> Array:
        medians = np.full(self.last, np.nan)
        for index, model in self._recommended.items():
            if model is not None:
                medians[index] = self.quantiles[model][index, MEDIAN]
        return medians

    def hindcasts(self) -> Iterator[Row]:
        series = self.series
        scores = {name: scoring.quantile_score(own, series.scored) for name, own in self.quantiles.items()}
        for index, recommended in self._recommended.items():
            best = least_rmse(series, self.quantiles, index, with_ensemble=False)
            has_record = best.years.sum() >= self.least_years
            for name, record in self.records.items():
                if isinstance(record[index], Prediction):
                    yield self._row(name, index) | {
                        "observed": series.observed[index],
                        "is_scored": np.isfinite(series.scored[index]),
                        "quantile_score": scores[name][index],
                        "was_best_so_far": has_record and name == best.model,
                        "was_recommended": name == recommended,
                    }

    def skill(self) -> Iterator[Row]:
        scored = self.series.scored
        choice = least_rmse(self.series, self.quantiles, self.last, with_ensemble=True)
        changes = np.abs(np.diff(scored))
        naive_error = float(np.nanmean(changes)) if np.isfinite(changes).any() else np.nan
        for name, quantiles in self.quantiles.items():
            chosen = {"all_years": np.isfinite(quantiles[:, MEDIAN] - scored)[:-1]}
            has_them_all = name in (STATE_SPACE, SIBLINGS) and chosen["all_years"][choice.years].all()
            if choice.years.any() and (name in choice.candidates or has_them_all):
                chosen["common_years"] = choice.years
            for scored_on, years in chosen.items():
                scores = scoring.skill(quantiles[:-1][years], scored[:-1][years], naive_error)
                yield {"model": name, "scored_on": scored_on} | scores

    def ages(self, forecasts: AgeForecasts) -> Iterator[Row]:
        for age, own in forecasts.by_age.items():
            if np.isfinite(own.centre[-1]):
                fish = np.maximum(np.exp(own.quantiles(-1)) - forecasts.offset, 0)
                yield {"return_year": self.series.years[-1], "age": age} | dict(
                    zip(LEVELS, fish, strict=True)
                )

    def _row(self, name: str, index: int) -> Row:
        row, made = {"model": name, "return_year": self.series.years[index]}, self.records[name][index]
        if isinstance(made, Note):
            return row
        return row | vars(made) | dict(zip(LEVELS, made.quantiles.tolist(), strict=True))
