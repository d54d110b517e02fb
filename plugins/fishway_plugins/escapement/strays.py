"""Filling in goes by natural-origin fish, so that strays in one stream make no wild fish in another.

All arrays are streams, or a group's members, by years.
"""

import numpy as np

from fishway_plugins.frames import Array

# So a stream with only hatchery fish keeps a size, and can be filled in.
LEAST_WILD = 1e-6


def wild_weights(hatchery_shares: Array) -> Array:
    """What turns spawners into natural-origin ones. No share is all wild."""
    return np.asarray(np.maximum(1 - np.nan_to_num(hatchery_shares), LEAST_WILD))


def with_strays(natural: Array, weights: Array, counts: Array) -> Array:
    """The spawners of both origins that go with filled-in natural ones. `counts` are 0 where there are none.

    A share near 1 would multiply them without end. So they pass the largest count only at the usual share.
    """
    fish = counts.sum(axis=1, keepdims=True)
    wild_fish = (counts * weights).sum(axis=1, keepdims=True)
    at_usual_share = natural * np.divide(fish, wild_fish, out=np.ones_like(fish), where=wild_fish > 0)
    most = np.maximum(at_usual_share, counts.max(axis=1, keepdims=True))
    return np.asarray(np.minimum(natural / weights, most))
