"""Forecasts from something measured before the season (equations 10, 11 and 14)."""

from dataclasses import replace

import numpy as np

from fishway_plugins.forecasting.history import History, Model, NoForecastError, Prediction, student_quantiles
from fishway_plugins.frames import Array


def covariate(history: History) -> Prediction:
    """A line through the transformed series."""
    line = _line(history.predictor, history.transformed, history)
    return replace(line, quantiles=history.untransform(line.quantiles))


def sibling(history: History) -> Prediction:
    """Log adults on log jacks of the same brood, over the smolts released."""
    jacks, released = history.predictor, history.released
    if jacks[-1] == 0:
        raise NoForecastError("needs_jacks", year=history.year - 1)
    if np.isfinite(jacks[-1]) and not released[-1] > 0:
        raise NoForecastError("needs_smolts_released")
    with np.errstate(all="ignore"):
        adults = history.untransform(history.transformed) * released[:-1]
        line = _line(np.log(jacks), np.log(adults), history)
        return replace(line, quantiles=np.minimum(np.exp(line.quantiles) / released[-1], 1))


def salinity(history: History) -> Prediction:
    """Refitted where it can be. Otherwise from a published line, for years after those behind it."""
    published = history.settings.get("published_line")
    try:
        return covariate(history)
    except NoForecastError:
        if not published or history.year <= published["last_fitted_year"] or np.isnan(history.predictor[-1]):
            raise
    a, b, years = published["intercept"], published["slope"], published["fitted_years"]
    scale = published["logit_q99_distance"] / student_quantiles(0, 1, years - 2)[-1]
    quantiles = student_quantiles(a + b * history.predictor[-1], scale, years - 2)
    return Prediction(history.untransform(quantiles), years, a, b)


def euphausiid(history: History) -> Prediction:
    """asin(sqrt(survival)) = a (1 - exp(-b E)), with intervals by the delta method."""
    from scipy.optimize import minimize_scalar

    x, y = _pairs(history.predictor, np.arcsin(np.sqrt(history.values)), history)

    def best_for(log_b: float) -> tuple[float, float]:
        shape = -np.expm1(-np.exp(log_b) * x)
        a = shape @ y / (shape @ shape)
        return a, np.sum((y - a * shape) ** 2)

    # From all but a straight line to all but a step. A grid first, in case of several minima.
    grid = np.linspace(np.log(0.01 / x.max()), np.log(10 / x[x > 0].min()), 30)
    best = int(np.argmin([best_for(log_b)[1] for log_b in grid]))
    bounds = (grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)])
    log_b = minimize_scalar(lambda value: best_for(value)[1], bounds=bounds, method="bounded").x
    (a, squares), b = best_for(log_b), np.exp(log_b)

    def gradient(e: Array) -> Array:
        return np.stack([-np.expm1(-b * e), a * b * e * np.exp(-b * e)], axis=-1)

    new = gradient(history.predictor[-1])
    leverage = np.sum((new @ np.linalg.pinv(gradient(x), rcond=1e-3)) ** 2)
    angles = student_quantiles(a * new[0], np.sqrt(squares / (len(x) - 2) * (1 + leverage)), len(x) - 2)
    return Prediction(np.sin(np.clip(angles, 0, np.pi / 2)) ** 2, len(x), a, b)


def _pairs(x: Array, y: Array, history: History) -> tuple[Array, Array]:
    if np.isnan(x[-1]):
        raise NoForecastError("needs_predictor", year=history.year)
    both = np.isfinite(x[:-1]) & np.isfinite(y)
    least = history.settings["min_regression_years"]
    if both.sum() < least:
        raise NoForecastError("needs_predictor_years", least=least, years=both.sum())
    if np.ptp(x[:-1][both]) == 0:
        raise NoForecastError("needs_predictor_to_vary")
    return x[:-1][both], y[both]


def _line(all_x: Array, all_y: Array, history: History) -> Prediction:
    """Least squares, with Student's t prediction intervals."""
    x, y = _pairs(all_x, all_y, history)
    n, centred = len(x), x - x.mean()
    b = centred @ y / (centred @ centred)
    a = y.mean() - b * x.mean()
    variance = np.sum((y - a - b * x) ** 2) / (n - 2)
    leverage = 1 / n + (all_x[-1] - x.mean()) ** 2 / (centred @ centred)
    return Prediction(
        student_quantiles(a + b * all_x[-1], np.sqrt(variance * (1 + leverage)), n - 2), n, a, b
    )


# A model's name in `predictor_values` is one of these, or `covariate: ` and the covariate's name.
REGRESSIONS: dict[str, Model] = {
    "sibling": sibling,
    "euphausiid": euphausiid,
    "salinity": salinity,
    "covariate": covariate,
}
