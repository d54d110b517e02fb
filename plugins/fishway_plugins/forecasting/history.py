"""What a model is given, and what it gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Self

import numpy as np

from fishway_plugins.frames import Array
from fishway_plugins.notes import Note

LEVELS = {
    "q01": 0.01,
    "q05": 0.05,
    "q10": 0.1,
    "q25": 0.25,
    "forecast": 0.5,
    "q75": 0.75,
    "q90": 0.9,
    "q95": 0.95,
    "q99": 0.99,
}
# More than any salmon run. Only a ratio of logs near zero gets there.
MOST_FISH = 1e10
MEDIAN = list(LEVELS).index("forecast")


class NoForecastError(Exception):
    def __init__(self, code: str, **facts: Any) -> None:
        self.reason = Note(code, **facts)


@dataclass(frozen=True)
class History:
    """One series as it was known before a season.

    `values` has an entry for every year up to the last before `year`, and NaN in the gaps.
    `predictor` and `released` have one more entry, for `year` itself.
    """

    year: int
    is_rate: bool
    values: Array
    transformed: Array
    predictor: Array = field(default_factory=lambda: np.empty(0))
    released: Array = field(default_factory=lambda: np.empty(0))
    settings: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, values: Array, *, year: int, is_rate: bool, settings: Mapping[str, Any]) -> Self:
        inside = _inside_bounds(values, is_rate)
        return cls(year, is_rate, values, transform(inside, is_rate), settings=settings)

    def before(self, year: int) -> Self:
        """Models see only this, so none can look ahead."""
        kept = len(self.values) - (self.year - year)
        return replace(
            self,
            year=year,
            values=self.values[:kept],
            transformed=self.transformed[:kept],
            predictor=self.predictor[: kept + 1],
            released=self.released[: kept + 1],
        )

    def untransform(self, transformed: Array) -> Array:
        with np.errstate(over="ignore"):
            return 1 / (1 + np.exp(-transformed)) if self.is_rate else np.exp(transformed)


@dataclass(frozen=True)
class Prediction:
    quantiles: Array  # At LEVELS. All but the median are NaN until there are errors to judge by.
    fitted_years: int
    a: float | None = None
    b: float | None = None
    ensemble_weight: float | None = None
    notes: tuple[Note, ...] = ()

    @property
    def median(self) -> float:
        return float(self.quantiles[MEDIAN])


Model = Callable[[History], Prediction]
# A model's prediction for each year of a series, or its reason for having none.
Record = list[Prediction | Note]


def quantiles_of(record: Record) -> Array:
    """As (year, level), and NaN where there is no prediction."""
    return np.array([np.full(len(LEVELS), np.nan) if isinstance(p, Note) else p.quantiles for p in record])


def transform(values: Any, is_rate: bool) -> Any:
    """Logit for rates and log for fish (equation 5)."""
    with np.errstate(divide="ignore"):
        return np.log(values) - np.log1p(-values) if is_rate else np.log(values)


def student_quantiles(centre: float, scale: float, degrees_of_freedom: int) -> Array:
    spread = scale * _student(degrees_of_freedom) if degrees_of_freedom > 0 else np.full(len(LEVELS), np.nan)
    spread[MEDIAN] = 0
    return centre + spread


@cache
def _student(degrees_of_freedom: int) -> Array:
    from scipy.special import stdtrit

    return np.asarray(stdtrit(degrees_of_freedom, list(LEVELS.values())))


def _inside_bounds(values: Array, is_rate: bool) -> Array:
    """A zero has no log. It is taken as half the least value above zero up to then; a rate of 1 likewise."""
    interior = np.where((values > 0) & ((values < 1) | (not is_rate)), values, np.nan)
    inside = np.where(values == 0, np.fmin.accumulate(interior) / 2, values)
    return np.where(values == 1, (1 + np.fmax.accumulate(interior)) / 2, inside) if is_rate else inside
