"""Rapid status from counts alone, or against benchmarks that a user gives."""

import numpy as np
import pytest
from pytest import approx
from tests.cases import LATEST_YEAR, given, table, yearly

LATEST = "select {} from marts.status where unit = ? and is_latest"


def counts(spawners_by_unit):
    """An escapement table, in which each unit's last year is the latest."""
    rows = []
    for unit, spawners in spawners_by_unit.items():
        rows += yearly(unit, LATEST_YEAR + 1 - len(spawners), spawners)
    return table("unit, return_year, spawners", rows)


def branch(unit, spawners, abundance_type, benchmarks, status, confidence):
    rows = given(
        escapement=counts({unit: spawners}),
        units=table(
            "unit, abundance_type, lower_benchmark, upper_benchmark", [(unit, abundance_type, *benchmarks)]
        ),
    )
    return pytest.param(unit, status, confidence, marks=rows, id=unit)


STEADY = [50_000] * 20
CRASHING = [20_000] * 20 + [400_000 * 0.8**t for t in range(10)]


@pytest.mark.parametrize(
    ("unit", "status", "confidence"),
    [
        branch("tiny", [1499] * 3, "absolute", (), "red", "high"),
        branch("tiny over its benchmarks", [1400] * 3, "absolute", (10, 20), "red", "high"),
        branch("at the floor", [1500] * 3, "absolute", (), None, None),
        branch("small and below", [4000] * 3, "absolute", (5000, 6000), "red", "high"),
        branch("small and above", [9000] * 3, "absolute", (2000, 3000), "amber", "high"),
        branch("small and fallen", STEADY + [5000] * 3, "absolute", (), "red", "medium"),
        branch("small and risen", [200] * 20 + [9000] * 3, "absolute", (), "amber", "medium"),
        branch("large and below", [20_000] * 3, "absolute", (20_001, 40_000), "red", "high"),
        branch("large at its lower", [20_000] * 3, "absolute", (20_000, 40_000), "amber", "high"),
        branch("large in the buffer", [43_999] * 3, "absolute", (20_000, 40_000), "amber", "high"),
        branch("large at the buffer", [44_000] * 3, "absolute", (20_000, 40_000), "green", "high"),
        branch("large and fallen", STEADY + [30_000] * 3, "absolute", (), "red", "medium"),
        branch("large and crashing", CRASHING, "absolute", (), "red", "medium"),
        branch("large and risen", STEADY + [200_000] * 3, "absolute", (), "green", "low"),
        branch("large and steady", STEADY, "absolute", (), "amber", "low"),
        branch("fourteen years", [50_000] * 14, "absolute", (), None, None),
        branch("low index", [100] * 3, "index", (10, 20), "green", "high"),
        branch("steady index", [100] * 15, "index", (), "amber", "low"),
        branch("gap", [*STEADY, None, 50_000], "absolute", (), None, None),
        branch("zero", [1000, 1000, 0], "absolute", (), "red", "high"),
        branch("two early zeros", [20_000, 0, 20_000, 0] + [20_000] * 12, "absolute", (), "amber", "low"),
        branch("barren index", [0] * 22, "index", (), "red", "high"),
        branch("index with one fish ever", [1] + [0] * 21, "index", (), "red", "high"),
        branch("creek", [500] * 3, "population", (50, 100), "green", "high"),
        branch("all missing", [None] * 3, "absolute", (), None, None),
        branch('=0 <b>"l\'Étang"</b>', [100] * 3, "absolute", (), "red", "high"),
    ],
)
def test_every_branch_of_rapid_status(built, unit, status, confidence):
    assert built.row(LATEST.format("status, confidence"), unit) == (status, confidence)


@given(escapement=counts({"Crashing": CRASHING}))
def test_metrics_of_a_known_decline(built):
    generation = np.exp(np.log(CRASHING[-3:]).mean())
    long_term = np.exp(np.log(CRASHING).mean())
    metrics = built.row(LATEST.format("generation_mean, long_trend_pct, change_pct"), "Crashing")
    assert metrics == approx((generation, 100 * generation / long_term, 100 * (0.8**9 - 1)))
    assert "steep decline" in built.value(LATEST.format("reason"), "Crashing")


@given(escapement=counts({"None seen": [1000, 1000, 0]}))
def test_a_zero_counts_as_one_fish(built):
    assert built.value(LATEST.format("generation_mean"), "None seen") == approx(100)


@given(escapement=counts({"Early zeros": [20_000, 0, 20_000, 0] + [20_000] * 12}))
def test_early_zeros_are_half_the_least_count_in_the_long_term_mean(built):
    assert built.value(LATEST.format("long_trend_pct"), "Early zeros") == approx(100 * 2 ** (2 / 16))


