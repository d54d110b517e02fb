import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings, strategies
from polars.testing import assert_frame_equal
from pytest import approx
from tests.forecast_runs import run

from fishway_plugins.forecasting import structure
from fishway_plugins.forecasting.history import LEVELS
from fishway_plugins.forecasting.structure import Regressor


def recommended(values, **options):
    return (
        run(values, variable="abundance", **options)["forecasts"].filter("is_recommended").row(0, named=True)
    )


def loss(results):
    own = results["hindcasts"].filter(pl.col("was_recommended"), pl.col("return_year") > 2005)
    return np.abs(np.log(own["forecast"] / own["observed"]).to_numpy()).mean()


@pytest.mark.parametrize("role", ["given", "tried"])
def test_one_setting_gives_the_conditional_normal_mean_across_gaps(monkeypatch, role):
    q, a, c, rho = setting = (0.03, 0.35, 0.25, 0.6)
    monkeypatch.setattr(structure, "SETTINGS", np.array([setting]))
    rng = np.random.default_rng(1)
    z, x = rng.normal(8, 1, 14), rng.normal(size=14)
    z[[3, 9, 12, 13]] = np.nan
    made = structure.predict(z, 0.6, 4, **{role: [Regressor(x, 0.5, 0.3, odds=1e30)]})

    t, x = np.flatnonzero(np.isfinite(z) | (np.arange(14) == 13)), x - x[0]
    h = np.abs(t - t[:, None])
    covariance = 1000 + q * np.minimum(t, t[:, None]) + a * 0.5**h + c * rho ** (h / 4) * (h % 4 == 0)
    covariance += (1 - a - c) * (h == 0) + np.outer(x[t], x[t]) * (0.3 / 0.6) ** 2
    mean = z[0] + 0.5 * x[t]
    assert made.centre[-1] == approx(
        mean[-1] + covariance[-1, :-1] @ np.linalg.solve(covariance[:-1, :-1], (z[t] - mean)[:-1])
    )


def test_intervals_cover_simulated_series():
    rng = np.random.default_rng(2)
    series = np.exp(9 + rng.normal(0, 0.2, (40, 30)).cumsum(axis=1) + rng.normal(0, 0.5, (40, 30)))
    skill = pl.concat(run(list(values), variable="abundance")["skill"] for values in series)
    coverage = skill.filter(model="state_space", scored_on="all_years").select("coverage_50", "coverage_90")
    assert coverage.mean().row(0) == approx((0.5, 0.9), abs=0.05)


def test_random_covariates_cost_almost_nothing_and_a_real_one_helps():
    rng, losses = np.random.default_rng(3), []
    for _ in range(25):
        ocean = rng.normal(size=31)
        values = list(
            np.exp(9 + rng.normal(0, 0.1, 30).cumsum() + 0.45 * ocean[:30] + rng.normal(0, 0.35, 30))
        )
        noise = {f"covariate: {n}": list(rng.normal(size=31)) for n in range(5)}
        predictors = ({"smolts": []}, noise, noise | {"covariate: ocean": list(ocean)})
        losses.append([loss(run(values, own, "abundance")) for own in predictors])
    alone, with_noise, with_ocean = np.mean(losses, axis=0)
    assert with_noise < 1.01 * alone and with_ocean < 0.85 * alone


def simulate_ages(rng, years):
    broods = np.exp(10 + rng.normal(0, 0.9, years + 5))
    shares = {3: 0.1, 4: 0.5, 5: 0.4}
    return {
        age: share * broods[5 - age :][:years] * rng.lognormal(0, 0.2, years) for age, share in shares.items()
    }


def test_siblings_see_a_brood_coming_and_their_ages_add_up():
    ages = simulate_ages(np.random.default_rng(4), 35)
    totals = list(sum(ages.values()))
    with_ages = run(totals, variable="abundance", ages=ages)
    assert loss(with_ages) < 0.7 * loss(run(totals, variable="abundance"))
    total = with_ages["forecasts"].filter(model="siblings_by_age")["forecast"].item()
    assert with_ages["ages"]["age"].to_list() == [3, 4, 5] and with_ages["ages"]["forecast"].sum() == approx(
        total, rel=0.15
    )


def test_ages_that_stop_before_the_totals_do_are_not_used():
    ages = simulate_ages(np.random.default_rng(4), 20)
    totals = [*sum(ages.values()), 300, 200]
    with_ages, without = recommended(totals, ages=ages), recommended(totals)
    assert [with_ages[level] for level in LEVELS] == [without[level] for level in LEVELS]
    assert run(totals, variable="abundance", ages=ages)["ages"].is_empty()


