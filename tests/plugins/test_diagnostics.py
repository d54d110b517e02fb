import numpy as np
import pytest
from arviz_stats.base import array_stats
from pytest import approx
from scipy.signal import lfilter

from fishway_plugins.stock_recruit.diagnostics import pareto_smooth, rhat_and_ess


@pytest.mark.parametrize("correlation", [-0.5, 0, 0.6, 0.95])
@pytest.mark.parametrize("disagreement", [0, 1])
def test_rhat_and_ess_match_arviz(correlation, disagreement):
    rng = np.random.default_rng(1)
    draws = lfilter([1], [1, -correlation], rng.standard_t(3, (6, 4, 500))).round(1)
    draws[:, 0] += disagreement
    rhat, bulk, tail = rhat_and_ess(draws)
    assert rhat == approx(array_stats.rhat(draws))
    assert bulk == approx(array_stats.ess(draws, method="bulk"), rel=0.01)
    assert tail == approx(array_stats.ess(draws, method="tail", prob=(0.05, 0.95)), rel=0.01)


def test_pareto_smoothing_matches_arviz():
    log_likelihood = -(np.random.default_rng(2).normal(0, np.linspace(0.1, 1, 20)[:, None], (20, 2000)) ** 2)
    weights, k = pareto_smooth(-log_likelihood)
    log_weights, expected_k = array_stats.psislw(log_likelihood)
    assert k == approx(expected_k, abs=1e-6) and k.max() > 0.7
    assert weights == approx(np.exp(log_weights))
