"""Which model to recommend for a year, from what was known before it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from fishway_plugins.forecasting import scoring
from fishway_plugins.forecasting.ensemble import ENSEMBLE
from fishway_plugins.forecasting.history import MEDIAN
from fishway_plugins.forecasting.series import Series
from fishway_plugins.forecasting.state_space import SIBLINGS, STATE_SPACE
from fishway_plugins.frames import Array


@dataclass(frozen=True)
class Choice:
    """`years` masks the earlier years that it was judged on."""

    model: str | None
    candidates: list[str]
    years: Array


def least_rmse(series: Series, quantiles: Mapping[str, Array], index: int, *, with_ensemble: bool) -> Choice:
    """The paper's rule, among the paper's models."""
    left_out = (STATE_SPACE, SIBLINGS) if with_ensemble else (STATE_SPACE, SIBLINGS, ENSEMBLE)
    errors = {
        name: own[:index, MEDIAN] - series.scored[:index]
        for name, own in quantiles.items()
        if name not in left_out and np.isfinite(own[index, MEDIAN])
    }
    if not errors:
        return Choice(None, [], np.zeros(index, dtype=bool))
    return Choice(*scoring.choose(errors, series.history.settings["min_scored_years"]))


def recommend(series: Series, quantiles: Mapping[str, Array], index: int) -> Choice:
    """The state-space model, unless the user prefers the paper's rule. Each stands in for the other."""
    own = quantiles[STATE_SPACE][:, MEDIAN]
    by_evidence = Choice(STATE_SPACE, [], np.isfinite(own - series.scored)[:index])
    if np.isfinite(own[index]) and series.history.settings["recommendation"] == STATE_SPACE:
        return by_evidence
    choice = least_rmse(series, quantiles, index, with_ensemble=True)
    if choice.model is None and np.isfinite(own[index]):
        return by_evidence
    # With no record to go on, a blend of several models is safer than the first listed.
    if not choice.years.any() and ENSEMBLE in choice.candidates and len(choice.candidates) > 2:
        return Choice(ENSEMBLE, choice.candidates, choice.years)
    return choice
