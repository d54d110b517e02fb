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
        table, surveyed = np.zeros((2, len(populations), len(years)))
        table[row, column] = own["spawners"].to_numpy()
        surveyed[row, column] = own["share_surveyed"].to_numpy()
        rows, kept_years = comparable(table)
        populations, years, kept = populations[rows], years[kept_years], np.ix_(rows, kept_years)
        share, total = shares_and_totals(table[kept], surveyed[kept])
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


def shares_and_totals(counts: Array, surveyed: Array) -> tuple[Array, Array]:
    """Both are streams by years. `surveyed` is the share of the stream that its count covers."""
    share, total = np.full(len(counts), 1 / len(counts)), np.ones(counts.shape[1])
    for _ in range(MOST_ITERATIONS if counts.any() else 0):
        previous, share = share, _ratio(counts.sum(axis=1), surveyed @ total)
        share /= share.sum()
        total = _ratio(counts.sum(axis=0), share @ surveyed)
        if np.abs(share - previous).max() < 1e-12:
            break
    return share, total * counts.any()


def comparable(counts: Array) -> tuple[Array, Array]:
    """Masks of the largest set of streams and years that counts of fish tie together.

    Sets that share no year say nothing of each other's size. A stream or year of zeros fits any set.
    """
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    streams, size = len(counts), sum(counts.shape)
    row, column = np.nonzero(counts)
    ties = coo_array((np.ones(len(row)), (row, streams + column)), shape=(size, size))
    _, sets = connected_components(ties, directed=False)
    is_kept = sets == np.bincount(sets[row], minlength=1).argmax()
    return is_kept[:streams] | ~counts.any(axis=1), is_kept[streams:] | ~counts.any(axis=0)


def _ratio(fish: Array, exposure: Array) -> Array:
    return np.asarray(np.divide(fish, exposure, out=np.zeros_like(fish), where=exposure > 0))
