"""Umsy, Smsy and Sgen of any curve, with alpha and beta in adults.

Yield, R - S, is greatest where the curve's slope is 1. Every curve gives that point, and its own
inverse, in closed form, so nothing here iterates.
"""

from typing import Any

import numpy as np

from fishway_plugins.frames import Array
from fishway_plugins.stock_recruit.curves import curve_named

BENCHMARKS = ("umsy", "smsy", "sgen")


def benchmarks(curve: str, alpha: Any, beta: Any, gamma: Any = 0.0) -> dict[str, Array]:
    """NaN where no escapement gives a surplus. `gamma` is the depensatory offset, in spawners."""
    shape = curve_named(curve)
    with np.errstate(all="ignore"):
        a = np.where((alpha > 1) & (beta > 0) & (gamma >= 0), alpha, np.nan)
        density = shape.density_at_msy(a)
        above_offset = density * beta / a
        log_recruits_per_spawner = (
            np.log(a) + shape.log_crowding(density, np) - np.log1p(gamma / above_offset)
        )
        umsy = -np.expm1(-log_recruits_per_spawner)
        smsy = np.where(umsy > 0, gamma + above_offset, np.nan)
        sgen = gamma + shape.density_giving(smsy / beta) * beta / a
    return {"umsy": np.where(umsy > 0, umsy, np.nan), "smsy": smsy, "sgen": sgen}
