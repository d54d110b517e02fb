"""Lays out each unit's hatchery returns for `hatcheries.estimate`, and says what became of each."""

from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.escapement.hatcheries import estimate
from fishway_plugins.frames import Array, columns, from_blocks
from fishway_plugins.precedence import YEAR

HATCHERIES = columns(
    text="subject hatchery",
    whole="return_year",
    real="total_return share_of_abundance mean_earlier_share estimated_abundance",
    flag="is_pooled",
)


def estimate_from_hatcheries(returns: pl.DataFrame, measured: pl.DataFrame) -> pl.DataFrame:
    """A row for each hatchery and year, and one for each year of all a unit's hatcheries pooled."""
    blocks: list[dict[str, Any]] = []
    for (unit,), own in returns.group_by("subject", maintain_order=True):
        years = np.unique(own["return_year"].to_numpy())
        names = own["hatchery"].unique(maintain_order=True).to_list()
        table = np.array([_by_year(own.filter(hatchery=name), "total_return", years) for name in names])
        estimates = estimate(table, _by_year(measured.filter(subject=unit), "value", years))
        for row, name in enumerate([*names, "all hatcheries"]):
            label = {"subject": unit, "hatchery": name, "return_year": years, "is_pooled": row == len(names)}
            blocks.append(label | {column: values[row] for column, values in estimates.items()})
    return from_blocks(blocks, HATCHERIES).fill_nan(None).drop_nulls("total_return")


def with_reasons(hatcheries: pl.DataFrame, live: pl.DataFrame) -> pl.DataFrame:
    """A return is of use if it shows its hatchery's share, or is part of an estimate that is used."""
    estimated_years = live.filter(basis="hatchery_returns").select(*YEAR, is_estimated=True)
    reason = (
        pl.when(pl.col("share_of_abundance").is_not_null())
        .then(None)
        .when(pl.col("estimated_abundance").is_null())
        .then(pl.lit("no_earlier_share"))
        .when(pl.col("is_estimated").is_null())
        .then(pl.lit("abundance_known_otherwise"))
    )
    joined = hatcheries.join(estimated_years, on=YEAR, how="left", maintain_order="left")
    return joined.with_columns(reason=reason).drop("is_estimated")


def _by_year(rows: pl.DataFrame, column: str, years: Array) -> Array:
    values = dict(rows.select("return_year", column).rows())
    return np.array([values.get(year, np.nan) for year in years], dtype=float)
