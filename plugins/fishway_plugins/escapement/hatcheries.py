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
        earlier_share = _mean_of_earlier_years(returns / measured)

        has_return = np.isfinite(returns)
        can_estimate = has_return & (earlier_share > 0)
        # Until some hatchery has an earlier share, all are pooled, so that the year still has a total.
        is_pooled = np.where(can_estimate.any(axis=0), can_estimate, has_return)
        returns = _with_pooled_row(returns, is_pooled)
        earlier_share = _with_pooled_row(earlier_share, is_pooled)
        return {
            "total_return": returns,
            "share_of_abundance": returns / measured,
            "mean_earlier_share": earlier_share,
            "estimated_abundance": np.where(earlier_share > 0, returns / earlier_share, np.nan),
        }


def _mean_of_earlier_years(shares: Array) -> Array:
    """Earlier years only, so that a later estimate never revises this one."""
    years_to_date = np.cumsum(np.isfinite(shares), axis=1)
    mean_to_date = np.nancumsum(shares, axis=1) / years_to_date
    earlier = np.full(shares.shape, np.nan)
    earlier[:, 1:] = mean_to_date[:, :-1]
    return earlier


def _with_pooled_row(by_hatchery: Array, is_pooled: Array) -> Array:
    """Adds a last row, with each year's sum over its pooled hatcheries, or NaN if it has none."""
    sums = np.sum(by_hatchery, axis=0, where=is_pooled)
    pooled_row = np.where(is_pooled.any(axis=0), sums, np.nan)
    return np.vstack([by_hatchery, pooled_row])
