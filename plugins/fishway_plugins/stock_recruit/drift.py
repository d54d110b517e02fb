"""A Ricker curve whose productivity drifts: log(R/S) = a(t) - bS + error, with a(t) a random walk.

The errors may be autocorrelated too, so that a run of poor years is not taken for a lasting change. A
Kalman filter integrates out a(t), for a grid of variances at once. Its innovations are linear in b, so
one pass serves every b. With no walk, the same filter is the AR(1) model, or the fixed curve.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from fishway_plugins.frames import Array, draw_cells
from fishway_plugins.stock_recruit.unit_model import (
    PRIOR_BROODS,
    PRIOR_SIGMA,
    Broods,
    Prior,
    log_normal,
    log_prior_of_rho,
)

# The yearly SD of the walk has a half-normal prior of this scale.
WALK_SCALE = 0.2
WALK_SDS = np.geomspace(0.02, 0.6, 8)
# For each model of productivity, the autocorrelations and the SDs of the walk that it may have.
MODELS = {
    "fixed": (np.zeros(1), np.zeros(1)),
    "autocorrelated": (np.arange(-0.9, 1, 0.2), np.zeros(1)),
    "drifting": (np.arange(0, 0.7, 0.2), WALK_SDS),
}
SIGMAS, SCORED_SLOPES, DRAWN_SLOPES = 10, 64, 256


@dataclass(frozen=True)
class Filtered:
    """Arrays are (brood, setting). A last axis of two is (constant, factor of b)."""

    log_prior: Array
    carried: Array
    walk_variance: Array
    error_variance: Array
    whitened: Array
    innovation: Array
    innovation_variance: Array
    level: Array
    level_variance: Array

    def log_posterior(self, slopes: Array, log_prior: Array, first: int) -> Array:
        """After each brood from the `first` on, as (brood, setting, slope), up to one constant."""
        constant, factor = np.moveaxis(self.innovation, 2, 0)
        terms = [constant**2, 2 * constant * factor, factor**2] / self.innovation_variance
        terms[0] += np.log(2 * np.pi * self.innovation_variance)
        sums = -0.5 * np.moveaxis(np.cumsum(terms, axis=1)[:, first:], 0, 2)
        sums[..., 0] += self.log_prior
        return np.asarray(sums @ np.vander(slopes, 3, increasing=True).T + log_prior)


@dataclass(frozen=True)
class Drift:
    log_alpha: Array  # (brood, draw)
    slope: Array


def kalman_filter(broods: Broods, prior: Prior, sigma: Array, rho: Array, walk_sd: Array) -> Filtered:
    """The last three have an entry for each setting."""
    carried = broods.carried(rho)
    walk = np.diff(broods.years, prepend=broods.years[0])[:, None] * walk_sd**2
    error = sigma**2 * (1 - carried**2)
    # log(R/S) + bS, less what it carries over from the brood before, is (1 - carried) a + step + error.
    observed = np.stack([broods.log_productivity, broods.spawners], axis=1)[:, None]
    whitened = observed - carried[..., None] * np.roll(observed, 1, axis=0)

    innovation, level = np.empty((2, *whitened.shape))
    spread, uncertainty = np.empty((2, *carried.shape))
    mean, variance = np.array([np.log(prior.alpha_median), 0]), np.full(len(rho), prior.alpha_log_sd**2)
    for t, seen in enumerate(1 - carried):
        innovation[t] = whitened[t] - seen[:, None] * mean
        spread[t] = seen**2 * variance + walk[t] + error[t]
        gain = (seen * variance + walk[t]) / spread[t]
        mean = level[t] = mean + gain[:, None] * innovation[t]
        variance = uncertainty[t] = variance + walk[t] - gain**2 * spread[t]

    log_prior = log_prior_of_rho(rho) - PRIOR_BROODS * (np.log(sigma) + (PRIOR_SIGMA / sigma) ** 2 / 2)
    if walk_sd.any():
        log_prior += np.log(walk_sd) - (walk_sd / WALK_SCALE) ** 2 / 2
    return Filtered(log_prior, carried, walk, error, whitened, innovation, spread, level, uncertainty)


def run_model(name: str, broods: Broods, prior: Prior) -> Filtered:
    """The grid of sigma is set about the scatter of a straight line."""
    y, design = broods.log_productivity, np.vander(broods.spawners / broods.spawners.mean(), 2)
    squares = np.sum((y - design @ np.linalg.lstsq(design, y)[0]) ** 2)
    scatter = np.sqrt((squares + PRIOR_BROODS * PRIOR_SIGMA**2) / len(y))
    sigmas = scatter * (
        np.geomspace(0.25, 1.6, SIGMAS) if MODELS[name][1].any() else np.geomspace(0.6, 2.5, SIGMAS)
    )
    return kalman_filter(broods, prior, *(grid.ravel() for grid in np.meshgrid(sigmas, *MODELS[name])))


def skill(filtered: Filtered, prior: Prior, first: int) -> dict[str, Any]:
    """How well each brood from the `first` on was predicted from those before it, on the log scale."""
    slopes, log_prior, _ = _slopes(prior, SCORED_SLOPES)
    log_posterior = filtered.log_posterior(slopes, log_prior, first - 1)
    peak = log_posterior.max(axis=(1, 2), keepdims=True)
    weights = np.exp((log_posterior - peak).astype(np.float32))
    moments = weights @ np.vander(slopes, 2, increasing=True).astype(np.float32)
    total = moments[..., 0].sum(axis=1)
    errors = (moments[:-1] * filtered.innovation[first:]).sum(axis=(1, 2)) / total[:-1]
    centred = errors - errors.mean()
    return {
        "broods_predicted": len(errors),
        "log_score": np.diff(peak.ravel() + np.log(total)).mean(),
        "rmse": np.sqrt(np.mean(errors**2)),
        "bias": -errors.mean(),
        "error_autocorrelation": centred[1:] @ centred[:-1] / (centred @ centred) if centred.any() else None,
    }


def draw_paths(filtered: Filtered, prior: Prior, draws: int, rng: np.random.Generator) -> Drift:
    """Each draw takes a setting and a slope, and then its levels, from the last brood back."""
    slopes, log_prior, step = _slopes(prior, DRAWN_SLOPES)
    log_posterior = filtered.log_posterior(slopes, log_prior, first=-1)[0]
    setting, cell = draw_cells(np.exp(log_posterior - log_posterior.max()), draws, rng)
    slope = slopes[cell] * np.exp(step * rng.uniform(-0.5, 0.5, draws))

    level, whitened = (
        v[:, setting, 0] + slope * v[:, setting, 1] for v in (filtered.level, filtered.whitened)
    )
    variance, walk, error, carried = (
        values[:, setting]
        for values in (
            filtered.level_variance,
            filtered.walk_variance,
            filtered.error_variance,
            filtered.carried,
        )
    )
    path = rng.standard_normal(level.shape)
    path[-1] = level[-1] + np.sqrt(variance[-1]) * path[-1]
    for t in reversed(range(1, len(path))):
        precision = 1 / variance[t - 1] + 1 / walk[t] + carried[t] ** 2 / error[t]
        pull = (
            level[t - 1] / variance[t - 1]
            + path[t] / walk[t]
            + carried[t] * (path[t] - whitened[t]) / error[t]
        )
        path[t - 1] = pull / precision + path[t - 1] / np.sqrt(precision)
    return Drift(path, slope)


def _slopes(prior: Prior, count: int) -> tuple[Array, Array, float]:
    """A grid of b, its log prior, and its step in logs. The prior is what those of alpha and beta imply."""
    median = prior.alpha_median / (np.e * prior.capacity)
    log_sd = np.hypot(prior.alpha_log_sd, prior.capacity_log_sd)
    logs, step = np.linspace(-4 * log_sd, 3.5 * log_sd, count, retstep=True)
    return median * np.exp(logs), log_normal(logs, 1, log_sd), float(step)
