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
# Points in the grid of sigma, and in the grids of b for scoring and for drawing.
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
        constant, factor = self.innovation[..., 0], self.innovation[..., 1]
        # A squared innovation, (constant + factor b)^2, has terms in 1, b and b^2.
        terms = np.array([constant**2, 2 * constant * factor, factor**2]) / self.innovation_variance
        terms[0] += np.log(2 * np.pi * self.innovation_variance)
        sums_to_date = np.cumsum(terms, axis=1)[:, first:]
        coefficients = -0.5 * np.moveaxis(sums_to_date, 0, 2)
        coefficients[..., 0] += self.log_prior
        powers_of_b = np.vander(slopes, 3, increasing=True)
        return np.asarray(coefficients @ powers_of_b.T + log_prior)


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

    innovation = np.empty(whitened.shape)
    innovation_variance = np.empty(carried.shape)
    level = np.empty(whitened.shape)
    level_variance = np.empty(carried.shape)
    mean = np.array([np.log(prior.alpha_median), 0])
    variance = np.full(len(rho), prior.alpha_log_sd**2)
    for t in range(len(broods.years)):
        share_seen = 1 - carried[t]
        innovation[t] = whitened[t] - share_seen[:, None] * mean
        innovation_variance[t] = share_seen**2 * variance + walk[t] + error[t]
        gain = (share_seen * variance + walk[t]) / innovation_variance[t]
        mean = mean + gain[:, None] * innovation[t]
        variance = variance + walk[t] - gain**2 * innovation_variance[t]
        level[t] = mean
        level_variance[t] = variance

    log_prior = log_prior_of_rho(rho) - PRIOR_BROODS * (np.log(sigma) + (PRIOR_SIGMA / sigma) ** 2 / 2)
    if walk_sd.any():
        log_prior += np.log(walk_sd) - (walk_sd / WALK_SCALE) ** 2 / 2
    return Filtered(
        log_prior, carried, walk, error, whitened, innovation, innovation_variance, level, level_variance
    )


def run_model(name: str, broods: Broods, prior: Prior) -> Filtered:
    """The grid of sigma is set about the scatter of a straight line."""
    observed = broods.log_productivity
    design = np.vander(broods.spawners / broods.spawners.mean(), 2)
    line, _, _, _ = np.linalg.lstsq(design, observed)
    squares = np.sum((observed - design @ line) ** 2)
    scatter = np.sqrt((squares + PRIOR_BROODS * PRIOR_SIGMA**2) / len(observed))

    rhos, walk_sds = MODELS[name]
    if walk_sds.any():
        # A walk takes up some of the scatter, which leaves less to the errors.
        sigmas = scatter * np.geomspace(0.25, 1.6, SIGMAS)
    else:
        sigmas = scatter * np.geomspace(0.6, 2.5, SIGMAS)
    sigma, rho, walk_sd = np.meshgrid(sigmas, rhos, walk_sds)
    return kalman_filter(broods, prior, sigma.ravel(), rho.ravel(), walk_sd.ravel())


def skill(filtered: Filtered, prior: Prior, first: int) -> dict[str, Any]:
    """How well each brood from the `first` on was predicted from those before it, on the log scale."""
    slopes, log_prior, _ = _slopes(prior, SCORED_SLOPES)
    log_posterior = filtered.log_posterior(slopes, log_prior, first - 1)
    peak = log_posterior.max(axis=(1, 2), keepdims=True)
    weights = np.exp((log_posterior - peak).astype(np.float32))
    # For each brood and setting, the sums over the slopes of the weights and of the weights times b.
    moments = weights @ np.vander(slopes, 2, increasing=True).astype(np.float32)
    total = moments[..., 0].sum(axis=1)
    # Each brood's innovation, averaged over the posterior as it stood a brood earlier.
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

    # Each is (brood, draw).
    level = filtered.level[:, setting, 0] + slope * filtered.level[:, setting, 1]
    whitened = filtered.whitened[:, setting, 0] + slope * filtered.whitened[:, setting, 1]
    variance = filtered.level_variance[:, setting]
    walk = filtered.walk_variance[:, setting]
    error = filtered.error_variance[:, setting]
    carried = filtered.carried[:, setting]

    noise = rng.standard_normal(level.shape)
    path = np.empty(level.shape)
    path[-1] = level[-1] + np.sqrt(variance[-1]) * noise[-1]
    for t in reversed(range(1, len(path))):
        precision = 1 / variance[t - 1] + 1 / walk[t] + carried[t] ** 2 / error[t]
        pull = (
            level[t - 1] / variance[t - 1]
            + path[t] / walk[t]
            + carried[t] * (path[t] - whitened[t]) / error[t]
        )
        path[t - 1] = pull / precision + noise[t - 1] / np.sqrt(precision)
    return Drift(path, slope)


def _slopes(prior: Prior, count: int) -> tuple[Array, Array, float]:
    """A grid of b, its log prior, and its step in logs. The prior is what those of alpha and beta imply."""
    median = prior.alpha_median / (np.e * prior.capacity)
    log_sd = np.hypot(prior.alpha_log_sd, prior.capacity_log_sd)
    logs, step = np.linspace(-4 * log_sd, 3.5 * log_sd, count, retstep=True)
    return median * np.exp(logs), log_normal(logs, 1, log_sd), float(step)
