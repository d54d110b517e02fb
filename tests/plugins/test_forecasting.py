import numpy as np
import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from pytest import approx
from scipy import stats
from tests.forecast_runs import run

from fishway_plugins.forecasting import scoring
from fishway_plugins.forecasting.history import LEVELS

rates = st.lists(
    st.none() | st.sampled_from([0.0, 0.5, 1.0]) | st.floats(0.001, 0.4), min_size=1, max_size=14
)


@settings(max_examples=40)
@given(rates, rates, rates, st.integers(0, 2**16), st.sampled_from(["state_space", "least_rmse"]))
def test_changing_later_years_changes_no_earlier_hindcast(past, one_future, another, seed, rule):
    rng = np.random.default_rng(seed)
    known = list(rng.integers(0, 50, len(past) + 1))

    def hindcasts(future):
        made = run(
            [*past, 0.2 if future is another else 0.3, *future],
            known + list(rng.integers(0, 50, 15)),
            rule=rule,
        )
        return (
            made["hindcasts"]
            .filter(pl.col("return_year") <= 2000 + len(past))
            .drop("observed", "quantile_score")
        )

    assert_frame_equal(hindcasts(one_future), hindcasts(another), rel_tol=1e-7)


@settings(max_examples=60)
@given(rates, st.lists(st.none() | st.integers(0, 3), min_size=15, max_size=15))
def test_any_series_gives_ordered_rates_or_a_reason(values, predictor):
    for row in run(values, predictor)["forecasts"].iter_rows(named=True):
        quantiles = [row[name] for name in LEVELS if row[name] is not None and not np.isnan(row[name])]
        assert len(quantiles) == len(LEVELS) or row["note"]
        assert quantiles == sorted(quantiles) and all(0 <= q <= 1 for q in quantiles)


def test_a_gap_is_not_averaged_across_and_a_zero_is_not_a_gap():
    forecasts = dict(
        run([100, 200, None, 400, 0], variable="abundance")["forecasts"].select("model", "forecast").rows()
    )
    assert forecasts["3YRA"] is None and forecasts["LLY"] == approx(50)


def test_a_regression_interval_matches_the_textbooks():
    rng = np.random.default_rng(1)
    x, y = rng.normal(size=11), rng.normal(8, 1, 10)
    line = stats.linregress(x[:10], y)
    spread = np.sqrt(line.stderr**2 * (np.var(x[:10]) * 10 * 1.1 + (x[10] - x[:10].mean()) ** 2))
    made = run(list(np.exp(y)), list(x), "abundance", ["covariate: x"])["forecasts"].filter(
        model="covariate: x"
    )
    assert np.log(made["q95"].item()) == approx(
        stats.t.ppf(0.95, 8, line.intercept + line.slope * x[10], spread)
    )


def test_salinity_is_refitted_when_both_series_are_there():
    salinity = np.linspace(27, 30, 9)
    made = run(list(1 / (1 + np.exp(20 - 0.7 * salinity[:8]))), list(salinity), "p_inside", ["salinity"])
    assert made["forecasts"].filter(model="salinity").select("a", "b").row(0) == approx((-20, 0.7))


def test_the_ensembles_intervals_cover_simulated_series():
    rng = np.random.default_rng(2)
    series = np.exp(9 + rng.normal(0, 0.25, (40, 30)).cumsum(axis=1) + rng.normal(0, 0.4, (40, 30)))
    skill = pl.concat(run(list(values), variable="abundance")["skill"] for values in series)
    coverage = (
        skill.filter(model="ensemble", scored_on="all_years").select("coverage_50", "coverage_90").mean()
    )
    assert coverage.row(0) == approx((0.5, 0.9), abs=0.05)


def test_infilled_years_are_not_scored():
    assert run([0.1, 0.2, 0.3, 0.2], scored=False)["skill"]["n"].max() == 0


def test_with_no_scored_year_the_ensemble_is_recommended_with_a_caution():
    best = run([0.1, 0.2, 0.3, 0.2] * 3, scored=False, rule="least_rmse")["forecasts"].filter(
        "is_recommended"
    )
    assert best.select("model", "note").row(0) == (
        "ensemble",
        "Recommended on little evidence. Years scored: 0.",
    )


def test_a_lucky_model_with_few_years_is_not_chosen():
    errors = {"steady": np.full(8, 2.0), "lucky": np.array([np.nan] * 6 + [0.1, 0.1])}
    assert scoring.choose(errors, min_years=5)[0] == "steady"
    assert scoring.choose(errors, min_years=2)[0] == "lucky"


def test_scores_of_a_worked_case():
    quantiles = np.array([[12.0] * 9, [16.0] * 9])
    scores = scoring.skill(quantiles, np.array([10.0, 20.0]), naive_error=6)
    expected = {
        "rmse": 10**0.5,
        "mad": 3,
        "bias": -1,
        "mape": 0.2,
        "mase": 0.5,
        "quantile_score": 1.5,
        "coverage_90": 0,
    }
    assert {name: scores[name] for name in expected} == approx(expected)


def test_the_papers_rule_recommends_the_least_rmse_on_common_years():
    made = run([0.01 * t for t in range(1, 15)], rule="least_rmse")
    common = made["skill"].filter(pl.col("scored_on") == "common_years", pl.col("model") != "state_space")
    assert made["forecasts"].filter("is_recommended")["model"].item() == common.sort("rmse")["model"][0]
