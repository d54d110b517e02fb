"""Intervals of the benchmarks that hold whichever of the curves is the true one.

Counts seldom tell the curves apart, and each curve's own interval takes its shape for granted.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from fishway_plugins.advice.benchmarks import BENCHMARKS
from fishway_plugins.advice.posterior_benchmarks import summarise_benchmarks
from fishway_plugins.frames import columns
from fishway_plugins.stock_recruit.default_fit import Fit

ANY_CURVE = columns(text="unit scenario benchmark", real="q025 q975")


def over_the_curves(fits: list[Fit], scenarios: list[tuple[Any, ...]]) -> Iterator[dict[str, Any]]:
    """Equal numbers of draws from each curve are pooled, under the priors that rest on the counts alone."""
    sound = [fit for fit in fits if fit.row["is_main_prior"] and fit.posterior.is_resolved]
    # Noble's priors have no fit by the counts where there is habitat.
    pooled = [fit for fit in sound if not fit.is_by_habitat] or sound

    by_scenario: dict[str, list[dict[str, Any]]] = {}
    for fit in pooled:
        for scenario, _, values in fit.benchmarks(scenarios):
            by_scenario.setdefault(scenario, []).append(values)
    for scenario, by_curve in by_scenario.items():
        draws = {name: np.concatenate([values[name] for values in by_curve]) for name in BENCHMARKS}
        for row in summarise_benchmarks(draws, scenario, None):
            yield {"unit": fits[0].row["unit"]} | row
