"""Fills in unsurveyed streams, so that fewer surveys do not look like fewer fish.

Spawners are taken to be a stream's size times a year's strength. Both are fitted to the counts by
turns, which is the Poisson maximum-likelihood fit, and their product fills each gap.
"""

import numpy as np
import polars as pl

from fishway_plugins.frames import Array, Results, columns, from_blocks

MOST_ITERATIONS = 1000
SCHEMA = columns(text="unit", whole="pop_id return_year", real="share expected_spawners")


def infill(counts: pl.DataFrame) -> Results:
    """Each counted stream's usual share of its unit, and its expected spawners in each year with a count."""
    blocks = []
    for (unit,), own in counts.group_by("unit", maintain_order=True):
        populations, row = np.unique(own["pop_id"].to_numpy(), return_inverse=True)
        years, column = np.unique(own["return_year"].to_numpy(), return_inverse=True)
        table = np.full((len(populations), len(years)), np.nan)
        table[row, column] = own["spawners"].to_numpy()
        share, total = shares_and_totals(table)
        blocks.append(
            {
                "unit": unit,
                "pop_id": np.repeat(populations, len(years)),
                "return_year": np.tile(years, len(populations)),
                "share": np.repeat(share, len(years)),
                "expected_spawners": np.outer(share, total).ravel(),
            }
        )
    return {"expected": from_blocks(blocks, SCHEMA)}


def shares_and_totals(table: Array) -> tuple[Array, Array]:
    """`table` is streams by years, with NaN where there was no count."""
    surveyed, counts = np.isfinite(table).astype(float), np.nan_to_num(table)
    share, total = np.full(len(table), 1 / len(table)), np.ones(table.shape[1])
    for _ in range(MOST_ITERATIONS if counts.any() else 0):
        previous, share = share, _ratio(counts.sum(axis=1), surveyed @ total)
        share /= share.sum()
        total = _ratio(counts.sum(axis=0), share @ surveyed)
        if np.abs(share - previous).max() < 1e-12:
            break
    return share, total * counts.any()


def _ratio(fish: Array, exposure: Array) -> Array:
    return np.asarray(np.divide(fish, exposure, out=np.zeros_like(fish), where=exposure > 0))
