"""LLY, 3YRA, RAT1 and RAT3 (equations 6 to 9)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fishway_plugins.forecasting.history import History, NoForecastError, Prediction, student_quantiles
from fishway_plugins.frames import Array
from fishway_plugins.notes import Note


@dataclass(frozen=True)
class TimeSeriesModel:
    years: int
    # From rows of that many consecutive years, oldest first, to the year after each.
    step: Callable[[Array], Array]

    def __call__(self, history: History) -> Prediction:
        self._check_last_years(history)
        z = history.transformed
        with np.errstate(all="ignore"):
            steps = self.step(sliding_window_view(z, self.years))
        errors = z[self.years :] - steps[:-1]
        errors = errors[np.isfinite(errors)]
        if not np.isfinite(steps[-1]):
            raise NoForecastError("trend_divides_by_zero")
        spread = errors.std(ddof=1) if len(errors) > 1 else np.nan
        quantiles = student_quantiles(steps[-1], spread, len(errors) - 1)
        is_biased = abs(errors.mean()) > 2 * spread if len(errors) > 2 else False
        notes = (Note("steady_bias"),) if is_biased else ()
        return Prediction(history.untransform(quantiles), len(errors), notes=notes)

    def _check_last_years(self, history: History) -> None:
        last_values = history.values[-self.years :]
        if len(last_values) < self.years or np.isnan(last_values).any():
            if self.years == 1:
                raise NoForecastError("needs_last_year", year=history.year - 1)
            raise NoForecastError("needs_every_year", first=history.year - self.years, last=history.year - 1)
        if np.isnan(history.transformed[-self.years :]).any():
            raise NoForecastError("needs_a_scale")


def _average(z: Array) -> Array:
    return np.asarray(z.mean(axis=1))


def _trend(z: Array) -> Array:
    return np.asarray(z[:, -1] * (z[:, 1:] / z[:, :-1]).mean(axis=1))


TIME_SERIES_MODELS = {
    "LLY": TimeSeriesModel(1, _average),
    "3YRA": TimeSeriesModel(3, _average),
    "RAT1": TimeSeriesModel(2, _trend),
    "RAT3": TimeSeriesModel(4, _trend),
}
