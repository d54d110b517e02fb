import numpy as np
import pytest
from pytest import approx
from tests.own_data import SOCKEYE, STATUS_CASES

LATEST = "select {} from marts.status where unit = ? and is_latest"


@pytest.mark.parametrize("unit", STATUS_CASES)
def test_every_branch_of_rapid_status(own, unit):
    assert own.row(LATEST.format("status, confidence"), unit) == STATUS_CASES[unit][3:]


def test_metrics_of_a_known_decline(own):
    spawners = np.array(STATUS_CASES["large and crashing"][0])
    generation = np.exp(np.log(spawners[-3:]).mean())
    expected = (generation, 100 * generation / np.exp(np.log(spawners).mean()), 100 * (0.8**9 - 1))
    metrics = LATEST.format("generation_mean, long_trend_pct, change_pct")
    assert own.row(metrics, "large and crashing") == approx(expected)
    assert "steep decline" in own.value(LATEST.format("reason"), "large and crashing")


def test_a_zero_counts_as_one_fish(own):
    assert own.value(LATEST.format("generation_mean"), "zero") == approx(100)


def test_colour_probabilities_are_shares_of_the_default_fits_draws(own):
    draws = str(own.root / "parquet" / "unit_draws.parquet")
    shares = own.rows(
        """select any_value(p_green), avg((generation_mean >= 1.1 * 0.8 * smsy(curve, alpha, beta))::int)
        from marts.status join read_parquet(?) using (unit)
        where unit = 'Known Ricker' and curve = 'ricker' and generation_mean > 10000
        group by return_year""",
        draws,
    )
    published, recomputed = np.transpose(shares)
    assert published == approx(recomputed) and ((published > 0.1) & (published < 0.9)).any()


@pytest.mark.parametrize(("unit", "window"), [("Sockeye", 4), ("Unsmoothed", 1)])
def test_sockeye_trends_are_of_the_running_generation_mean_over_twelve_years(own, unit, window):
    logs = np.convolve(np.log(SOCKEYE), np.ones(window) / window, "valid")
    slope = np.polyfit(range(12), logs[-12:], 1)[0]
    expected = (100 * np.exp(logs[-4:].mean() - logs.mean()), 100 * np.expm1(11 * slope))
    assert own.row(LATEST.format("long_trend_pct, change_pct"), unit) == approx(expected)


def test_early_zeros_are_half_the_least_count_in_the_long_term_mean(own):
    assert own.value(LATEST.format("long_trend_pct"), "two early zeros") == approx(100 * 2 ** (2 / 16))
    assert own.value(LATEST.format("generation_mean"), "Zero unsurveyed") is None


def test_a_cyclic_unit_holds_its_dominant_year_against_its_benchmarks(own):
    assert own.row(LATEST.format("status, compared_spawners"), "Cyclic") == ("green", 900_000)
    assert own.value(LATEST.format("status"), "Undeclared") == "red"
    assert own.rows("select subject from marts.data_warnings where warning like '%`cyclic`%'") == [
        ("Undeclared",)
    ]


def test_a_pink_unit_is_one_line(own):
    assert own.row(LATEST.format("return_year, status"), "Odd pink") == (2028, "green")
    assert own.row(LATEST.format("generation_mean, long_trend_pct"), "Two pinks") == approx((200_000, 100))
    other = "select long_trend_pct from marts.status where unit = 'Two pinks' and return_year = 2029"
    assert own.value(other) == approx(50 * 2 ** (1 / 17))


def test_percentile_benchmarks_are_a_units_choice(own):
    shown = LATEST.format("benchmark_source, lower_benchmark, upper_benchmark, status, confidence")
    assert own.row(shown, "Ranked") == ("percentile", 16_000, 26_000, "green", "medium")
    assert own.value(LATEST.format("benchmark_source"), "Often none") == "none"


def test_limits_that_overrule_a_units_benchmarks_point_to_the_column(own):
    for unit, is_overruled in {
        "tiny over its benchmarks": True,
        "small and above": True,
        "tiny": False,
    }.items():
        assert ("abundance_type" in own.value(LATEST.format("reason"), unit)) == is_overruled


def test_a_stale_status_is_flagged(own):
    assert [own.value(LATEST.format("is_stale"), unit) for unit in ("Forgotten", "Ranked")] == [True, False]


def test_fitted_confidence_is_high_only_if_the_colour_is_likely_and_every_curve_gives_it(own):
    verdicts = own.rows(
        """with curves as (
            pivot (from marts.benchmarks where scenario = 'historical' and is_converged)
            on benchmark using max(q50) group by unit, curve
        )
        select
            any_value(confidence), any_value(reason),
            any_value(case status when 'red' then p_red when 'amber' then p_amber else p_green end) >= 0.8
            and bool_and(status = case when generation_mean < sgen then 'red' when generation_mean >= 0.88 * smsy then 'green' else 'amber' end)
        from marts.status join curves using (unit)
        where benchmark_source = 'fitted' and generation_mean >= 10000 and unit != 'Doomed' group by unit, return_year"""
    )
    doubtful = [(confidence, reason) for confidence, reason, is_sure in verdicts if not is_sure]
    assert doubtful and "high" in {confidence for confidence, *_ in verdicts}
    assert all(
        c != "high" and ("The chance of" in reason or "curve gives" in reason) for c, reason in doubtful
    )
