"""The stock-recruit curves (Korman and Tompkins 2014, equations 1 to 4).

Each is R = beta g(x), where x = alpha S / beta is the density of spawners: the recruits that they
would give without crowding, over the most that the habitat can give. g rises from 0 with slope 1,
and peaks or levels off at 1. A depensatory curve has S - gamma in place of S.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any

import numpy as np

from fishway_plugins.frames import Array

DEPENSATORY = "depensatory_"


@dataclass(frozen=True)
class Curve:
    # log(g(x) / x), in numpy or jax.numpy.
    log_crowding: Callable[[Any, ModuleType], Any]
    # g'(x) x / g(x).
    elasticity: Callable[[Array], Array]
    # The x at which a g'(x) = 1, where yield is greatest.
    density_at_msy: Callable[[Array], Array]
    # The least x at which g(x) is the given share of beta.
    density_giving: Callable[[Array], Array]


def _lambert_w(z: Array) -> Array:
    from scipy.special import lambertw

    return np.asarray(lambertw(z, tol=1e-14).real)


# With C = 1, the logistic hockey stick is g(x) = -log(1 + expm1(-k x) / q) / c.
_Q = 1 + math.exp(-1)
_C = 1 + math.log(_Q)
_K = _Q * _C


def _hockey_stick(x: Any, xp: ModuleType) -> Any:
    return -xp.log1p(xp.expm1(-_K * x) / _Q) / _C


CURVES = {
    "beverton_holt": Curve(
        log_crowding=lambda x, xp: -xp.log1p(x),
        elasticity=lambda x: 1 / (1 + x),
        density_at_msy=lambda a: (a - 1) / (np.sqrt(a) + 1),
        density_giving=lambda share: share / (1 - share),
    ),
    "ricker": Curve(
        log_crowding=lambda x, xp: -x / math.e,
        elasticity=lambda x: 1 - x / math.e,
        density_at_msy=lambda a: math.e * (1 - _lambert_w(math.e / a)),
        density_giving=lambda share: -math.e * _lambert_w(-share / math.e),
    ),
    "logistic_hockey_stick": Curve(
        log_crowding=lambda x, xp: xp.log(_hockey_stick(x, xp) / x),
        elasticity=lambda x: x * _Q * np.exp(-np.logaddexp(0, _K * x - 1)) / _hockey_stick(x, np),
        density_at_msy=lambda a: np.log1p((a - 1) * (math.e + 1)) / _K,
        density_giving=lambda share: -np.log1p(_Q * np.expm1(-_C * share)) / _K,
    ),
}


def curve_named(name: str) -> Curve:
    try:
        return CURVES[name.removeprefix(DEPENSATORY)]
    except KeyError:
        raise ValueError(f"There is no curve '{name}'. The curves are {', '.join(CURVES)}.") from None


def log_recruits(curve: str, log_alpha: Any, log_beta: Any, spawners: Any) -> Any:
    """For spawners above zero."""
    density = np.exp(log_alpha - log_beta) * spawners
    return log_alpha + np.log(spawners) + curve_named(curve).log_crowding(density, np)


def recruits(curve: str, alpha: Any, beta: Any, spawners: Any, gamma: Any = 0.0) -> Array:
    """Median recruits. None come from spawners at or below the offset gamma."""
    uncrowded = alpha * np.maximum(spawners - gamma, 0)
    with np.errstate(all="ignore"):
        crowded = uncrowded * np.exp(curve_named(curve).log_crowding(uncrowded / beta, np))
    return np.where(uncrowded > 0, crowded, 0.0)
