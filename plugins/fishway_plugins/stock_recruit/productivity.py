"""A unit's productivity over time, and the benchmarks that its last generation would have."""

from dataclasses import replace
from typing import Any

import numpy as np

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.advice.posterior_benchmarks import summarise_benchmarks
from fishway_plugins.frames import columns, quantiles
from fishway_plugins.stock_recruit import drift
from fishway_plugins.stock_recruit.default_fit import Fit

# Predictions are scored once this many broods have been seen.
FIRST_PREDICTED = 6
PATH = columns(text="unit", whole="brood_year", real="q025 q50 q975")
SKILL = columns(text="unit model", whole="broods_predicted", real="log_score rmse bias error_autocorrelation")
CHANGE = columns(
    text="unit", whole="first_recent_brood", real="long_term_umsy recent_umsy p_fallen", flag="has_changed"
)
# Productivity has changed if Umsy has moved this far, and the direction is this sure.
LEAST_CHANGE, LEAST_PROBABILITY = 0.1, 0.8


def follow(ricker: Fit, rng: np.random.Generator) -> dict[str, list[dict[str, Any]]]:
    """`ricker` is the long-term fit, whose broods and priors these models share."""
    broods, prior = ricker.broods, ricker.prior
    if prior.is_noble:
        # Noble's capacity may be far from the counts, and a drifting alpha would run away to meet them.
        prior = replace(prior, capacity=broods.recruits.max(), capacity_log_sd=1.0)
    models = {name: drift.run_model(name, broods, prior) for name in drift.MODELS}
    paths = drift.draw_paths(models["drifting"], prior, len(ricker.posterior.alpha), rng)

    is_recent = broods.years > broods.years[-1] - ricker.row["generation_years"]
    log_alpha = paths.log_alpha[is_recent].mean(axis=0)
    recent = benchmarks("ricker", np.exp(log_alpha), np.exp(log_alpha - 1) / paths.slope)
    long_term = benchmarks("ricker", ricker.posterior.alpha, ricker.posterior.beta)
    # A draw that is not viable counts as a Umsy of 0.
    before = np.median(np.nan_to_num(long_term["umsy"]))
    now = np.median(np.nan_to_num(recent["umsy"]))
    p_fallen = np.mean(log_alpha < paths.log_alpha.mean(axis=0))
    p_same_way = p_fallen if now < before else 1 - p_fallen

    low, median, high = np.exp(quantiles(paths.log_alpha, (0.025, 0.5, 0.975)))
    return {
        "productivity": [{"brood_year": broods.years, "q025": low, "q50": median, "q975": high}],
        "skill": [
            {"model": name} | drift.skill(model, prior, FIRST_PREDICTED) for name, model in models.items()
        ],
        "benchmarks": list(summarise_benchmarks(recent, "recent_productivity", None)),
        "changes": [
            {
                "first_recent_brood": broods.years[is_recent][0],
                "long_term_umsy": before,
                "recent_umsy": now,
                "p_fallen": p_fallen,
                "has_changed": abs(now - before) > LEAST_CHANGE and p_same_way >= LEAST_PROBABILITY,
            }
        ],
    }