@given(
    escapement=counts({"Zero unsurveyed": [20_000, 20_000, 0]}),
    units="""
        unit, zero_counts
        Zero unsurveyed, unsurveyed
    """,
)
def test_a_zero_that_stands_for_no_survey_leaves_no_generation_mean(built):
    assert built.value(LATEST.format("generation_mean"), "Zero unsurveyed") is None


SOCKEYE = [round(90_000 * 0.95**t * (1.6, 1, 0.8, 0.7, 1.2)[t % 5]) for t in range(24)]


@given(
    escapement=counts({"Sockeye": SOCKEYE, "Unsmoothed": SOCKEYE}),
    units="""
        unit, species, smoothed_trends
        Sockeye, sockeye
        Unsmoothed, sockeye, neither
    """,
)
@pytest.mark.parametrize(("unit", "window"), [("Sockeye", 4), ("Unsmoothed", 1)])
def test_sockeye_trends_are_of_the_running_generation_mean_over_twelve_years(built, unit, window):
    logs = np.convolve(np.log(SOCKEYE), np.ones(window) / window, "valid")
    slope = np.polyfit(range(12), logs[-12:], 1)[0]
    expected = (100 * np.exp(logs[-4:].mean() - logs.mean()), 100 * np.expm1(11 * slope))
    assert built.row(LATEST.format("long_trend_pct, change_pct"), unit) == approx(expected)
    assert "`cyclic`" not in built.warnings(unit)


@given(
    escapement=counts(dict.fromkeys(["Cyclic", "Undeclared", "Denied"], (900_000, 30_000, 2000, 1500) * 3)),
    units="""
        unit, species, lower_benchmark, upper_benchmark, cyclic
        Cyclic, sockeye, 50000, 100000, yes
        Undeclared, sockeye, 50000, 100000
        Denied, sockeye, 50000, 100000, no
    """,
)
def test_a_cyclic_unit_holds_its_dominant_year_against_its_benchmarks(built):
    for unit in ("Cyclic", "Undeclared"):
        assert built.row(LATEST.format("status, compared_spawners"), unit) == ("green", 900_000)
    assert built.value(LATEST.format("status"), "Denied") == "red"
    assert "taken_as_cyclic" in built.codes("Undeclared") - built.codes("Cyclic")


@given(
    escapement=counts({"Even pink": [200_000, 0] * 4, "Two pinks": [20_000, 200_000] * 16 + [10_000]}),
    units="""
        unit, species, lower_benchmark, upper_benchmark
        Even pink, pink, 50000, 100000
        Two pinks, pink
    """,
)
def test_a_pink_unit_is_one_line(built):
    assert built.row(LATEST.format("return_year, status"), "Even pink") == (2014, "green")
    assert built.row(LATEST.format("generation_mean, long_trend_pct"), "Two pinks") == approx((200_000, 100))
    other = "select long_trend_pct from marts.status where unit = 'Two pinks' and return_year = 2015"
    assert built.value(other) == approx(50 * 2 ** (1 / 17))
    for unit in ("Even pink", "Two pinks"):
        assert "`cyclic`" not in built.warnings(unit)


@given(
    escapement=counts({"Ranked": range(11_000, 32_000, 1000), "Often none": [500] * 14 + [0] * 9}),
    units="""
        unit, benchmark_method
        Ranked, percentile
        Often none, percentile
    """,
)
def test_percentile_benchmarks_are_a_units_choice(built):
    shown = LATEST.format("benchmark_source, lower_benchmark, upper_benchmark, status, confidence")
    assert built.row(shown, "Ranked") == ("percentile", 16_000, 26_000, "green", "medium")
    assert built.value(LATEST.format("benchmark_source"), "Often none") == "none"


@given(
    escapement=counts(dict.fromkeys(["Held at red", "Red anyway", "Stated whole"], (1400,) * 3)),
    units="""
        unit, lower_benchmark, upper_benchmark, abundance_type
        Held at red, 10, 20
        Red anyway, 2000, 3000
        Stated whole, 10, 20, absolute
    """,
)
def test_a_unit_that_is_red_only_by_an_assumption_says_so(built):
    assumed = LATEST.format("status, is_red_by_assumption")
    assert built.row(assumed, "Held at red") == ("red", True)
    assert built.row(assumed, "Red anyway") == built.row(assumed, "Stated whole") == ("red", False)
    assert "assumed to be a whole conservation unit" in built.value(LATEST.format("reason"), "Held at red")
    assert built.warnings("data/").count("default_abundance_type,population") == 1


@given(escapement=counts({"Forgotten": [30_000] * 3 + [None] * 4, "Up to date": [30_000] * 7}))
def test_a_stale_status_is_flagged(built):
    assert built.value(LATEST.format("is_stale"), "Forgotten") is True
    assert built.value(LATEST.format("is_stale"), "Up to date") is False
