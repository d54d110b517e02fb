"""Fills in unsurveyed streams, so that fewer surveys do not look like fewer fish.

Spawners are taken to be a stream's size times a year's strength. Both are fitted to the counts by
turns, which is the Poisson maximum-likelihood fit, and their product fills each gap.
"""

import numpy as np

from fishway_plugins.frames import Array

MOST_ITERATIONS = 1000
# No more of a total than this may rest on streams whose size is known from too few years.
MOST_WEAKLY_TIED = 1 / 3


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


def is_well_tied(counts: Array, surveyed: Array, share: Array, least_overlap: int) -> Array:
    """For each year, whether the streams to be filled in are tied to counted ones by enough shared years."""
    from scipy.sparse.csgraph import connected_components

    has_fish = (counts > 0).astype(float)
    _, sets = connected_components(has_fish @ has_fish.T >= least_overlap, directed=False)
    is_tied = (sets[:, None] == sets) @ (surveyed > 0)
    return np.asarray(share @ ~is_tied <= MOST_WEAKLY_TIED)


def _ratio(fish: Array, exposure: Array) -> Array:
    return np.asarray(np.divide(fish, exposure, out=np.zeros_like(fish), where=exposure > 0))
