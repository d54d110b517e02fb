"""A unit's abundance from the returns to its indicator hatcheries (Simpson et al. 2001, equations 1 to 4)."""

import numpy as np

from fishway_plugins.frames import Array


def estimate(returns: Array, measured: Array) -> dict[str, Array]:
    """`returns` is hatcheries by years. Each result has a row for each, and a last for all together.

    A year pools the hatcheries that have a return in it and a share in some earlier year, so one that
    opens or closes leaves the others' estimates alone.
    """
    with np.errstate(all="ignore"):
        measured = np.where(measured > 0, measured, np.nan)
        shares = returns / measured
        # Earlier years only, so that a later estimate never revises this one.
        to_date = np.nancumsum(shares, axis=1) / np.cumsum(np.isfinite(shares), axis=1)
        earlier = np.pad(to_date, ((0, 0), (1, 0)), constant_values=np.nan)[:, :-1]

        is_pooled = np.isfinite(returns) & (earlier > 0)
        is_pooled = np.where(is_pooled.any(axis=0), is_pooled, np.isfinite(returns))
        returns, earlier = (
            np.vstack([rows, np.where(is_pooled.any(axis=0), np.sum(rows, axis=0, where=is_pooled), np.nan)])
            for rows in (returns, earlier)
        )
        return {
            "total_return": returns,
            "share_of_abundance": returns / measured,
            "mean_earlier_share": earlier,
            "estimated_abundance": np.where(earlier > 0, returns / earlier, np.nan),
        }