def test_later_ages_and_spawners_change_no_earlier_hindcast():
    rng = np.random.default_rng(5)
    ages, spawners = simulate_ages(rng, 20), rng.lognormal(9, 0.5, 20)

    def hindcasts(factor, **more):
        later = np.where(np.arange(20) < 12, 1, factor)
        own = {age: returns * later for age, returns in ages.items()}
        made = run(
            list(sum(own.values())),
            variable="abundance",
            ages=own | more.get("new", {}),
            spawners=spawners * later,
        )
        return made["hindcasts"].filter(pl.col("return_year") <= 2012).drop("observed", "quantile_score")

    assert "siblings_by_age" in hindcasts(1)["model"]
    assert_frame_equal(hindcasts(1), hindcasts(7, new={6: [None] * 12 + [500] * 8}), rel_tol=1e-7)


@pytest.mark.parametrize(
    ("values", "generation", "expected"),
    [
        ([800_000, 30_000, 2000, 1500, 830_000, 33_000, 2100, 1400, 790_000, 29_000, 1900, 1600], 4, 800_000),
        ([5000, 200_000, 5500, 210_000, 4800, 190_000] * 2 + [5100], 2, 200_000),
        ([90_000, 0, 110_000, 0, 100_000, 0], 2, 100_000),
    ],
)
def test_a_cycle_is_forecast_for_its_own_year(values, generation, expected):
    assert recommended(values, generation=generation)["forecast"] == approx(expected, rel=0.15)


def test_three_years_give_a_sane_interval_and_a_caution():
    made = recommended([1000, 3000, 800])
    assert (
        made["forecast"] / 10 < made["q05"] < made["q95"] < made["forecast"] * 10
        and "little evidence" in made["note"]
    )


def test_a_vanished_run_is_forecast_near_zero():
    made = recommended([900, 1000, 950] + [0] * 5)
    assert made["forecast"] < 1 < made["q95"] < 950 and "5 returns were zero" in made["note"]


def test_smolts_unlike_any_before_are_doubted_and_none_at_all_are_not_believed():
    smolts = list(np.random.default_rng(6).lognormal(11, 0.6, 20))
    returns = [0.05 * count for count in smolts]

    def after(latest):
        return recommended(returns, predictor={"smolts": [*smolts, latest]})

    assert after(smolts[0])["note"] is None and "far outside its record" in after(5e6)["note"]
    assert after(0)["forecast"] == approx(after(None)["forecast"]) and "no count" in after(0)["note"]


def test_a_slip_in_a_covariate_is_doubted_and_not_followed_far():
    warmth = np.random.default_rng(7).normal(10, 0.5, 30)

    def after(latest):
        return recommended(list(np.exp(warmth)), predictor={"covariate: sst": [*warmth, latest]})

    assert "covariate: sst, 19.5, is far outside its record" in after(19.5)["note"]
    assert after(19.5)["forecast"] == approx(after(195)["forecast"]) and after(10.2)["note"] is None


def test_a_lone_zero_is_taken_for_a_missed_count_and_said_to_be():
    made = recommended([1000] * 8 + [0])
    assert made["forecast"] == approx(1000) and "last return was zero" in made["note"]


@settings(max_examples=40)
@given(strategies.lists(strategies.sampled_from([0, 0, None, 0.2, 40, 1e7, 1e12]), min_size=1, max_size=7))
def test_quantiles_are_in_order_and_bounded_whatever_the_zeros_and_gaps(values):
    made = run([0, 0, *values], variable="abundance")
    for table in ("forecasts", "hindcasts"):
        assert not (np.diff(made[table].select(*LEVELS).to_numpy()) < 0).any()
        assert not (made[table]["q99"].to_numpy() > 1e10).any()


def test_one_bad_year_does_not_throw_the_forecast_and_a_wild_model_has_no_weight():
    values = [500, 400, 600, 450, 550, 2, 300]
    wild = run(values, variable="abundance")["forecasts"].filter(model="RAT3").row(0, named=True)
    assert 100 < recommended(values)["forecast"] < 1000
    assert wild["ensemble_weight"] == 0 and "far outside the record" in wild["note"]


def test_a_steady_rise_is_inside_the_interval_and_the_papers_models_own_their_bias():
    values = [100 * 2**t for t in range(8)]
    made = recommended(values)
    assert made["q05"] < 25_600 < made["q95"]
    assert "steady bias" in run(values, variable="abundance")["forecasts"].filter(model="3YRA")["note"].item()
