"""Hides real counts, fills them in, and gives the error of the total by survey coverage.

The counts are WDFW's, of lower Columbia chum by stream. `FISHWAY_REAL_DATA` names the folder that holds them.
"""

import os
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from fishway_plugins.escapement.surveys import Survey, side_by_side

FILE = "as-found/Data_Abundance_Spawners_Chum.csv"
TRIALS, LEAST_OVERLAP = 1000, 3
BREAKS = [0.1, 0.25, 0.33, 0.5, 0.75]


def counts_by_stream(rows: pl.DataFrame) -> np.ndarray:
    """Streams by years, in the years when every stream was counted."""
    counts = rows.group_by("Return.Yr.", "Location.Reach", maintain_order=True).agg(pl.sum("Abund.Mean"))
    wide = counts.pivot("Location.Reach", index="Return.Yr.")
    return wide.drop_nulls().drop("Return.Yr.").to_numpy().T


def trials(counts: np.ndarray, rng: np.random.Generator) -> Iterator[tuple[float, float]]:
    """Each year's coverage and its filled total over its true one. Half of the years lose some streams."""
    years = counts.shape[1]
    for _ in range(TRIALS):
        chance_hidden = rng.random(years) * (rng.random(years) < 0.5)
        surveyed = 1.0 * (rng.random(counts.shape) >= chance_hidden)
        streams = [Survey(own * seen, seen, {}) for own, seen in zip(counts, surveyed, strict=True)]
        unit = side_by_side(streams, LEAST_OVERLAP)
        is_filled = (unit.surveyed > 0) & ~surveyed.all(axis=0)
        yield from zip(unit.surveyed[is_filled], (unit.total / counts.sum(axis=0))[is_filled], strict=True)


def run(_: Path) -> None:
    if "FISHWAY_REAL_DATA" not in os.environ:
        print("Skipped: set FISHWAY_REAL_DATA.")
        return
    rows = pl.read_csv(
        Path(os.environ["FISHWAY_REAL_DATA"], FILE), null_values="NA", infer_schema_length=None
    )
    rows = rows.drop_nulls("Abund.Mean")
    units = [rows.filter(Strata="Coastal"), rows.filter(Strata="Gorge"), rows]
    rng = np.random.default_rng(1)
    results = [result for unit in units for result in trials(counts_by_stream(unit), rng)]
    ratio = pl.col("ratio")
    errors = (
        pl.DataFrame(results, ["coverage", "ratio"], orient="row")
        .sort("coverage")
        .group_by(pl.col("coverage").cut(BREAKS, left_closed=True), maintain_order=True)
        .agg(
            years=pl.len(),
            usual_miss=(ratio - 1).abs().median(),
            q05=ratio.quantile(0.05),
            q95=ratio.quantile(0.95),
            off_by_two=(~ratio.is_between(0.5, 2)).mean(),
        )
    )
    print(errors.with_columns(pl.col(pl.Float64).round(2)))
