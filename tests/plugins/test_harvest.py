import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from fishway_plugins.advice.harvest import RATES, Return, p_below
from fishway_plugins.forecasting.history import LEVELS


def forecast(distribution):
    return Return.of({name: np.exp(distribution.ppf(level)) for name, level in LEVELS.items()})


@pytest.mark.parametrize("error_sd", [0, 0.5])
@pytest.mark.parametrize("freedom", [3, 6, 100])
def test_the_chances_match_simulated_seasons(freedom, error_sd):
    rng, run = np.random.default_rng(1), stats.t(freedom, np.log(5000), 0.5)
    benchmarks = np.append(rng.lognormal(np.log(2000), 0.4, 95), [np.inf] * 5)
    returns, needed = np.exp(run.rvs(200_000, random_state=rng)), rng.choice(benchmarks, 200_000)
    rates = np.array([0, 0.2, 0.5, 0.8])
    odds = (rates / (1 - rates))[:, None] * rng.lognormal(0, error_sd, len(returns))
    simulated = np.mean(returns * (1 - odds / (1 + odds)) < needed, axis=1)
    assert p_below(forecast(run), benchmarks, rates, error_sd) == approx(simulated, abs=0.005)


def test_a_forecast_with_no_spread_is_certain():
    run = Return.of(dict.fromkeys(LEVELS, 1000.0))
    assert p_below(run, np.array([500.0]), np.array([0.49, 0.51])) == approx([0, 1], abs=1e-5)


@given(st.lists(st.floats(0, 1e9), min_size=9, max_size=9), st.floats(0, 1e9), st.floats(0, 2))
def test_fishing_harder_never_lowers_the_risk(quantiles, benchmark, error_sd):
    run = Return.of(dict(zip(LEVELS, sorted(quantiles), strict=True)))
    chances = p_below(run, np.array([benchmark]), RATES, error_sd)
    assert (np.diff(chances) >= 0).all() and 0 <= chances[0] <= chances[-1] <= 1
