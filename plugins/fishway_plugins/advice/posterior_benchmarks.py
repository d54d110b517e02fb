"""Benchmarks of each posterior draw, summarised afterwards."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.frames import Array, Results, columns, from_rows, quantiles

SUMMARY = columns(text="scenario benchmark", real="marine_survival mean q025 q20 q50 q975 p_not_viable")
REGIONAL = columns(text="curve stream") | SUMMARY


def regional_benchmarks(
    regional_draws: pl.DataFrame, stream_draws: pl.DataFrame, scenarios: pl.DataFrame
) -> Results:
    """For each monitored stream and, with a null stream, for an unmonitored one. Spawners are for each km."""
    draws = pl.concat(
        [regional_draws.select("curve", "alpha", "beta", "gamma"), stream_draws], how="diagonal"
    )
    rows = []
    for (curve, stream), own in draws.group_by("curve", "stream", maintain_order=True):
        for scenario, survival in scenarios.select("scenario", "marine_survival").rows():
            values = _of_draws(curve, own, survival)
            for row in summarise_benchmarks(values, scenario, survival):
                rows.append({"curve": curve, "stream": stream} | row)
    return {"summaries": from_rows(rows, REGIONAL)}


def _of_draws(curve: str, draws: pl.DataFrame, survival: float) -> dict[str, Array]:
    gamma = draws["gamma"].fill_null(0).to_numpy()
    return benchmarks(curve, draws["alpha"].to_numpy() * survival, draws["beta"].to_numpy() * survival, gamma)


def summarise_benchmarks(
    values: dict[str, Array], scenario: str, survival: float | None
) -> Iterator[dict[str, Any]]:
    """A draw that is not viable can bear no harvest, so it counts as a Umsy of 0. It has no Smsy or Sgen."""
    is_viable = np.isfinite(values["umsy"])
    for name, draws in values.items():
        row = {
            "scenario": scenario,
            "marine_survival": survival,
            "benchmark": name,
            "p_not_viable": 1 - is_viable.mean(),
        }
        counted = np.where(is_viable, draws, 0.0) if name == "umsy" else draws[is_viable]
        if len(counted):
            q025, q20, q50, q975 = quantiles(counted, (0.025, 0.2, 0.5, 0.975))
            row |= {"mean": counted.mean(), "q025": q025, "q20": q20, "q50": q50, "q975": q975}
        yield row
