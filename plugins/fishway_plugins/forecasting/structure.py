"""A series as a drifting level, an AR(1) term, a brood cycle and noise, averaged over their shares.

With h the years between s and t, g the generation, and time counted from the first observation,

    Cov(s, t) / sigma^2 = LEVEL + q min(s, t) + a 0.5^h + c rho^(h/g) [g divides h] + (1 - a - c) [h = 0].

A Cholesky factor turns a series into its one-step errors, each from earlier years alone. So one
factorisation for each setting gives every hindcast, and a missing year is simply left out.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fishway_plugins.forecasting.history import student_quantiles
from fishway_plugins.frames import Array

LEVEL = 1000
DRIFTS = (0.003, 0.03, 0.15)
# a, c and rho. Those with no cycle stand twice, as the others do for each rho.
SHARES = [(a, 0, 0) for a in (0.1, 0.35, 0.65, 0.9)] * 2 + [
    (a, c, rho)
    for a, c, rho in itertools.product((0.1, 0.35, 0.65), (0.25, 0.55, 0.85), (0.6, 0.95))
    if a + c < 1
]
# A cycle that all but repeats itself, as a dominant line's does.
STRICT_CYCLE = (0.0003, 0.004, 0.99, 0.995)
SETTINGS = np.array([(q, *shares) for q in DRIFTS for shares in SHARES] + [STRICT_CYCLE])
# The prior on sigma is worth this many years, which keeps a short series' intervals sane.
PRIOR_YEARS = 4
# What a year's error counts for in sigma, against the next year's. Runs and their counts change.
MEMORY = 0.95
# Runs surprise more often than a normal error would, however long the record.
MOST_FREEDOM, SCALE_FOR_ITS_TAILS = 6, 0.9


@dataclass(frozen=True)
class Regressor:
    """Values by year, NaN where unknown, and the normal prior on their slope.

    `odds` are those that it matters at all, against the series alone.
    """

    values: Array
    slope: float
    slope_sd: float
    odds: float = 1.0

    def filled(self) -> Array:
        """From its first value, with a gap taking the mean of the last three before it."""
        known = np.isfinite(self.values)
        values = np.append(0, self.values[known] - self.values[known][:1])
        seen = np.cumsum(known)
        sums = np.cumsum(values)
        recent = (sums[seen] - sums[np.maximum(seen - 3, 0)]) / np.clip(seen, 1, 3)
        filled: Array = np.where(known, values[seen], recent)
        return filled


@dataclass(frozen=True)
class Student:
    """A Student's t forecast for each year. NaN where nothing came before."""

    centre: Array
    scale: Array
    freedom: Array

    def quantiles(self, index: int) -> Array:
        freedom = min(int(self.freedom[index]), MOST_FREEDOM)
        return student_quantiles(self.centre[index], SCALE_FOR_ITS_TAILS * self.scale[index], freedom)


def predict(
    z: Array,
    prior_sigma: float,
    generation: int | None,
    given: Sequence[Regressor] = (),
    tried: Sequence[Regressor] = (),
) -> Student:
    """Forecasts of each year that has a value, and of the last. Without a `generation` there is no cycle.

    The `given` regressors are in every setting. Each of those `tried` is a model of its own, weighted by its
    record like the settings, so that one that does not help soon counts for nothing.
    """
    years = np.flatnonzero(np.append(np.isfinite(z[:-1]), True))
    forecasts = np.full((3, len(z)), np.nan)
    if len(years) > 1:
        forecasts[:, years[1:]] = _predict(
            years, np.nan_to_num(z[years]), prior_sigma, generation, given, tried
        )
    return Student(*forecasts)


def _predict(
    years: Array,
    z: Array,
    sigma: float,
    generation: int | None,
    given: Sequence[Regressor],
    tried: Sequence[Regressor],
) -> Array:
    from scipy.linalg import solve_triangular

    covariance, known_part = _covariance(years - years[0], generation), np.zeros(len(z))
    for regressor in given:
        x = regressor.filled()[years]
        covariance += np.outer(x, x) * (regressor.slope_sd / sigma) ** 2
        known_part += regressor.slope * x
    factor = np.linalg.cholesky(covariance)
    # The first column is the series, and the second stands for no regressor.
    stacked = np.column_stack([z - known_part, 0 * z, *(regressor.filled()[years] for regressor in tried)])
    stacked[:, 0] -= stacked[0, 0]
    white = np.array([solve_triangular(own, stacked, lower=True, check_finite=False) for own in factor])

    # From here, arrays are (setting, year, model). Each slope is learnt from the years before.
    slope, slope_sd, odds = np.transpose([(0, 1, 1), *((r.slope, r.slope_sd, r.odds) for r in tried)])
    x = white[..., 1:]
    y = white[..., :1] - slope * x
    uncertainty = 1 / ((sigma / slope_sd) ** 2 + _before(x * x))
    step = np.diagonal(factor, axis1=1, axis2=2)[..., None]
    errors = (step * (y - x * uncertainty * _before(x * y)))[:, 1:]
    variances = (step**2 * (1 + uncertainty * x * x))[:, 1:]

    freedom = PRIOR_YEARS + np.arange(len(z) - 1)[:, None]
    recency = MEMORY ** -freedom[None].astype(float)
    past_errors, past_years = (_before(values * recency) / recency for values in (errors**2 / variances, 1))
    squared_scale = variances * (PRIOR_YEARS * sigma**2 + past_errors) / (PRIOR_YEARS + past_years)
    log_density = -0.5 * (
        np.log(squared_scale) + (freedom + 1) * np.log1p(errors**2 / squared_scale / freedom)
    )
    # In a year without its regressor a model is neither judged nor asked.
    is_usable = np.column_stack([np.ones(len(z), bool), *(np.isfinite(r.values[years]) for r in tried)])[1:]
    log_weights = _before(np.where(is_usable, log_density, log_density[..., :1])) + np.log(odds)
    log_weights = np.where(is_usable, log_weights, -np.inf)
    weights = np.exp(log_weights - log_weights.max(axis=(0, 2), keepdims=True))
    weights /= weights.sum(axis=(0, 2), keepdims=True)

    error = np.sum(weights * errors, axis=(0, 2))
    scale = np.sqrt(np.sum(weights * (squared_scale + (errors - error[:, None]) ** 2), axis=(0, 2)))
    return np.array([z[1:] - error, scale, freedom.ravel()])


def _covariance(times: Array, generation: int | None) -> Array:
    settings = SETTINGS if generation else np.unique(SETTINGS[SETTINGS[:, 2] == 0], axis=0)
    q, a, c, rho = settings.T[..., None]
    lag, cycle = np.arange(times[-1] + 1), generation or 1
    by_lag = a * 0.5**lag + c * rho ** (lag // cycle) * (lag % cycle == 0) + (1 - a - c) * (lag == 0)
    return np.asarray(
        LEVEL + q[..., None] * np.minimum(times, times[:, None]) + by_lag[:, abs(times - times[:, None])]
    )


def _before(values: Array) -> Array:
    """For each year, the sum over earlier ones."""
    return np.concatenate([np.zeros_like(values[:, :1]), np.cumsum(values[:, :-1], axis=1)], axis=1)
