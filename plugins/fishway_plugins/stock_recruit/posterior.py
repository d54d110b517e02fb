"""Summaries, convergence diagnostics and information criteria of posterior draws."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from fishway_plugins.frames import Array, columns, quantiles
from fishway_plugins.stock_recruit.diagnostics import pareto_smooth, rhat_and_ess

SUMMARY = columns(real="mean sd q025 q50 q975")
DIAGNOSTICS = columns(real="rhat ess_bulk ess_tail")
FIT = columns(
    text="outcome",
    whole="observations draws high_pareto_k",
    real="max_rhat min_ess_bulk min_ess_tail divergent_share dic pd elpd_loo elpd_loo_se p_loo max_pareto_k",
    flag="is_converged",
)
# After Vehtari et al. 2021.
MAX_RHAT = 1.01
MIN_ESS = 400
MAX_DIVERGENT_SHARE = 0.001
HIGH_PARETO_K = 0.7


def summarise(draws: Array) -> dict[str, float]:
    with np.errstate(all="ignore"):
        mean, sd = draws.mean(), draws.std()
        q025, q50, q975 = quantiles(draws.ravel(), (0.025, 0.5, 0.975))
    return {"mean": float(mean), "sd": float(sd), "q025": float(q025), "q50": float(q50), "q975": float(q975)}


def describe(draws: Sequence[Array]) -> list[dict[str, float]]:
    """The summary and diagnostics of each parameter, from its draws as (chain, draw)."""
    rhat, bulk, tail = rhat_and_ess(np.stack(draws))
    return [
        summarise(values) | {"rhat": float(rhat[i]), "ess_bulk": float(bulk[i]), "ess_tail": float(tail[i])}
        for i, values in enumerate(draws)
    ]


def convergence(
    parameters: Sequence[Mapping[str, Any]], divergent_share: float, *, is_sound: bool
) -> dict[str, Any]:
    """`is_sound` is any further check of the fit's own."""
    rhat = np.array([row["rhat"] for row in parameters])
    bulk = np.array([row["ess_bulk"] for row in parameters])
    tail = np.array([row["ess_tail"] for row in parameters])
    is_converged = bool(
        rhat.max() <= MAX_RHAT
        and np.minimum(bulk, tail).min() >= MIN_ESS
        and divergent_share < MAX_DIVERGENT_SHARE
        and is_sound
    )
    return {
        "outcome": "converged" if is_converged else "not_converged",
        "is_converged": is_converged,
        "max_rhat": rhat.max(),
        "min_ess_bulk": bulk.min(),
        "min_ess_tail": tail.min(),
        "divergent_share": float(divergent_share),
    }


def information_criteria(
    log_observed: Array, log_fitted: Array, sigma: Array, log_fitted_at_mean: Array
) -> tuple[dict[str, Any], Array]:
    """DIC and PSIS-LOO under log-normal errors, and each observation's Pareto k.

    `log_fitted` is (observation, draw), and `sigma` the same or one for each draw.
    DIC plugs in the means of the parameters' logs.
    """

    def log_likelihood(observed: Array, fitted: Array, sigma: Any) -> Array:
        return np.asarray(
            -0.5 * ((observed - fitted) / sigma) ** 2 - np.log(sigma * np.sqrt(2 * np.pi)) - observed
        )

    with np.errstate(all="ignore"):
        pointwise = log_likelihood(log_observed[:, None], log_fitted, sigma)
        mean_deviance = -2 * pointwise.sum(axis=0).mean()
        sigma_at_mean = np.exp(np.log(sigma).mean(axis=-1))
        at_mean = log_likelihood(log_observed, log_fitted_at_mean, sigma_at_mean)
        pd = mean_deviance + 2 * at_mean.sum()
        weights, pareto_k = pareto_smooth(-pointwise)
        peak = pointwise.max(axis=1)
        likelihood = np.exp(pointwise - peak[:, None])
        elpd = peak + np.log(np.sum(weights * likelihood, axis=1))
        within_sample = peak + np.log(likelihood.mean(axis=1))
    criteria = {
        "observations": len(log_observed),
        "draws": sigma.shape[-1],
        "dic": mean_deviance + pd,
        "pd": pd,
        "elpd_loo": elpd.sum(),
        "elpd_loo_se": np.sqrt(len(elpd) * elpd.var()),
        "p_loo": (within_sample - elpd).sum(),
        "max_pareto_k": pareto_k.max(),
        "high_pareto_k": int((pareto_k > HIGH_PARETO_K).sum()),
    }
    return criteria, pareto_k
