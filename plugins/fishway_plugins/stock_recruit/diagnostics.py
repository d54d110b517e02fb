"""R-hat, effective sample sizes and Pareto smoothing, for many quantities at once.

These are the estimators of Vehtari et al. (2021, 2024), and the tests hold them against ArviZ.
ArviZ takes one quantity at a time, which costs a province's fits more than sampling them does.
"""

from functools import cache

import numpy as np

from fishway_plugins.frames import Array


def rhat_and_ess(draws: Array) -> tuple[Array, Array, Array]:
    """Rank-normalised split R-hat, bulk ESS and tail ESS, of draws as (quantity, chain, draw)."""
    half = draws.shape[2] // 2
    split = np.concatenate([draws[..., :half], draws[..., -half:]], axis=1)
    low, median, high = np.quantile(split, (0.05, 0.5, 0.95), axis=(1, 2), keepdims=True)
    with np.errstate(all="ignore"):
        scores = _normal_scores(split)
        rhat = np.maximum(_rhat(scores), _rhat(_normal_scores(np.abs(split - median))))
        return rhat, _ess(scores), np.minimum(_ess(1.0 * (split <= low)), _ess(1.0 * (split <= high)))


def pareto_smooth(log_ratios: Array) -> tuple[Array, Array]:
    """Importance weights that add up to 1 along each row, and each row's Pareto k."""
    draws = log_ratios.shape[1]
    tail = int(min(draws / 5, 3 * np.sqrt(draws)))
    weights = np.exp(log_ratios - log_ratios.max(axis=1, keepdims=True))
    top = np.argpartition(weights, -tail - 1, axis=1)[:, -tail - 1 :]
    top = np.take_along_axis(top, np.take_along_axis(weights, top, axis=1).argsort(axis=1), axis=1)
    largest = np.take_along_axis(weights, top, axis=1)
    k, scale = _fit_pareto(largest[:, 1:] - largest[:, :1])
    quantiles = scale * np.expm1(-k * np.log1p(-(np.arange(tail) + 0.5) / tail)) / k
    smoothed = np.minimum(largest[:, :1] + quantiles, 1)
    np.put_along_axis(weights, top[:, 1:], np.where(np.isfinite(smoothed), smoothed, largest[:, 1:]), axis=1)
    return weights / weights.sum(axis=1, keepdims=True), k[:, 0]


def _fit_pareto(excess: Array) -> tuple[Array, Array]:
    """Zhang and Stephens' (2009) estimate from sorted rows, with k drawn a little towards 0.5."""
    n = excess.shape[1]
    points = 30 + int(np.sqrt(n))
    spacing = 1 - np.sqrt(points / (np.arange(points) + 0.5))
    theta = 1 / excess[:, -1:] + spacing / (3 * excess[:, [int(n / 4 + 0.5) - 1]])
    k = np.log1p(-theta[:, :, None] * excess[:, None, :]).mean(axis=2)
    log_likelihood = n * (np.log(-theta / k) - k - 1)
    likelihood = np.exp(log_likelihood - log_likelihood.max(axis=1, keepdims=True))
    theta = np.sum(theta * likelihood / likelihood.sum(axis=1, keepdims=True), axis=1, keepdims=True)
    k = np.log1p(-theta * excess).mean(axis=1, keepdims=True)
    return (n * k + 5) / (n + 10), -k / theta


@cache
def _scores_by_half_rank(count: int) -> Array:
    from scipy.special import ndtri

    return np.asarray(ndtri((np.arange(2 * count - 1) / 2 + 1 - 3 / 8) / (count + 1 / 4)))


def _normal_scores(draws: Array) -> Array:
    """A rejected move repeats a draw, and equal draws share the mean of their ranks."""
    flat = draws.reshape(len(draws), -1)
    scores = np.empty_like(flat)
    for row, values in zip(scores, flat, strict=True):
        _, position, copies = np.unique(values, return_inverse=True, return_counts=True)
        row[:] = _scores_by_half_rank(len(values))[2 * np.cumsum(copies) - copies - 1][position]
    return scores.reshape(draws.shape)


def _rhat(draws: Array) -> Array:
    n, within = draws.shape[2], draws.var(axis=2, ddof=1).mean(axis=1)
    return np.asarray(np.sqrt((n - 1) / n + draws.mean(axis=2).var(axis=1, ddof=1) / within))


def _ess(draws: Array) -> Array:
    """By Geyer's initial monotone sequence of the autocorrelations, pooled over chains."""
    quantities, chains, n = draws.shape
    means = draws.mean(axis=2, keepdims=True)
    power = np.abs(np.fft.rfft(draws - means, 2 * n)) ** 2
    autocovariance = np.fft.irfft(power.mean(axis=1))[:, :n] / n
    variance = autocovariance[:, :1]
    rho = 1 - (variance * n / (n - 1) - autocovariance) / (variance + means.var(axis=1, ddof=1))
    rho[:, 0] = 1
    pairs = rho[:, : (n - 1) // 2 * 2].reshape(quantities, -1, 2).sum(axis=2)
    pairs[:, -1] = 0
    kept = np.logical_and.accumulate(pairs > 0, axis=1)
    next_even = rho[np.arange(quantities), 2 * kept.sum(axis=1)]
    tau = 2 * np.sum(np.minimum.accumulate(pairs, axis=1) * kept, axis=1) - 1 + np.maximum(next_even, 0)
    return np.asarray(chains * n / np.maximum(tau, 1 / np.log10(chains * n)))
