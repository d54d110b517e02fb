"""One unit's stock-recruit model, with the priors of Noble et al. 2014, as a density to sample.

alpha and the residual precision are uniform between bounds, and beta is log-normal. The sampler
moves on the logits of the first two and on log beta.
"""

from collections.abc import Callable, Mapping
from functools import cache
from types import ModuleType
from typing import Any

import numpy as np

from fishway_plugins.frames import Array
from fishway_plugins.stock_recruit.curves import curve_named

Data = dict[str, Any]

# Series are padded to a multiple of this, so that units of any length share a few compilations.
PADDED_YEARS = 40


def prepare(spawners: Array, recruits: Array, prior: Mapping[str, float]) -> tuple[Data, Array]:
    """The data for `log_density`, and a point to start from."""
    padding = (0, -len(spawners) % PADDED_YEARS)
    low = np.array([prior["alpha_min"], prior["precision_min"]])
    width = np.array([prior["alpha_max"], prior["precision_max"]]) - low
    data = {
        "spawners": np.pad(spawners, padding, "edge"),
        "log_productivity": np.pad(np.log(recruits / spawners), padding, "edge"),
        "is_observed": np.pad(np.ones(len(spawners)), padding),
        "low": low,
        "width": width,
        "log_capacity": np.log(prior["capacity"]),
        "capacity_cv": np.float64(prior["capacity_cv"]),
    }
    share = np.clip((2 * np.median(recruits / spawners) - low[0]) / width[0], 0.01, 0.9)
    return data, np.array([np.log(share / (1 - share)), -1.0, 0.0])


def parameters(position: Any, data: Data, xp: ModuleType) -> tuple[Any, Any, Any, Any]:
    """log alpha, log beta, log sigma, and the log prior density of the sampler's coordinates."""
    share = 1 / (1 + xp.exp(-position[..., :2]))
    bounded = xp.log(data["low"] + data["width"] * share)
    log_beta = data["log_capacity"] + data["capacity_cv"] * position[..., 2]
    log_prior = (2 * xp.log(share) - position[..., :2]).sum(axis=-1) - 0.5 * position[..., 2] ** 2
    return bounded[..., 0], log_beta, -0.5 * bounded[..., 1], log_prior


@cache
def log_density_of(curve: str) -> Callable[[Any, Data], Any]:
    import jax.numpy as jnp

    def log_density(position: Any, data: Data) -> Any:
        log_alpha, log_beta, log_sigma, log_prior = parameters(position, data, jnp)
        log_crowding = curve_named(curve).log_crowding(jnp.exp(log_alpha - log_beta) * data["spawners"], jnp)
        squares = jnp.sum(data["is_observed"] * (data["log_productivity"] - log_alpha - log_crowding) ** 2)
        return log_prior - data["is_observed"].sum() * log_sigma - 0.5 * squares * jnp.exp(-2 * log_sigma)

    return log_density
