"""One stock's curve, with log-normal errors that may be autocorrelated from brood to brood.

With the precision of the errors integrated out, the posterior has three dimensions: log alpha, log beta
and the autocorrelation. That is few enough to work out on a grid, whose draws are independent.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from fishway_plugins.frames import Array, draw_cells
from fishway_plugins.stock_recruit.curves import log_recruits

# The prior on the errors is worth two broods with this SD, which keeps a short series' sigma sane.
PRIOR_BROODS, PRIOR_SIGMA = 2, 0.6
LOW_TAIL_FREEDOM = 3
RHO_STEP = 0.1
AUTOCORRELATIONS = np.arange(-1 + RHO_STEP / 2, 1, RHO_STEP)
SEARCH_POINTS, MOST_SEARCHES = 24, 6
POINTS = (48, 192)
# Cells this far below the peak in log density hold no draw.
NEGLIGIBLE = 11
LEAST_CELLS, MOST_AT_EDGE = 40, 0.001


@dataclass(frozen=True)
class Broods:
    """In order of year, with positive counts."""

    years: Array
    spawners: Array
    recruits: Array

    def carried(self, rho: Array) -> Array:
        """Each brood's correlation with the one before, as (brood, rho). A pink line steps by two years."""
        gaps = np.diff(self.years)
        return np.vstack([np.zeros(len(rho)), rho ** (gaps // np.gcd.reduce(gaps))[:, None]])

    @cached_property
    def log_productivity(self) -> Array:
        return np.asarray(np.log(self.recruits / self.spawners))


@dataclass(frozen=True)
class Prior:
    """Noble et al. have alpha and the precision uniform between their bounds, and independent errors."""

    is_noble: bool
    alpha_median: float
    alpha_log_sd: float
    capacity: float
    capacity_log_sd: float
    alpha_min: float = 0.0
    alpha_max: float = np.inf
    precision_min: float = 0.0
    precision_max: float = np.inf

    def log_density(self, log_alpha: Array, log_beta: Array) -> Array:
        of_alpha = log_alpha if self.is_noble else self._of_alpha(log_alpha)
        return np.asarray(of_alpha + log_normal(log_beta, self.capacity, self.capacity_log_sd))

    def _of_alpha(self, log_alpha: Array) -> Array:
        """Normal above its median. Student's tail below it lets the counts show that a stock is failing."""
        z = (log_alpha - np.log(self.alpha_median)) / self.alpha_log_sd
        low_tail = -(LOW_TAIL_FREEDOM + 1) / 2 * np.log1p(z**2 / (LOW_TAIL_FREEDOM + 1))
        return np.asarray(np.where(z < 0, low_tail, -(z**2) / 2) - np.log(self.alpha_log_sd))

    def precision_given(self, broods: int, squares: Array) -> tuple[float, Array]:
        """The shape and rate of its gamma distribution."""
        return 1 + broods / 2, (squares + (not self.is_noble) * PRIOR_BROODS * PRIOR_SIGMA**2) / 2

    def precision_bounds(self, shape: float, rate: Array) -> tuple[Any, Any]:
        """Where its bounds lie in that distribution."""
        if (self.precision_min, self.precision_max) == (0, np.inf):
            return 0.0, 1.0
        from scipy.special import gammainc

        return gammainc(shape, rate * self.precision_min), gammainc(shape, rate * self.precision_max)


@dataclass(frozen=True)
class Posterior:
    """`sigma` is the SD of the errors about the curve. `is_resolved` is the grid's check of itself."""

    alpha: Array
    beta: Array
    sigma: Array
    rho: Array
    log_evidence: float
    is_resolved: bool


def log_normal(log_value: Array, median: float, log_sd: float) -> Array:
    return np.asarray(-0.5 * ((log_value - np.log(median)) / log_sd) ** 2 - np.log(log_sd))


def nearest_rho(rho: Array) -> Array:
    """The autocorrelation of the cell that a draw came from, which is the one that its sigma goes with."""
    return np.asarray(np.where(rho == 0, 0, (np.floor(rho / RHO_STEP) + 0.5) * RHO_STEP))


def log_prior_of_rho(rho: Array) -> Array:
    """Beta(2, 2) on -1 to 1."""
    return np.asarray(np.log1p(-(rho**2)))


def fit(curve: str, broods: Broods, prior: Prior, draws: int, rng: np.random.Generator) -> Posterior:
    rho = np.zeros(1) if prior.is_noble else AUTOCORRELATIONS
    with np.errstate(all="ignore"):
        limits = np.log([prior.alpha_min, prior.alpha_max])
        box = _search(curve, broods, prior, limits, rho[::-3])
        for points in POINTS:
            axes, cell = _axes(box, points)
            log_density, shape, rate = _log_posterior(curve, broods, prior, axes, rho)
            weights = np.exp(log_density - log_density.max())
            shares = weights.sum(axis=2) / weights.sum()
            if is_fine := 1 / np.sum(shares**2) >= LEAST_CELLS:
                break

    at_edge = shares[:, [0, -1]].sum() + shares[[0, -1]].sum(axis=1) @ ~np.isclose(box[0], limits)
    i, j, k = draw_cells(weights, draws, rng)
    within = rng.uniform(-0.5, 0.5, (3, draws))
    return Posterior(
        alpha=np.exp(axes[0][i] + cell[0] * within[0]),
        beta=np.exp(axes[1][j] + cell[1] * within[1]),
        sigma=_draw_precision(prior, shape, rate[i, j, k], rng) ** -0.5,
        rho=rho[k] + (not prior.is_noble) * RHO_STEP * within[2],
        log_evidence=float(log_density.max() + np.log(weights.sum() * cell.prod())),
        is_resolved=bool(is_fine and at_edge < MOST_AT_EDGE),
    )


def _search(curve: str, broods: Broods, prior: Prior, limits: Array, rho: Array) -> Array:
    """The ranges of log alpha and log beta that hold the posterior, from all that prior or counts allow."""
    centres = np.log([[prior.alpha_median], [prior.capacity]])
    by_prior = centres + 6 * np.outer([prior.alpha_log_sd, prior.capacity_log_sd], [-1, 1])
    by_counts = np.array([[broods.log_productivity.mean()], [np.log(broods.recruits).mean()]]) + np.array(
        [-2, 4]
    )
    box = np.sort(np.hstack([by_prior, by_counts]))[:, [0, -1]]
    box[0] = limits if prior.is_noble else np.clip(box[0], *limits)
    for _ in range(MOST_SEARCHES):
        axes, cell = _axes(box, SEARCH_POINTS)
        log_density = _log_posterior(curve, broods, prior, axes, rho)[0].max(axis=2)
        kept = np.array(np.nonzero(~(log_density < log_density.max() - NEGLIGIBLE)))
        cells = np.clip([kept.min(axis=1) - 1, kept.max(axis=1) + 2], 0, SEARCH_POINTS).T
        box = box[:, :1] + cell[:, None] * cells
        if np.ptp(cells, axis=1).min() >= SEARCH_POINTS / 3:
            break
    return box


def _axes(box: Array, points: int) -> tuple[Array, Array]:
    cell = np.ptp(box, axis=1) / points
    return box[:, :1] + np.outer(cell, np.arange(points) + 0.5), cell


def _log_posterior(
    curve: str, broods: Broods, prior: Prior, axes: Array, rho: Array
) -> tuple[Array, float, Array]:
    """As (alpha, beta, rho), with the shape and rate of the precision's distribution in each cell."""
    log_alpha, log_beta = axes[0][:, None, None], axes[1][None, :, None]
    errors = np.log(broods.recruits) - log_recruits(curve, log_alpha, log_beta, broods.spawners)
    # The sum of squared innovations, (error - carried x previous error)^2 / (1 - carried^2), multiplied out.
    carried = broods.carried(rho)
    weight = 1 / (1 - carried**2)
    own = weight + np.vstack([(weight * carried**2)[1:], np.zeros(len(rho))])
    squares = errors**2 @ own - 2 * (errors[..., 1:] * errors[..., :-1]) @ (weight * carried)[1:]
    shape, rate = prior.precision_given(len(broods.years), np.maximum(squares, 1e-6))
    low, high = prior.precision_bounds(shape, rate)
    of_rho = log_prior_of_rho(rho) + np.log(weight).sum(axis=0) / 2
    log_density = prior.log_density(log_alpha, log_beta) + of_rho + np.log(high - low) - shape * np.log(rate)
    return np.maximum(log_density, -1e30), shape, rate


def _draw_precision(prior: Prior, shape: float, rate: Array, rng: np.random.Generator) -> Array:
    low, high = prior.precision_bounds(shape, rate)
    if not np.ndim(low):
        return np.asarray(rng.gamma(shape, 1 / rate))
    from scipy.special import gammaincinv

    return np.asarray(gammaincinv(shape, rng.uniform(low, high)) / rate)
