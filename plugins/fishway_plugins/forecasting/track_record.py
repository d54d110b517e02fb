"""What a forecast's own past says against it."""

import numpy as np

from fishway_plugins.frames import Array
from fishway_plugins.notes import Note

# By chance alone, so many misses fall on one side about once in 16 times.
YEARS_OF_BIAS = 5


def lately_biased(forecasts: Array, observed: Array) -> Note | None:
    """Both are by year, and NaN where there is none."""
    is_known = (forecasts > 0) & (observed > 0)
    misses = np.log(observed[is_known] / forecasts[is_known])[-YEARS_OF_BIAS:]
    # A series that never changes is missed only by rounding.
    sides = np.sign(misses.round(2))
    if abs(sides.sum()) < YEARS_OF_BIAS:
        return None
    side = "low" if sides[0] > 0 else "high"
    return Note("lately_biased", years=YEARS_OF_BIAS, side=side, times=np.exp(abs(np.median(misses))))
