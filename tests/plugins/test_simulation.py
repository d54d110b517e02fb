import polars as pl
import pytest
from pytest import approx

from fishway.inputs.declarations import SETTINGS
from fishway_plugins.advice.projection import project
from fishway_plugins.advice.reconstruction import reconstruct

QUIET = {s.name: s.default for s in SETTINGS["simulation"]} | {
    "seed": 1,
    "freshwater_noise": 0,
    "projection_generations": 400,
}


def draws(*alphas):
    return pl.DataFrame({"curve": "beverton_holt", "alpha": alphas, "beta": 2000.0, "sigma": 0.4})


def equilibrium(alpha, survival, rate):
    return max(2000 * survival * (1 - rate) - 2000 / alpha, 0)


def projected(steps, *alphas, trials=2):
    rules = pl.DataFrame(
        [("rule", *step) for step in steps], ["rule", "from_adults_per_km", "harvest_rate"], orient="row"
    )
    scenarios = pl.DataFrame({"scenario": ["s"], "marine_survival": [0.05]})
    settings = pl.DataFrame([QUIET | {"trials": trials}])
    return project(rules, scenarios, draws(*alphas), settings)["tradeoffs"].row(0, named=True)


@pytest.mark.parametrize("rate", [0.0, 0.3, 0.6, 0.9])
def test_without_noise_a_fixed_rate_settles_at_the_analytic_equilibrium(rate):
    outcome, spawners = projected([(0.0, rate)], 80.0), equilibrium(80, 0.05, rate)
    assert (outcome["spawners_per_km"], outcome["yield_per_km"]) == approx(
        (spawners, spawners * rate / (1 - rate)), abs=1e-6
    )
    assert outcome["share_lost"] == (spawners == 0)


def test_a_stepped_rule_takes_the_rate_of_the_step_that_the_run_is_in():
    assert projected([(0.0, 0.1), (50.0, 0.3), (500.0, 0.9)], 80.0)["mean_harvest_rate"] == approx(0.3)


def test_a_rate_that_the_strong_streams_bear_loses_the_weak():
    outcome = projected([(0.0, 0.5)], 80.0, 30.0, trials=50)
    assert (outcome["share_lost"], outcome["share_below_sgen"]) == approx((0.5, 0.5), abs=0.03)
    assert outcome["share_not_viable"] == 0


def test_a_reconstruction_starts_from_the_counts_and_settles_at_equilibrium():
    counts = [100.0, 200.0, 300.0] + [None] * 97
    history = pl.DataFrame(
        {
            "unit": "U",
            "return_year": range(1900, 2000),
            "spawners": counts,
            "marine_survival": 0.05,
            "exploitation_rate": 0.4,
        }
    )
    extents = pl.DataFrame({"unit": ["U"], "extent": "all", "accessible_km": 10.0})
    made = reconstruct(extents, history, draws(80.0), pl.DataFrame([QUIET | {"trials": 3}]))[
        "escapement"
    ].filter(populations=90)
    assert made.row(0, named=True)["return_year"] == 1903
    assert (made["q50"][0], made["q50"][-1]) == approx(
        (10 * 0.03 * 20 / (1 / 80 + 20 / 2000), 10 * equilibrium(80, 0.05, 0.4))
    )
