"""The hierarchical model of Korman and Tompkins 2014 (equations 5 to 8), as a density to sample.

Three changes of variable make it quick to sample. None changes the posterior.

- Each stream's log alpha and log beta are standardised by their approximate mean and covariance
  given the regional parameters. That centres well-counted streams and uncentres the others.
- sigma is integrated out, and drawn afterwards from its conditional distribution.
- A depensatory offset has no likelihood at or above its stream's fewest spawners, so it is
  mapped below that bound. The hyper-distribution itself is not truncated.

With `most_alpha`, every stream's alpha is mapped below it in the same way.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from types import ModuleType
from typing import Any

import numpy as np

from fishway_plugins.frames import Array
from fishway_plugins.stock_recruit.curves import DEPENSATORY, curve_named, log_recruits

Data = dict[str, Any]

PADDED = ("stream", "spawners", "log_spawners", "log_smolts", "is_observed")
PILOT_ITERATIONS = 60
PILOT_LEAST_SD = 0.15
PILOT_ROOM = 0.7


@dataclass(frozen=True)
class Parameters:
    """The last axis of `mu` and `log_sd` is over alpha, beta and any gamma; of the rest, over streams."""

    mu: Any
    log_sd: Any
    log_alpha: Any
    log_beta: Any
    log_gamma: Any  # None without depensation.
    log_jacobian: Any

    @property
    def logs_by_kind(self) -> dict[str, Any]:
        """The streams' own parameters, in the order of `mu` and `log_sd`."""
        logs = {"alpha": self.log_alpha, "beta": self.log_beta}
        if self.log_gamma is not None:
            logs["gamma"] = self.log_gamma
        return logs


def prepare(
    curve: str,
    stream: Array,
    spawners: Array,
    smolts: Array,
    priors: Mapping[str, float],
    most_alpha: float = np.inf,
) -> tuple[Data, Array]:
    """The data for `log_density`, and a point near the mode. `stream` numbers the streams from 0."""
    streams = stream.max() + 1
    is_depensatory = curve.startswith(DEPENSATORY)
    kinds = ("alpha", "beta", "gamma") if is_depensatory else ("alpha", "beta")
    fewest = np.full(streams, np.inf)
    np.minimum.at(fewest, stream, spawners)
    padding = (0, _padded_length(len(stream)) - len(stream))
    data = _pilot_fit(curve, stream, spawners, np.log(smolts), np.log(most_alpha)) | {
        "stream": np.pad(stream, padding, "edge").astype(np.int32),
        "spawners": np.pad(spawners, padding, "edge"),
        "log_spawners": np.pad(np.log(spawners), padding, "edge"),
        "log_smolts": np.pad(np.log(smolts), padding, "edge"),
        "is_observed": np.pad(np.ones(len(stream)), padding),
        "log_fewest_spawners": np.log(fewest),
        "prior_mean": np.array([priors[f"mu_log_{kind}_mean"] for kind in kinds]),
        "prior_sd": np.array([priors[f"mu_log_{kind}_sd"] for kind in kinds]),
        "shape": np.array(priors["precision_shape"]),
        "rate": np.array(priors["precision_rate"]),
    }
    if np.isfinite(most_alpha):
        data["log_most_alpha"] = np.log(most_alpha)
    if is_depensatory:
        # The pilot fit has no gamma, which starts well below the fewest spawners.
        data["mu"] = np.append(data["mu"], np.log(fewest.min()) - 1)
        data["log_sd"] = np.append(data["log_sd"], -1.0)
        data["mu_variance"] = np.append(data["mu_variance"], 0.25)
    return data, np.zeros(len(kinds) * (2 + streams))


def parameters(position: Any, data: Data, xp: ModuleType) -> Parameters:
    """From the sampler's coordinates to the model's parameters.

    The last axis of `position` has each kind's log SD, then each kind's mean, and then z: every stream's
    standardised value of the first kind, of the second, and of any third. a is log alpha and b is log beta.
    """
    kinds, streams = len(data["mu"]), len(data["h_aa"])
    log_sd = data["log_sd"] + 0.3 * position[..., :kinds]
    variance = xp.exp(2 * log_sd)
    mu_scale = xp.sqrt(variance / streams + data["mu_variance"])
    mu = data["mu"] + mu_scale * position[..., kinds : 2 * kinds]
    z_starts = [2 * kinds + k * streams for k in range(kinds)]
    z = [position[..., start : start + streams] for start in z_starts]

    # The Cholesky factor of each stream's conditional precision, and two triangular solves with it.
    precision_a, precision_b = 1 / variance[..., 0:1], 1 / variance[..., 1:2]
    l_aa = xp.sqrt(data["h_aa"] + precision_a)
    l_ba = data["h_ab"] / l_aa
    l_bb = xp.sqrt(data["h_bb"] + precision_b - l_ba**2)
    w_a = (data["g_a"] + precision_a * mu[..., 0:1]) / l_aa
    w_b = (data["g_b"] + precision_b * mu[..., 1:2] - l_ba * w_a) / l_bb
    log_beta = (w_b + z[1]) / l_bb
    log_alpha = (w_a + z[0] - l_ba * log_beta) / l_aa
    log_jacobian = xp.log(mu_scale).sum(axis=-1) - xp.log(l_aa * l_bb).sum(axis=-1)
    if "log_most_alpha" in data:
        room = (data["log_most_alpha"] - log_alpha) * l_aa
        log_alpha = data["log_most_alpha"] - xp.logaddexp(0, room) / l_aa
        log_jacobian -= xp.logaddexp(0, -room).sum(axis=-1)

    log_gamma = None
    if kinds == 3:
        sd = xp.exp(log_sd[..., 2:3])
        room = (data["log_fewest_spawners"] - mu[..., 2:3]) / sd - z[2]
        log_gamma = data["log_fewest_spawners"] - sd * xp.logaddexp(0, room)
        log_jacobian += (log_sd[..., 2:3] - xp.logaddexp(0, -room)).sum(axis=-1)
    return Parameters(mu, log_sd, log_alpha, log_beta, log_gamma, log_jacobian)


