"""The grid and the Kalman filter against dense linear algebra, and against units of known truth."""

import numpy as np
import pytest
from benchmarks.simulated_units import measure, simulate
from pytest import approx
from scipy import stats

from fishway_plugins.stock_recruit import drift, unit_model
from fishway_plugins.stock_recruit.curves import CURVES, recruits
from fishway_plugins.stock_recruit.unit_model import Broods, Prior

YEARS = np.delete(np.arange(16), [4, 9, 10])
SPECIES = Prior(is_noble=False, alpha_median=4.5, alpha_log_sd=0.4, capacity=4e4, capacity_log_sd=0.7)
NOBLE = Prior(True, 4.5, 0.4, 2e4, 0.3, alpha_min=0.05, alpha_max=13, precision_min=0.01, precision_max=10)


@pytest.fixture
def broods():
    rng = np.random.default_rng(5)
    spawners = rng.lognormal(8.5, 0.8, len(YEARS))
    errors = np.convolve(rng.normal(0, 0.35, len(YEARS)), [1, 0.7], "same")
    return Broods(YEARS, spawners, recruits("beverton_holt", 4, 3e4, spawners) * np.exp(errors))


def covariance(sigma, rho):
    return sigma[:, None, None] ** 2 * rho[:, None, None] ** np.abs(YEARS - YEARS[:, None])


def log_density(errors, covariances):
    solved = np.linalg.solve(covariances, errors[..., None])[..., 0]
    return -0.5 * ((errors * solved).sum(axis=-1) + np.linalg.slogdet(2 * np.pi * covariances)[1])


@pytest.mark.parametrize("curve", CURVES)
@pytest.mark.parametrize("prior", [SPECIES, NOBLE], ids=["species", "noble"])
def test_the_grid_matches_importance_sampling_from_the_prior(broods, prior, curve):
    rng, size = np.random.default_rng(1), 80_000
    beta = rng.lognormal(np.log(prior.capacity), prior.capacity_log_sd, size)
    if prior.is_noble:
        alpha, sigma, rho = rng.uniform(0.05, 13, size), rng.uniform(0.01, 10, size) ** -0.5, np.zeros(size)
    else:
        # The halves meet at the same height, which gives the t's half its share.
        low, high = -abs(rng.standard_t(3, size)) * np.sqrt(4 / 3), abs(rng.standard_normal(size))
        is_low = rng.random(size) < np.pi / (np.pi + np.sqrt(2 * np.pi))
        alpha, sigma = 4.5 * np.exp(0.4 * np.where(is_low, low, high)), rng.gamma(1, 1 / 0.36, size) ** -0.5
        rho = 2 * rng.beta(2, 2, size) - 1
    errors = np.log(broods.recruits / recruits(curve, alpha[:, None], beta[:, None], broods.spawners))
    weights = np.exp(log_density(errors, covariance(sigma, rho)))

    fitted = unit_model.fit(curve, broods, prior, 20_000, rng)
    assert fitted.is_resolved
    for own, sampled in [
        (np.log(fitted.alpha), np.log(alpha)),
        (np.log(fitted.beta), np.log(beta)),
        (fitted.sigma, sigma),
        (fitted.rho, rho),
    ]:
        mean = np.average(sampled, weights=weights)
        spread = np.sqrt(np.average((sampled - mean) ** 2, weights=weights))
        assert (own.mean(), own.std()) == approx((mean, spread), abs=0.02)


def test_counts_far_from_the_prior_and_without_noise_are_still_resolved():
    spawners = np.geomspace(10, 1e4, 60)
    exact = Broods(np.arange(60), spawners, recruits("ricker", 60, 4e4, spawners))
    fitted = unit_model.fit("ricker", exact, Prior(False, 4.5, 3, 4e4, 1), 2000, np.random.default_rng(1))
    assert fitted.is_resolved and np.median(fitted.alpha) == approx(60, rel=0.05)


def test_the_filter_and_its_paths_match_a_dense_normal_model(broods):
    sigma, rho, walk_sd, slope = np.array([0.4]), np.array([0.5]), np.array([0.2]), 4e-5
    of_level = 0.4**2 + walk_sd**2 * np.minimum(YEARS, YEARS[:, None])
    whole = of_level + covariance(sigma, rho)[0]
    filtered = drift.kalman_filter(broods, SPECIES, sigma, rho, walk_sd)

    def centred(b):
        return broods.log_productivity + b * broods.spawners - np.log(4.5)

    likelihood = filtered.log_posterior(np.array([slope]), np.zeros(1), first=0).ravel() - filtered.log_prior
    dense = [
        stats.multivariate_normal(cov=whole[:n, :n]).logpdf(centred(slope)[:n])
        for n in range(1, len(YEARS) + 1)
    ]
    assert likelihood == approx(dense)

    paths = drift.draw_paths(filtered, SPECIES, 40_000, np.random.default_rng(2))
    gain = of_level @ np.linalg.inv(whole)
    misses = paths.log_alpha - np.log(4.5) - gain @ centred(paths.slope[:, None]).T
    assert misses.mean(axis=1) == approx(0, abs=0.01)
    assert np.cov(misses) == approx(of_level - gain @ of_level, abs=0.004)


def test_a_prediction_uses_only_earlier_broods(broods):
    def scores(last):
        changed = Broods(YEARS, broods.spawners, np.append(broods.recruits[:-1], last))
        filtered = drift.kalman_filter(
            changed, SPECIES, np.array([0.3, 0.6]), np.array([0, 0.4]), np.array([0.1, 0.2])
        )
        return drift.skill(filtered, SPECIES, first=len(YEARS) - 2)["bias"]

    assert scores(1e4) - scores(1e4 * np.e) == approx(0.5, abs=1e-4)


def test_default_benchmarks_recover_the_truth_and_a_steady_stock_is_seldom_accused():
    figures = measure(simulate(180, usual_alpha=4, seed=2))
    assert abs(figures["umsy_bias"]) <= 0.03 and figures["umsy_miss"] <= 0.08
    assert figures["umsy_coverage"] >= 0.88 and 0.95 <= figures["sgen_ratio"] <= 1.5
    assert figures["warned"] < 0.15


def test_a_drop_in_productivity_is_found():
    assert measure(simulate(60, usual_alpha=4, seed=3, drop=1 / 3))["warned"] > 0.7
