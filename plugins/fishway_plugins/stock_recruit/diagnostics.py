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
        # Distances from the median show chains that agree in their middle but not in their spread.
        folded_scores = _normal_scores(np.abs(split - median))
        rhat = np.maximum(_rhat(scores), _rhat(folded_scores))
        low_tail_ess = _ess((split <= low).astype(float))
        high_tail_ess = _ess((split <= high).astype(float))
        return rhat, _ess(scores), np.minimum(low_tail_ess, high_tail_ess)


def pareto_smooth(log_ratios: Array) -> tuple[Array, Array]:
    """Importance weights that add up to 1 along each row, and each row's Pareto k."""
    draws = log_ratios.shape[1]
    tail_length = int(min(draws / 5, 3 * np.sqrt(draws)))
    weights = np.exp(log_ratios - log_ratios.max(axis=1, keepdims=True))

    # The tail is the largest weights, and the cutoff is the one just below them.
    top_columns = _columns_of_largest(weights, tail_length + 1)
    largest = np.take_along_axis(weights, top_columns, axis=1)
    cutoff, tail = largest[:, :1], largest[:, 1:]

    k, scale = _fit_pareto(tail - cutoff)
    levels = (np.arange(tail_length) + 0.5) / tail_length
    quantiles = scale * np.expm1(-k * np.log1p(-levels)) / k
    smoothed = np.minimum(cutoff + quantiles, 1)
    smoothed = np.where(np.isfinite(smoothed), smoothed, tail)
    np.put_along_axis(weights, top_columns[:, 1:], smoothed, axis=1)
    return weights / weights.sum(axis=1, keepdims=True), k[:, 0]


def _columns_of_largest(values: Array, count: int) -> Array:
    """For each row, in rising order of value. Only these few are sorted."""
    columns = np.argpartition(values, -count, axis=1)[:, -count:]
    order = np.take_along_axis(values, columns, axis=1).argsort(axis=1)
    return np.take_along_axis(columns, order, axis=1)


def _fit_pareto(excess: Array) -> tuple[Array, Array]:
    """Zhang and Stephens' (2009) estimate from sorted rows, with k drawn a little towards 0.5."""
    n = excess.shape[1]
    points = 30 + int(np.sqrt(n))
    spacing = 1 - np.sqrt(points / (np.arange(points) + 0.5))
    largest = excess[:, -1:]
    first_quartile = excess[:, [int(n / 4 + 0.5) - 1]]
    theta = 1 / largest + spacing / (3 * first_quartile)
    k = np.log1p(-theta[:, :, None] * excess[:, None, :]).mean(axis=2)
    log_likelihood = n * (np.log(-theta / k) - k - 1)
    likelihood = np.exp(log_likelihood - log_likelihood.max(axis=1, keepdims=True))
    theta = np.sum(theta * likelihood / likelihood.sum(axis=1, keepdims=True), axis=1, keepdims=True)
    k = np.log1p(-theta * excess).mean(axis=1, keepdims=True)
    return (n * k + 5) / (n + 10), -k / theta


@cache
def _scores_by_half_rank(count: int) -> Array:
    from scipy.special import ndtri

    ranks = np.arange(2 * count - 1) / 2 + 1  # 1, 1.5, 2 and so on.
    return np.asarray(ndtri((ranks - 3 / 8) / (count + 1 / 4)))


def _normal_scores(draws: Array) -> Array:
    """A rejected move repeats a draw, and equal draws share the mean of their ranks."""
    flat = draws.reshape(len(draws), -1)
    scores = np.empty_like(flat)
    by_half_rank = _scores_by_half_rank(flat.shape[1])
    for row, values in enumerate(flat):
        _, position, copies = np.unique(values, return_inverse=True, return_counts=True)
        # Counted from 0, the first and last ranks of equal draws add up to twice their mean rank.
        last_rank = np.cumsum(copies) - 1
        first_rank = last_rank - copies + 1
        scores[row] = by_half_rank[first_rank + last_rank][position]
    return scores.reshape(draws.shape)


def _rhat(draws: Array) -> Array:
    n = draws.shape[2]
    within_chains = draws.var(axis=2, ddof=1).mean(axis=1)
    between_chains = draws.mean(axis=2).var(axis=1, ddof=1)
    return np.asarray(np.sqrt((n - 1) / n + between_chains / within_chains))


def _ess(draws: Array) -> Array:
    """By Geyer's initial monotone sequence of the autocorrelations, pooled over chains."""
    quantities, chains, n = draws.shape
    means = draws.mean(axis=2, keepdims=True)
    power = np.abs(np.fft.rfft(draws - means, 2 * n)) ** 2
    autocovariance = np.fft.irfft(power.mean(axis=1))[:, :n] / n
    variance = autocovariance[:, :1]
    rho = 1 - (variance * n / (n - 1) - autocovariance) / (variance + means.var(axis=1, ddof=1))
    rho[:, 0] = 1

    # Lags are summed in pairs, up to the first pair that is not positive. The last pair always ends the sum.
    paired_lags = (n - 1) // 2 * 2
    pairs = rho[:, :paired_lags].reshape(quantities, -1, 2).sum(axis=2)
    pairs[:, -1] = 0
    is_kept = np.logical_and.accumulate(pairs > 0, axis=1)
    never_rising = np.minimum.accumulate(pairs, axis=1)
    # Multiplied and not masked, so that the NaN of draws that never move reaches their ESS.
    sum_of_pairs = np.sum(never_rising * is_kept, axis=1)
    next_even = rho[np.arange(quantities), 2 * is_kept.sum(axis=1)]
    tau = 2 * sum_of_pairs - 1 + np.maximum(next_even, 0)
    return np.asarray(chains * n / np.maximum(tau, 1 / np.log10(chains * n)))
