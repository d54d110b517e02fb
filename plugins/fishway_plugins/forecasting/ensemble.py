"""A weighted mean of the other models, on the logit or log scale.

Its form follows three findings about combining forecasts. A mean beats picking one model on a
short record. Weights should be shrunk towards equal, and take no account of correlations, which a
short record cannot estimate. And a mean's spread is not the mean of its members' spreads, so it is
measured from the ensemble's own past errors.

A mean also gains most from members that differ. The paper's time-series models all follow the last
few years, so the series' long-term mean joins them, for the stocks that drift back to it.
"""

from collections.abc import Mapping

import numpy as np

from fishway_plugins.forecasting.history import History, NoForecastError, Prediction, student_quantiles
from fishway_plugins.frames import Array

ENSEMBLE = "ensemble"
# Each member starts as if it had been typical for this many years.
PRIOR_YEARS = 2
# Members' errors are correlated, so a poor one adds less than inverse variance would credit it with.
WEIGHT_POWER = 2


def combine(
    history: History, members: Mapping[str, Array], own: Array
) -> tuple[Prediction, dict[str, float]]:
    """The forecast and its weights. That of the long-term mean goes under the ensemble's own name.

    `members` holds each model's transformed medians, for the years of `history` and the one to
    forecast. `own` holds the ensemble's for the years of `history`.
    """
    members = {**members, ENSEMBLE: _means_to_date(history.transformed)}
    present = {name: medians for name, medians in members.items() if np.isfinite(medians[-1])}
    if not present:
        raise NoForecastError("needs_a_usable_year")
    medians = np.array(list(present.values()))
    weights = _weights((medians[:, :-1] - history.transformed) ** 2)
    errors = own - history.transformed
    errors = errors[np.isfinite(errors)]
    # No mean is taken off the errors: a bias is part of what the interval must cover.
    spread = np.sqrt(np.mean(errors**2)) if len(errors) > 1 else np.nan
    quantiles = student_quantiles(weights @ medians[:, -1], spread, len(errors))
    return Prediction(history.untransform(quantiles), len(errors)), dict(zip(present, weights, strict=True))


def _means_to_date(values: Array) -> Array:
    with np.errstate(invalid="ignore"):
        return np.append(np.nan, np.nancumsum(values) / np.cumsum(np.isfinite(values)))


def _weights(squared_errors: Array) -> Array:
    """Each member is held against the median member of the same years, since their records differ."""
    squared_errors = squared_errors[:, np.isfinite(squared_errors).any(axis=0)]
    if not np.nansum(squared_errors) > 0:
        return np.full(len(squared_errors), 1 / len(squared_errors))
    ranked, counts = np.sort(squared_errors, axis=0), np.isfinite(squared_errors).sum(axis=0)
    years = np.arange(len(counts))
    typical = (ranked[(counts - 1) // 2, years] + ranked[counts // 2, years]) / 2
    prior = PRIOR_YEARS * max(typical.mean(), 1e-12)
    relative = (np.nansum(squared_errors, axis=1) + prior) / (np.isfinite(squared_errors) @ typical + prior)
    weights = relative**-WEIGHT_POWER
    return np.asarray(weights / weights.sum())
