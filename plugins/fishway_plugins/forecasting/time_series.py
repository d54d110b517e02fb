"""LLY, 3YRA, RAT1 and RAT3 (equations 6 to 9)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fishway_plugins.forecasting.history import History, NoForecastError, Prediction, student_quantiles
from fishway_plugins.frames import Array


@dataclass(frozen=True)
class TimeSeriesModel:
    years: int
    # From rows of that many consecutive years, oldest first, to the year after each.
    step: Callable[[Array], Array]

    def __call__(self, history: History) -> Prediction:
        z, needed = history.transformed, range(history.year - self.years, history.year)
        if len(z) < self.years or np.isnan(z[-self.years :]).any():
            if len(z) >= self.years and not np.isnan(history.values[-self.years :]).any():
                raise NoForecastError("The series begins at 0 or 1, with no other value to give a scale.")
            span = f"every year from {needed[0]} to {needed[-1]}" if self.years > 1 else f"{needed[0]}"
            raise NoForecastError(f"Needs a value for {span}.")
        with np.errstate(all="ignore"):
            steps = self.step(sliding_window_view(z, self.years))
        errors = z[self.years :] - steps[:-1]
        errors = errors[np.isfinite(errors)]
        if not np.isfinite(steps[-1]):
            raise NoForecastError("The trend divides by zero: a year has a rate of 0.5 or a single fish.")
        spread = errors.std(ddof=1) if len(errors) > 1 else np.nan
        quantiles = student_quantiles(steps[-1], spread, len(errors) - 1)
        is_biased = abs(errors.mean()) > 2 * spread if len(errors) > 2 else False
        note = (
            "Its interval ignores its steady bias, as the paper's does, and is too narrow."
            if is_biased
            else None
        )
        return Prediction(history.untransform(quantiles), len(errors), note=note)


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
