"""Scores of hindcasts, on the original scale, and the rule that picks a model from them."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from fishway_plugins.forecasting.history import LEVELS, MEDIAN
from fishway_plugins.frames import Array

PROBABILITIES = np.array(list(LEVELS.values()))
INTERVALS = {"coverage_50": ("q25", "q75"), "coverage_90": ("q05", "q95")}


def quantile_score(quantiles: Array, observed: Any) -> Array:
    """Mean pinball loss over the nine levels. It is proper, and less is better."""
    excess = np.asarray(observed)[..., None] - quantiles
    return np.asarray(np.maximum(PROBABILITIES * excess, (PROBABILITIES - 1) * excess).mean(axis=-1))


def skill(quantiles: Array, observed: Array, naive_error: float) -> dict[str, Any]:
    """`naive_error`, the series' mean absolute change from year to year, is the scale of MASE."""
    if not len(observed):
        return {"n": 0, "n_with_intervals": 0}
    errors = quantiles[:, MEDIAN] - observed
    spread = np.isfinite(quantiles).all(axis=1)
    scores = {
        "n": len(errors),
        "n_with_intervals": int(spread.sum()),
        "rmse": np.sqrt(np.mean(errors**2)),
        "mad": np.abs(errors).mean(),
        "bias": errors.mean(),
        "mape": np.abs(errors[observed > 0] / observed[observed > 0]).mean() if observed.any() else None,
        "mase": np.abs(errors).mean() / naive_error if naive_error > 0 else None,
    }
    if spread.any():
        by_level = dict(zip(LEVELS, quantiles[spread].T, strict=True))
        scores["quantile_score"] = quantile_score(quantiles[spread], observed[spread]).mean()
        for name, (low, high) in INTERVALS.items():
            scores[name] = np.mean((by_level[low] <= observed[spread]) & (observed[spread] <= by_level[high]))
    return scores


def choose(errors: Mapping[str, Array], min_years: int) -> tuple[str, list[str], Array]:
    """The model with the least RMSE on common years; the candidates; and those years, as a mask.

    `errors` has each model that can forecast the year, with NaN where it was not scored. Models
    with short records drop out, the shortest first, until the rest share `min_years` years, or as
    many as the longest record has. A tie goes to the model listed first.
    """
    scored = {name: np.isfinite(values) for name, values in errors.items()}
    needed = min(min_years, max(years.sum() for years in scored.values()))
    candidates = list(errors)
    while (common := np.all([scored[name] for name in candidates], axis=0)).sum() < needed:
        candidates.remove(min(reversed(candidates), key=lambda name: scored[name].sum()))
    return min(candidates, key=lambda name: np.sum(errors[name][common] ** 2)), candidates, common
