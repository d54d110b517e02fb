"""Each age's return from last year's fish one age younger and from its parents, and the sum of the ages."""

from dataclasses import dataclass, replace

import numpy as np

from fishway_plugins.forecasting import structure
from fishway_plugins.forecasting.series import Series
from fishway_plugins.forecasting.structure import Regressor, Student
from fishway_plugins.frames import Array, random_generator

PRIOR_SIGMA = 0.8
SIBLING_SLOPE, PARENT_SLOPE, SLOPE_SD = 0.5, 0.25, 0.25
# Added to every age before taking logs, as a share of the early returns, so that a rare age may be zero.
OFFSET_SHARE, FIRST_YEARS = 0.005, 3
CORRELATION = 0.3
DRAWS = 2000
# A total is given only if the ages that can be forecast have held this share of the fish.
LEAST_SHARE = 0.95


@dataclass(frozen=True)
class AgeForecasts:
    """`by_age` is of log(returns + offset), and `total` of the log of their sum."""

    offset: float
    by_age: dict[int, Student]
    total: Student


def forecast_ages(series: Series) -> AgeForecasts | None:
    if not series.by_age:
        return None
    table = np.array(list(series.by_age.values()))
    # The offset comes from the first years with ages and a whole return, and only later ones are forecast.
    first_years = np.flatnonzero((np.nansum(table, axis=0) > 0)[:-1] & (series.observed[:-1] > 0))[
        :FIRST_YEARS
    ]
    if len(first_years) < FIRST_YEARS:
        return None
    offset = OFFSET_SHARE * series.observed[first_years].mean()
    logs = {age: np.log(returns + offset) for age, returns in series.by_age.items()}
    by_age = {age: _forecast_age(series, age, logs) for age in logs}

    centre, scale = (
        np.array([getattr(own, name) for own in by_age.values()]) for name in ("centre", "scale")
    )
    to_date = np.nancumsum(np.pad(table[:, :-1], ((0, 0), (1, 0))), axis=1)
    is_covered = np.sum(to_date * np.isfinite(centre), axis=0) >= LEAST_SHARE * to_date.sum(axis=0)
    has_total = is_covered & (np.arange(len(series.years)) > first_years[-1])

    # The same draws serve every series and year, so that a hindcast never depends on what came later.
    common, *own = (random_generator(0, age).standard_normal(DRAWS) for age in (None, *logs))
    luck = np.sqrt(CORRELATION) * common + np.sqrt(1 - CORRELATION) * np.array(own)
    fish = np.maximum(np.exp(centre[..., None] + scale[..., None] * luck[:, None]) - offset, 0)
    low, median, high = np.quantile(
        np.log(np.nansum(fish, axis=0) + offset / 10), (0.1587, 0.5, 0.8413), axis=1
    )
    freedom = np.max(np.nan_to_num([own.freedom for own in by_age.values()]), axis=0)
    total = Student(np.where(has_total, median, np.nan), (high - low) / 2, freedom)
    return AgeForecasts(offset, by_age, total)


def _forecast_age(series: Series, age: int, logs: dict[int, Array]) -> Student:
    younger = np.append(np.nan, logs[age - 1][:-1]) if age - 1 in logs else np.full(len(series.years), np.nan)
    regressors = [
        Regressor(younger, SIBLING_SLOPE, SLOPE_SD),
        Regressor(series.log_parents(age), PARENT_SLOPE, SLOPE_SD),
    ]
    forecast = structure.predict(logs[age], PRIOR_SIGMA, generation=None, given=regressors)
    # Once a return has gone unaged, the totals know something that this age does not.
    is_up_to_date = _last_before(logs[age]) >= _last_before(series.observed)
    return replace(forecast, centre=np.where(is_up_to_date, forecast.centre, np.nan))


def _last_before(values: Array) -> Array:
    """For each year, the place of the last earlier one with a value."""
    places = np.where(np.isfinite(values), np.arange(len(values)), -1)
    return np.append(-1, np.maximum.accumulate(places)[:-1])
