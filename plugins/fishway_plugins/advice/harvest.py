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
LEAST_FISH, FARTHEST_SCORE = 1e-3, 60
SCHEMAS = {
    "options": columns(text="unit", real="exploitation_rate p_below_lower p_above_upper"),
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
        scores = _student()[0]
        logs = np.log(np.maximum([forecast[name] for name in LEVELS], LEAST_FISH))
        # Quantiles that coincide are spread by a hair, so that they can be interpolated.
        logs = np.maximum.accumulate(logs) + 1e-9 * scores
        low, high = ((logs[i] - logs[j]) / (scores[i] - scores[j]) for i, j in ((0, 1), (-1, -2)))
        reach = FARTHEST_SCORE - scores[-1]
        return cls(
            np.r_[logs[0] - reach * low, logs, logs[-1] + reach * high],
            np.r_[-FARTHEST_SCORE, scores, FARTHEST_SCORE],
        )

    def p_below(self, fish: Array) -> Array:
        with np.errstate(divide="ignore"):
            score = np.interp(np.log(fish), self.logs, self.scores)
        return np.asarray(np.interp(np.arcsinh(score), *_student()[1:]))


@cache
def _student() -> tuple[Array, Array, Array]:
    """The scores of the published quantiles, and a table of the distribution by the arcsinh of the score."""
    from scipy.special import stdtr, stdtrit

    grid = np.linspace(-1, 1, 4001) * np.arcsinh(FARTHEST_SCORE)
    return stdtrit(MOST_FREEDOM, list(LEVELS.values())), grid, stdtr(MOST_FREEDOM, np.sinh(grid))


def p_below(run: Return, benchmarks: Array, rates: Array, error_sd: float = 0) -> Array:
    """For each rate. `benchmarks` are equally likely, and infinite for a unit that cannot replace itself."""
    errors, weights = (
        np.polynomial.hermite_e.hermegauss(ERROR_POINTS) if error_sd else (np.zeros(1), np.ones(1))
    )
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
    draws = {
        unit: (own["lower"].to_numpy(), own["upper"].to_numpy())
        for (unit,), own in benchmarks.partition_by("unit", as_dict=True).items()
    }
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
        if unit in draws and forecast["has_benchmarks"]:
            below_lower, below_upper = (p_below(run, own, RATES, error_sd) for own in draws[unit])
            chances = {"p_below_lower": below_lower, "p_above_upper": np.round(1 - below_upper, 6)}
            blocks["options"].append({"unit": unit, "exploitation_rate": RATES} | chances)
    for (unit,), own in hindcasts.partition_by("unit", as_dict=True).items():
        # The rate that was really fished has no error.
        past = [
            Return.of(year).p_below(draws[unit][0] / (1 - year["exploitation_rate"])).mean()
            for year in own.iter_rows(named=True)
        ]
        blocks["record"].append(
            {"unit": unit, "return_year": own["return_year"].to_numpy(), "p_below_lower": np.array(past)}
        )
    return {name: from_blocks(blocks[name], schema) for name, schema in SCHEMAS.items()}
