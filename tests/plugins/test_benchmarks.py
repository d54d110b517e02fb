import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.advice.posterior_benchmarks import summarise_benchmarks
from fishway_plugins.stock_recruit.curves import CURVES, recruits


def as_printed(curve, alpha, beta, s):
    """Korman and Tompkins' equations 1 to 4. Complex spawners give the slope without rounding error."""
    if curve == "beverton_holt":
        return s / (1 / alpha + s / beta)
    if curve == "ricker":
        return alpha * s * np.exp(-alpha / (np.e * beta) * s)
    q = 1 + np.exp(np.longdouble(-1))
    delta = beta / alpha / (q * (1 + np.log(q)))
    return alpha * delta * q * (s / delta - np.log((1 + np.exp((s - delta) / delta)) / q))


@pytest.mark.parametrize("curve", CURVES)
@given(st.floats(-6, 3), st.floats(0, 7), st.sampled_from([0, 0, 0.001, 0.02]))
def test_benchmarks_match_a_search_on_the_printed_equations(curve, log_surplus, log_beta, offset):
    alpha, beta = 1 + 10**log_surplus, 10**log_beta
    gamma = offset * beta

    def curve_at(s):
        return as_printed(curve, alpha, beta, np.clongdouble(s) - gamma)

    smsy = brentq(
        lambda s: float(curve_at(s + 1e-30j).imag * 1e30 - 1), gamma, gamma + 40 * beta / alpha, xtol=1e-30
    )
    umsy = float(1 - smsy / curve_at(smsy).real)
    found = benchmarks(curve, np.array(alpha), beta, gamma)
    if umsy <= 0:
        assert np.isnan(list(found.values())).all()
    else:
        sgen = brentq(lambda s: float(curve_at(s).real - smsy), gamma, smsy, xtol=1e-30)
        assert [found[name] for name in ("umsy", "smsy", "sgen")] == approx(
            [umsy, smsy, sgen], rel=1e-6, abs=0
        )


@pytest.mark.parametrize("curve", CURVES)
def test_alpha_is_the_first_slope_and_beta_the_most_recruits(curve):
    spawners = np.geomspace(1e-6, 1e9, 20_000)
    made = recruits(curve, 70.0, 1500.0, spawners)
    assert (made[0] / spawners[0], made.max()) == approx((70, 1500), rel=1e-5)
    some = slice(7000, 11_000)
    assert made[some] == approx(as_printed(curve, 70.0, 1500.0, spawners[some]).astype(float))
    slope = np.gradient(np.log(made[some]), np.log(spawners[some]))
    assert CURVES[curve].elasticity(70 / 1500 * spawners[some])[1:-1] == approx(slope[1:-1], abs=1e-5)


@pytest.mark.parametrize("curve", CURVES)
def test_a_stock_that_cannot_replace_itself_has_no_benchmarks(curve):
    found = benchmarks(curve, np.array([1, 0.3, 0, -2, np.nan, 3]), np.array([9, 9, 9, 9, 9, 0]))
    assert np.isnan(list(found.values())).all()


def test_a_unit_with_no_viable_draw_has_a_umsy_of_zero():
    values = benchmarks("ricker", np.array([0.3, 0.8]), np.array([100.0, 100.0]), np.zeros(2))
    medians = {row["benchmark"]: row.get("q50") for row in summarise_benchmarks(values, "historical", None)}
    assert medians == {"umsy": 0, "smsy": None, "sgen": None}
