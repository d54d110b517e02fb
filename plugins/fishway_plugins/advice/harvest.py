"""The chances of ending below or above a benchmark, at each exploitation rate.

Spawners are the return times what escapes. The return, the benchmark and any error in the rate are taken to
be independent, and are summed over by quadrature, so that nothing here is random.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Self

import numpy as np
import polars as pl

from fishway_plugins.forecasting.history import LEVELS
from fishway_plugins.forecasting.structure import MOST_FREEDOM
from fishway_plugins.frames import Array, Results, columns, from_blocks

RATES = np.arange(91) / 100
ERROR_POINTS = 21
# A quantile of zero has no log, and is taken as this.
LEAST_FISH = 1e-3
# A forecast's tails are followed out to this score of Student's t.
FARTHEST_SCORE = 60
SCHEMAS = {
    "options": columns(text="unit", real="exploitation_rate p_below_lower p_above_upper p_too_few"),
    "tiers": columns(text="unit", real="from_abundance p_reached"),
    "record": columns(text="unit", whole="return_year", real="p_below_lower"),
}


@dataclass(frozen=True)
class Return:
    """A forecast, from its published quantiles. Between and beyond them its log is Student's t."""

    logs: Array
    scores: Array

    @classmethod
    def of(cls, forecast: Mapping[str, Any]) -> Self:
        scores = _published_scores()
        logs = np.log(np.maximum([forecast[name] for name in LEVELS], LEAST_FISH))
        # Quantiles that coincide are spread by a hair, so that they can be interpolated.
        logs = np.maximum.accumulate(logs) + 1e-9 * scores
        # Each tail carries on the line through its last two quantiles.
        low_slope = (logs[0] - logs[1]) / (scores[0] - scores[1])
        high_slope = (logs[-1] - logs[-2]) / (scores[-1] - scores[-2])
        reach = FARTHEST_SCORE - scores[-1]
        return cls(
            logs=np.array([logs[0] - reach * low_slope, *logs, logs[-1] + reach * high_slope]),
            scores=np.array([-FARTHEST_SCORE, *scores, FARTHEST_SCORE]),
        )

    def p_below(self, fish: Array) -> Array:
        with np.errstate(divide="ignore"):
            score = np.interp(np.log(fish), self.logs, self.scores)
        grid, probabilities = _student_table()
        return np.asarray(np.interp(np.arcsinh(score), grid, probabilities))


@cache
def _published_scores() -> Array:
    from scipy.special import stdtrit

    return np.asarray(stdtrit(MOST_FREEDOM, list(LEVELS.values())))


@cache
def _student_table() -> tuple[Array, Array]:
    """Student's distribution by the arcsinh of the score, which puts most of the points near the middle."""
    from scipy.special import stdtr

    grid = np.linspace(-1, 1, 4001) * np.arcsinh(FARTHEST_SCORE)
    return grid, stdtr(MOST_FREEDOM, np.sinh(grid))


def p_below(run: Return, benchmarks: Array, rates: Array, error_sd: float = 0) -> Array:
    """For each rate. `benchmarks` are equally likely, and infinite for a unit that cannot replace itself."""
    if error_sd:
        errors, weights = np.polynomial.hermite_e.hermegauss(ERROR_POINTS)
    else:
        errors, weights = np.zeros(1), np.ones(1)
    # The error multiplies the odds of being caught, so a closed fishery stays closed.
    return_per_spawner = 1 + np.outer(rates / (1 - rates), np.exp(error_sd * errors))
    chances = run.p_below(return_per_spawner[..., None] * benchmarks).mean(axis=-1)
    return np.asarray(np.round(chances @ weights / weights.sum(), 6))


def harvest_risks(
    forecasts: pl.DataFrame,
    hindcasts: pl.DataFrame,
    benchmarks: pl.DataFrame,
    caps: pl.DataFrame,
    settings: pl.DataFrame,
) -> Results:
    error_sd = settings["implementation_error_sd"].item()
    too_few = settings["absolute_lower_spawners"].to_numpy()
    lower, upper = {}, {}
    for (unit,), own in benchmarks.partition_by("unit", as_dict=True).items():
        lower[unit] = own["lower"].to_numpy()
        upper[unit] = own["upper"].to_numpy()
    tiers = {
        unit: own["from_abundance"].to_numpy()
        for (unit,), own in caps.partition_by("unit", as_dict=True).items()
    }
    blocks: dict[str, list[dict[str, Any]]] = {name: [] for name in SCHEMAS}
    for forecast in forecasts.iter_rows(named=True):
        unit, run = forecast["unit"], Return.of(forecast)
        if unit in tiers:
            reached = np.where(tiers[unit] > 0, 1 - run.p_below(tiers[unit]), 1)
            blocks["tiers"].append({"unit": unit, "from_abundance": tiers[unit], "p_reached": reached})
        if unit in lower and forecast["has_benchmarks"]:
            blocks["options"].append(
                {
                    "unit": unit,
                    "exploitation_rate": RATES,
                    "p_below_lower": p_below(run, lower[unit], RATES, error_sd),
                    "p_above_upper": np.round(1 - p_below(run, upper[unit], RATES, error_sd), 6),
                    "p_too_few": p_below(run, too_few, RATES, error_sd),
                }
            )
    for (unit,), own in hindcasts.partition_by("unit", as_dict=True).items():
        past = []
        for hindcast in own.iter_rows(named=True):
            # The rate that was really fished has no error.
            return_needed = lower[unit] / (1 - hindcast["exploitation_rate"])
            past.append(Return.of(hindcast).p_below(return_needed).mean())
        blocks["record"].append(
            {"unit": unit, "return_year": own["return_year"].to_numpy(), "p_below_lower": np.array(past)}
        )
    return {name: from_blocks(blocks[name], schema) for name, schema in SCHEMAS.items()}
