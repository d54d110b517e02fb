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
# The search for the posterior starts this many SDs either side of the priors' medians,
PRIOR_SDS_SEARCHED = 6
# and at least this far below and above the logs that the counts suggest.
BELOW_COUNTS, ABOVE_COUNTS = 2, 4
SEARCH_POINTS, MOST_SEARCHES = 24, 6
# Points along each axis of the grid. The finer is used only if the first is too coarse.
POINTS = (48, 192)
# Cells this far below the peak in log density hold no draw.
NEGLIGIBLE = 11
# A grid resolves the posterior if that is spread over this many cells, with under this share at the edge.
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
        steps = gaps // np.gcd.reduce(gaps)
        of_first_brood = np.zeros(len(rho))
        return np.vstack([of_first_brood, rho ** steps[:, None]])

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
        prior_squares = 0.0 if self.is_noble else PRIOR_BROODS * PRIOR_SIGMA**2
        return 1 + broods / 2, (squares + prior_squares) / 2

    @property
    def has_precision_bounds(self) -> bool:
        return self.precision_min != 0 or self.precision_max != np.inf

    def precision_bounds(self, shape: float, rate: Array) -> tuple[Any, Any]:
        """Where its bounds lie in that distribution."""
        if not self.has_precision_bounds:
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
        log_alpha_limits = np.log([prior.alpha_min, prior.alpha_max])
        # Every third autocorrelation, from the highest down, is enough to find the posterior.
        box = _search(curve, broods, prior, log_alpha_limits, rho[::-3])
        for points in POINTS:
            axes, cell_size = _axes(box, points)
            log_density, shape, rate = _log_posterior(curve, broods, prior, axes, rho)
            weights = np.exp(log_density - log_density.max())
            shares = weights.sum(axis=2) / weights.sum()
            effective_cells = 1 / np.sum(shares**2)
            is_fine = effective_cells >= LEAST_CELLS
            if is_fine:
                break
    holds_posterior = _share_at_edge(shares, box, log_alpha_limits) < MOST_AT_EDGE

    # Each draw takes a cell, and then a place within it.
    alpha_cell, beta_cell, rho_cell = draw_cells(weights, draws, rng)
    alpha_offset, beta_offset, rho_offset = rng.uniform(-0.5, 0.5, (3, draws))
    log_alphas, log_betas = axes
    alpha_step, beta_step = cell_size
    rho_step = 0.0 if prior.is_noble else RHO_STEP
    precision = _draw_precision(prior, shape, rate[alpha_cell, beta_cell, rho_cell], rng)
    return Posterior(
        alpha=np.exp(log_alphas[alpha_cell] + alpha_step * alpha_offset),
        beta=np.exp(log_betas[beta_cell] + beta_step * beta_offset),
        sigma=precision**-0.5,
        rho=rho[rho_cell] + rho_step * rho_offset,
        log_evidence=float(log_density.max() + np.log(weights.sum() * cell_size.prod())),
        is_resolved=bool(is_fine and holds_posterior),
    )


def _share_at_edge(shares: Array, box: Array, log_alpha_limits: Array) -> float:
    """`shares` is (alpha, beta). An edge that is the prior's own limit cuts nothing off, so is left out."""
    at_beta_edges = shares[:, [0, -1]].sum()
    at_each_alpha_edge = shares[[0, -1]].sum(axis=1)
    is_limit = np.isclose(box[0], log_alpha_limits)
    return float(at_beta_edges + at_each_alpha_edge[~is_limit].sum())


def _search(curve: str, broods: Broods, prior: Prior, log_alpha_limits: Array, rho: Array) -> Array:
    """The box that holds the posterior: a row for log alpha and one for log beta, each from low to high."""
    box = _widest_box(broods, prior, log_alpha_limits)
    for _ in range(MOST_SEARCHES):
        axes, cell_size = _axes(box, SEARCH_POINTS)
        log_density, _, _ = _log_posterior(curve, broods, prior, axes, rho)
        at_best_rho = log_density.max(axis=2)
        is_negligible = at_best_rho < at_best_rho.max() - NEGLIGIBLE
        kept_cells = np.argwhere(~is_negligible)
        # Along each axis, with a cell to spare on either side.
        start = np.maximum(kept_cells.min(axis=0) - 1, 0)
        stop = np.minimum(kept_cells.max(axis=0) + 2, SEARCH_POINTS)
        low = box[:, 0]
        box = np.column_stack([low + cell_size * start, low + cell_size * stop])
        if (stop - start).min() >= SEARCH_POINTS / 3:
            break
    return box


def _widest_box(broods: Broods, prior: Prior, log_alpha_limits: Array) -> Array:
    """All that either the prior or the counts allow."""
    by_prior = np.log([prior.alpha_median, prior.capacity])
    reach = PRIOR_SDS_SEARCHED * np.array([prior.alpha_log_sd, prior.capacity_log_sd])
    by_counts = np.array([broods.log_productivity.mean(), np.log(broods.recruits).mean()])
    low = np.minimum(by_prior - reach, by_counts - BELOW_COUNTS)
    high = np.maximum(by_prior + reach, by_counts + ABOVE_COUNTS)
    box = np.column_stack([low, high])
    if prior.is_noble:
        box[0] = log_alpha_limits
    else:
        box[0] = np.clip(box[0], *log_alpha_limits)
    return box


def _axes(box: Array, points: int) -> tuple[Array, Array]:
    """The middles of the cells along each axis, and each axis's size of cell."""
    cell_size = np.ptp(box, axis=1) / points
    return box[:, :1] + np.outer(cell_size, np.arange(points) + 0.5), cell_size


def _log_posterior(
    curve: str, broods: Broods, prior: Prior, axes: Array, rho: Array
) -> tuple[Array, float, Array]:
    """As (alpha, beta, rho), with the shape and rate of the precision's distribution in each cell."""
    log_alpha, log_beta = axes[0][:, None, None], axes[1][None, :, None]
    errors = np.log(broods.recruits) - log_recruits(curve, log_alpha, log_beta, broods.spawners)

    # The sum of squared innovations, (error - carried x previous error)^2 / (1 - carried^2), multiplied out.
    # Each error is squared in its own brood's term, and again as the previous error in the next brood's.
    carried = broods.carried(rho)
    weight = 1 / (1 - carried**2)
    weight_as_previous = np.zeros_like(weight)
    weight_as_previous[:-1] = weight[1:] * carried[1:] ** 2
    neighbour_products = errors[..., 1:] * errors[..., :-1]
    squares = errors**2 @ (weight + weight_as_previous) - 2 * neighbour_products @ (weight * carried)[1:]

    shape, rate = prior.precision_given(len(broods.years), np.maximum(squares, 1e-6))
    low, high = prior.precision_bounds(shape, rate)
    of_rho = log_prior_of_rho(rho) + np.log(weight).sum(axis=0) / 2
    log_density = prior.log_density(log_alpha, log_beta) + of_rho + np.log(high - low) - shape * np.log(rate)
    return np.maximum(log_density, -1e30), shape, rate


def _draw_precision(prior: Prior, shape: float, rate: Array, rng: np.random.Generator) -> Array:
    if not prior.has_precision_bounds:
        return np.asarray(rng.gamma(shape, 1 / rate))
    from scipy.special import gammaincinv

    low, high = prior.precision_bounds(shape, rate)
    return np.asarray(gammaincinv(shape, rng.uniform(low, high)) / rate)
