"""Benchmarks of each posterior draw, summarised afterwards."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.frames import Array, Results, columns, from_blocks, from_rows

HISTORICAL = "historical"
SUMMARY = columns(text="scenario benchmark", real="marine_survival mean q025 q20 q50 q975 p_not_viable")
REGIONAL = columns(text="curve stream") | SUMMARY
UNIT = columns(text="unit curve recruit_stage", real="capacity_cv") | SUMMARY
UNIT_DRAWS = columns(text="unit", real="smsy sgen")


def regional_benchmarks(
    regional_draws: pl.DataFrame, stream_draws: pl.DataFrame, scenarios: pl.DataFrame
) -> Results:
    """For each monitored stream and, with a null stream, for an unmonitored one. Spawners are for each km."""
    draws = pl.concat(
        [regional_draws.select("curve", "alpha", "beta", "gamma"), stream_draws], how="diagonal"
    )
    rows = [
        {"curve": curve, "stream": stream} | row
        for (curve, stream), own in draws.group_by("curve", "stream", maintain_order=True)
        for scenario, survival in scenarios.select("scenario", "marine_survival").rows()
        for row in _summaries(_of_draws(curve, own, survival), scenario, survival)
    ]
    return {"summaries": from_rows(rows, REGIONAL)}


def unit_benchmarks(fits: pl.DataFrame, draws: pl.DataFrame, scenarios: pl.DataFrame) -> Results:
    """Fits to smolts are carried to each scenario's survival; fits to adults hold their own."""
    key = ["unit", "curve", "recruit_stage", "capacity_cv"]
    defaults = fits.filter("is_default").select(key).rows()
    rows, default_draws = [], []
    for fit, own in draws.group_by(key, maintain_order=True):
        unit, curve, stage, _ = fit
        cases = (
            scenarios.select("scenario", "marine_survival").rows()
            if stage == "smolt"
            else [(HISTORICAL, None)]
        )
        for scenario, survival in cases:
            values = _of_draws(curve, own, survival or 1)
            rows += [dict(zip(key, fit, strict=True)) | row for row in _summaries(values, scenario, survival)]
            if fit in defaults:
                default_draws.append({"unit": unit} | values)
    return {"summaries": from_rows(rows, UNIT), "default_draws": from_blocks(default_draws, UNIT_DRAWS)}


def _of_draws(curve: str, draws: pl.DataFrame, survival: float) -> dict[str, Array]:
    gamma = draws["gamma"].fill_null(0).to_numpy() if "gamma" in draws.columns else 0.0
    return benchmarks(curve, draws["alpha"].to_numpy() * survival, draws["beta"].to_numpy() * survival, gamma)


def _summaries(values: dict[str, Array], scenario: str, survival: float | None) -> Iterator[dict[str, Any]]:
    """A draw that is not viable can bear no harvest, so it counts as a Umsy of 0. It has no Smsy or Sgen."""
    is_viable = np.isfinite(values["umsy"])
    for name, draws in values.items():
        row = {
            "scenario": scenario,
            "marine_survival": survival,
            "benchmark": name,
            "p_not_viable": 1 - is_viable.mean(),
        }
        if is_viable.any():
            counted = np.where(is_viable, draws, 0.0) if name == "umsy" else draws[is_viable]
            quantiles = np.quantile(counted, (0.025, 0.2, 0.5, 0.975))
            row |= dict(
                zip(("mean", "q025", "q20", "q50", "q975"), (counted.mean(), *quantiles), strict=True)
            )
        yield row
