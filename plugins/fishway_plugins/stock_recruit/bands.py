"""A fitted curve and its credible band, as points to draw."""

from typing import Any

import numpy as np

from fishway_plugins.frames import Array, columns, quantiles
from fishway_plugins.stock_recruit.curves import recruits

BAND = columns(real="spawners q025 q50 q975")
POINTS = 25
MOST_DRAWS = 2000


def band(
    curve: str, most_spawners: float, alpha: Array, beta: Array, gamma: Array | None = None
) -> dict[str, Any]:
    # Closer together near the origin, where the curve bends.
    spawners = 1.1 * most_spawners * np.linspace(0, 1, POINTS) ** 2
    step = max(1, len(alpha) // MOST_DRAWS)
    offset = 0.0 if gamma is None else gamma[::step]
    with np.errstate(all="ignore"):
        curves = recruits(curve, alpha[::step], beta[::step], spawners[:, None], offset)
        q025, q50, q975 = quantiles(curves, (0.025, 0.5, 0.975))
    return {"spawners": spawners, "q025": q025, "q50": q50, "q975": q975}
