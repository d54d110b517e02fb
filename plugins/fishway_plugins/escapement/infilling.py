"""Fills in unsurveyed streams, so that fewer surveys do not look like fewer fish.

Spawners are taken to be a stream's size times a year's strength. Both are fitted to the counts by
turns, which is the Poisson maximum-likelihood fit, and their product fills each gap.
"""

import numpy as np

from fishway_plugins.frames import Array

MOST_ITERATIONS = 1000
# The fit has settled when no share moves this far in one turn.
TOLERANCE = 1e-12
# No more of a total than this may rest on streams whose size is known from too few years.
MOST_WEAKLY_TIED = 1 / 3


def shares_and_totals(counts: Array, surveyed: Array) -> tuple[Array, Array]:
    """Both are streams by years. `surveyed` is the share of the stream that its count covers."""
    streams, years = counts.shape
    share = np.full(streams, 1 / streams)
    if not counts.any():
        return share, np.zeros(years)

    fish_by_stream = counts.sum(axis=1)
    fish_by_year = counts.sum(axis=0)
    total = np.ones(years)
    for _ in range(MOST_ITERATIONS):
        previous_share = share
        size = _ratio(fish_by_stream, surveyed @ total)
        share = size / size.sum()
        total = _ratio(fish_by_year, share @ surveyed)
        if np.abs(share - previous_share).max() < TOLERANCE:
            break
    return share, total


def comparable(counts: Array) -> tuple[Array, Array]:
    """Masks of the largest set of streams and years that counts of fish tie together.

    Sets that share no year say nothing of each other's size. A stream or year of zeros fits any set.
    """
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    # A graph whose nodes are the streams and then the years. A count of fish joins its stream to its year.
    streams, years = counts.shape
    nodes = streams + years
    stream, year = np.nonzero(counts)
    ties = coo_array((np.ones(len(stream)), (stream, streams + year)), shape=(nodes, nodes))
    _, set_of_node = connected_components(ties, directed=False)
    set_of_stream, set_of_year = set_of_node[:streams], set_of_node[streams:]

    counts_in_set = np.bincount(set_of_stream[stream], minlength=1)
    largest_set = counts_in_set.argmax()
    is_stream_kept = (set_of_stream == largest_set) | ~counts.any(axis=1)
    is_year_kept = (set_of_year == largest_set) | ~counts.any(axis=0)
    return is_stream_kept, is_year_kept


def is_counted_enough(counts: Array, surveyed: Array, least_overlap: int) -> Array:
    """For each stream. One is not if most of its years would be filled in from a count or two."""
    has_fish = counts > 0
    shared_years = (has_fish & (has_fish.sum(axis=0) > 1)).sum(axis=1)
    is_mostly_surveyed = (surveyed > 0).sum(axis=1) >= surveyed.any(axis=0).sum() / 2
    is_enough = (shared_years >= least_overlap) | is_mostly_surveyed | ~has_fish.any(axis=1)
    # The stream with most counts is what the others are measured against.
    is_enough[has_fish.sum(axis=1).argmax()] = True
    return np.asarray(is_enough)


def is_well_tied(counts: Array, surveyed: Array, share: Array, least_overlap: int) -> Array:
    """For each year, whether the streams to be filled in are tied to counted ones by enough shared years."""
    from scipy.sparse.csgraph import connected_components

    has_fish = (counts > 0).astype(float)
    shared_years = has_fish @ has_fish.T  # For each pair of streams.
    _, set_of_stream = connected_components(shared_years >= least_overlap, directed=False)
    is_same_set = set_of_stream[:, None] == set_of_stream
    # For each stream and year: whether any stream of its set was surveyed.
    is_tied = is_same_set @ (surveyed > 0)
    weakly_tied_share = share @ np.where(is_tied, 0.0, 1.0)
    return np.asarray(weakly_tied_share <= MOST_WEAKLY_TIED)


def _ratio(fish: Array, exposure: Array) -> Array:
    """It is 0 where nothing was surveyed."""
    return np.asarray(np.divide(fish, exposure, out=np.zeros_like(fish), where=exposure > 0))