def log_fitted(curve: str, p: Parameters, data: Data, xp: ModuleType) -> Any:
    stream, spawners = data["stream"], data["spawners"]
    log_spawners = data["log_spawners"]
    if p.log_gamma is not None:
        spawners = spawners - xp.exp(p.log_gamma)[..., stream]
        log_spawners = xp.log(spawners)
    density = xp.exp(p.log_alpha - p.log_beta)[..., stream] * spawners
    return p.log_alpha[..., stream] + log_spawners + curve_named(curve).log_crowding(density, xp)


def residual_precision(log_fitted: Any, data: Data) -> tuple[Any, Any]:
    """The shape and rate of the gamma distribution of 1 / sigma^2, given the other parameters."""
    squares = (data["is_observed"] * (data["log_smolts"] - log_fitted) ** 2).sum(axis=-1)
    return data["shape"] + data["is_observed"].sum() / 2, data["rate"] + squares / 2


@cache
def log_density_of(curve: str) -> Callable[[Any, Data], Any]:
    import jax.numpy as jnp

    def log_density(position: Any, data: Data) -> Any:
        p = parameters(position, data, jnp)
        precision = jnp.exp(-2 * p.log_sd)
        total = p.log_jacobian + jnp.sum(
            -0.5 * ((p.mu - data["prior_mean"]) / data["prior_sd"]) ** 2
            - 2 * data["shape"] * p.log_sd
            - data["rate"] * precision
        )
        for k, values in enumerate(p.logs_by_kind.values()):
            total -= jnp.sum(0.5 * precision[k] * (values - p.mu[k]) ** 2 + p.log_sd[k])
        shape, rate = residual_precision(log_fitted(curve, p, data, jnp), data)
        return total - shape * jnp.log(rate)

    return log_density


def _padded_length(rows: int) -> int:
    """One of a few lengths, so that another year of data seldom needs another compilation."""
    shorter, longer = 80, 112
    while longer < rows:
        shorter, longer = 2 * shorter, 2 * longer
    return shorter if shorter >= rows else longer


def _pilot_fit(curve: str, stream: Array, spawners: Array, log_smolts: Array, log_most_alpha: float) -> Data:
    """A normal approximation to each stream's likelihood, with precision h and linear term g.

    Gauss-Newton steps for the streams alternate with moment estimates for the region.
    """
    counts = np.bincount(stream)

    def by_stream(values: Array) -> Array:
        return np.bincount(stream, values)

    # theta has a row for each stream, of log alpha and log beta. Both start a little above the counts' means.
    sums = np.column_stack([by_stream(log_smolts - np.log(spawners)), by_stream(log_smolts)])
    theta = sums / counts[:, None] + 0.5
    mu = theta.mean(axis=0)
    variance = np.ones(2)
    sigma_squared = 0.25
    for _ in range(PILOT_ITERATIONS):
        log_alpha, log_beta = theta[stream].T
        slope = curve_named(curve).elasticity(np.exp(log_alpha - log_beta) * spawners)
        jacobian = (slope, 1 - slope)
        residual = log_smolts - log_recruits(curve, log_alpha, log_beta, spawners)
        working = residual + slope * log_alpha + (1 - slope) * log_beta
        h = np.array([[by_stream(i * j) for i in jacobian] for j in jacobian]).T / sigma_squared
        g = np.array([by_stream(j * working) for j in jacobian]).T / sigma_squared
        covariance = np.linalg.inv(h + np.diag(1 / variance))
        target = np.einsum("sij,sj->si", covariance, g + mu / variance)
        theta += np.clip(0.7 * (target - theta), -0.5, 0.5)
        theta[:, 0] = np.minimum(theta[:, 0], log_most_alpha - PILOT_ROOM)

        uncertainty = np.einsum("sii->si", covariance).mean(axis=0)
        mu = theta.mean(axis=0)
        variance = np.maximum(theta.var(axis=0, ddof=1) + uncertainty, PILOT_LEAST_SD**2)
        # The streams' own parameters absorb some of the error, which the residuals then lack.
        absorbed = np.einsum("sij,sji->", covariance, h) * sigma_squared
        sigma_squared = max((residual @ residual + absorbed) / len(stream), 1e-4)
    return {
        "h_aa": h[:, 0, 0],
        "h_ab": h[:, 0, 1],
        "h_bb": h[:, 1, 1],
        "g_a": g[:, 0],
        "g_b": g[:, 1],
        "mu": mu,
        "log_sd": 0.5 * np.log(variance),
        "mu_variance": uncertainty / len(counts),
    }
