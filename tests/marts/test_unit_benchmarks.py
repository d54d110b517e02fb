"""Fits of made-up brood tables with known answers, and the status that follows from them."""

import numpy as np
from pytest import approx
from scipy.special import lambertw
from tests.cases import given, table, yearly

BROOD_TABLE = "unit, brood_year, spawners, recruits"


def broods(unit, spawners, recruits):
    return [(unit, year, *pair) for year, pair in enumerate(zip(spawners, recruits, strict=True), 1970)]


ALPHA, PEAK_RECRUITS = 5.0, 60_000
B = ALPHA / (np.e * PEAK_RECRUITS)


def ricker_broods(unit):
    rng = np.random.default_rng(7)
    spawners = rng.lognormal(9.8, 0.8, 40)
    recruits = ALPHA * spawners * np.exp(-B * spawners) * rng.lognormal(0, 0.35, 40)
    return broods(unit, spawners, recruits)


KNOWN_RICKER = given(spawner_recruit=table(BROOD_TABLE, ricker_broods("Known Ricker")))


@KNOWN_RICKER
def test_unit_benchmarks_cover_those_of_the_true_curve(built):
    umsy = 1 - lambertw(np.e / ALPHA).real
    truth = {"umsy": umsy, "smsy": umsy / B, "sgen": -lambertw(-umsy / ALPHA).real / B}
    fitted = built.rows(
        "select benchmark, q025, q50, q975 from marts.benchmarks where unit = 'Known Ricker' and is_default"
    )
    assert len(fitted) == 3
    for name, low, median, high in fitted:
        assert low < truth[name] < high
        assert median == approx(truth[name], rel=0.2)
    assert "Productivity has" not in built.warnings("Known Ricker")


@KNOWN_RICKER
def test_colour_probabilities_are_shares_of_the_default_fits_draws(built):
    draws = str(built.root / "parquet" / "unit_draws.parquet")
    shares = built.rows(
        """select any_value(p_green), count(*) filter (generation_mean >= 1.1 * 0.8 * smsy(curve, alpha, beta))
            / count(smsy(curve, alpha, beta))
        from marts.status join read_parquet(?) using (unit)
        where unit = 'Known Ricker' and curve = 'ricker' and generation_mean > 10000
        group by return_year""",
        draws,
    )
    published, recomputed = np.transpose(shares)
    assert published == approx(recomputed)
    assert any(0.1 < share < 0.9 for share in published)


@KNOWN_RICKER
def test_fitted_confidence_is_high_only_if_the_colour_is_likely_and_every_curve_gives_it(built):
    # This holds of every viable unit, so those of other cases are checked too.
    verdicts = built.rows(
        """with curves as (
            pivot (from marts.benchmarks where scenario = 'historical' and is_converged)
            on benchmark using max(q50) group by unit, curve
        )
        select
            any_value(confidence), any_value(reason),
            any_value(case status when 'red' then p_red when 'amber' then p_amber else p_green end) >= 0.8
            and bool_and(status = case when generation_mean < sgen then 'red' when generation_mean >= 0.88 * smsy then 'green' else 'amber' end)
        from marts.status join curves using (unit)
        where benchmark_source = 'fitted' and generation_mean >= 10000
            and unit not in (select unit from marts.benchmarks where is_default and p_not_viable > 0.5)
        group by unit, return_year"""
    )
    assert "high" in {confidence for confidence, _, _ in verdicts}
    doubtful = [(confidence, reason) for confidence, reason, is_sure in verdicts if not is_sure]
    assert doubtful
    for confidence, reason in doubtful:
        assert confidence != "high"
        assert "The chance of" in reason or "curve gives" in reason


def hockey_stick_broods(unit, last_ten_years=1.0):
    """24 broods that level off at 60,000 recruits. The last ten may fall to a share of that."""
    rng = np.random.default_rng(11)
    spawners = rng.lognormal(10, 0.7, 24)
    recruits = np.minimum(3.3 * spawners, 60_000) * rng.lognormal(0, 0.3, 24)
    recruits[-10:] *= last_ten_years
    return broods(unit, spawners, recruits)


@given(
    spawner_recruit=table(
        BROOD_TABLE,
        hockey_stick_broods("No habitat")
        + hockey_stick_broods("One creek")
        + hockey_stick_broods("Mapped whole"),
    ),
    # Far too little habitat for those recruits, and about the right amount.
    habitat=table(
        "unit, stream, km",
        [("One creek", "Trickle", 5)] + [("Mapped whole", f"Fork {n}", 60) for n in range(9)],
    ),
)
def test_habitat_sets_the_default_only_where_it_agrees_with_the_counts(built):
    default = "select curve, capacity_prior, prior_capacity_log_sd > capacity_cv from marts.unit_fits where unit = ? and is_default"
    assert built.row(default, "Mapped whole") == ("logistic_hockey_stick", "habitat_goals", True)
    assert built.row(default, "One creek") == built.row(default, "No habitat") == ("ricker", "weak", False)

    verdict = "select status, lower_benchmark, reason from marts.status where unit = ? and is_latest"
    status, lower, reason = built.row(verdict, "One creek")
    bare_status, bare_lower, _ = built.row(verdict, "No habitat")
    assert (status, lower) == (bare_status, approx(bare_lower, rel=0.03))
    assert "conflicts with the counts" in reason
    for unit in ("No habitat", "One creek", "Mapped whole"):
        assert "Productivity has" not in built.warnings(unit)


@given(spawner_recruit=table(BROOD_TABLE, hockey_stick_broods("Collapsed", last_ten_years=0.2)))
def test_a_collapse_shows_in_recent_productivity_and_leaves_status_its_long_term_benchmarks(built):
    path = dict(built.rows("select brood_year, q50 from marts.productivity where unit = 'Collapsed'"))
    assert path[1993] < path[1975] / 3
    medians = "select scenario, q50 from marts.benchmarks where unit = 'Collapsed' and curve = 'ricker' and benchmark = ?"
    umsy = dict(built.rows(medians, "umsy"))
    assert umsy["recent_productivity"] < umsy["historical"] - 0.2
    lower = built.value("select lower_benchmark from marts.status where unit = 'Collapsed' and is_latest")
    assert lower == dict(built.rows(medians, "sgen"))["historical"]
    assert built.warnings("Collapsed").count("Productivity has") == 1
    best = "select model from marts.productivity_skill where unit = 'Collapsed' and is_best"
    assert built.value(best) != "fixed"


@given(
    spawner_recruit="""
        unit, brood_year, spawners, recruits
        Doomed, 1980, 11700, 5000
        Doomed, 1981, 30600, 14000
        Doomed, 1982, 63100, 22100
        Doomed, 1983, 16000, 9200
        Doomed, 1984, 13100, 5700
        Doomed, 1985, 23000, 6000
        Doomed, 1986, 20000, 5800
        Doomed, 1987, 10100, 5400
        Doomed, 1988, 28100, 13200
        Doomed, 1989, 92400, 19000
        Doomed, 1990, 16700, 10700
        Doomed, 1991, 17300, 8500
        Doomed, 1992, 9800, 6300
        Doomed, 1993, 25300, 8800
        Doomed, 1994, 8700, 3100
        Doomed, 1995, 9400, 2500
        Doomed, 1996, 52200, 50700
        Doomed, 1997, 10700, 4000
        Doomed, 1998, 44800, 31300
        Doomed, 1999, 63100, 20100
    """
)
def test_a_unit_that_cannot_replace_itself_has_its_draws_counted_and_is_red(built):
    assert built.value("select min(p_not_viable) from marts.benchmarks where unit = 'Doomed'") > 0.8
    assert built.value("select status from marts.status where unit = 'Doomed' and is_latest") == "red"
    assert "Productivity has" not in built.warnings("Doomed")


@given(
    spawner_recruit="""
        unit, brood_year, spawners, recruits
        Half Back, 2009, 500, 1000
        Half Back, 2010, 500, 1000
        Half Back, 2011, 500, 400
    """,
    returns_by_age="""
        unit, return_year, age, returns
        Half Back, 2013, 4, 400
        Half Back, 2014, 4, 400
        Half Back, 2014, 5, 600
        Half Back, 2015, 4, 400
        Half Back, 2015, 5, 600
    """,
)
def test_a_total_that_is_only_the_ages_so_far_is_not_fitted(built):
    usable = "select brood_year from marts.brood_table where unit = 'Half Back' and left_out_reason is null"
    assert built.rows(usable) == [(2009,), (2010,)]


@given(
    escapement=table(
        "unit, return_year, spawners, exploitation_rate",
        [
            row
            for unit in ("Usual ages", "One age")
            for row in yearly(unit, 2000, [9000, 14_000, 6000, 11_000] * 4, 0.4)
        ],
    ),
    age_proportions="""
        unit, age, proportion
        Usual ages, 3, 0.4
        Usual ages, 4, 0.6
        One age, 3, 1
    """,
)
def test_a_fit_that_rests_on_the_usual_ages_has_a_caution(built):
    assert "broods_by_usual_ages" in built.codes("Usual ages") - built.codes("One age")


# Each brood gives 20,000: 15%, 45% and 40% at ages 3 to 5. The last two totals are of the ages that are back.
RUNNING_TABLE = [(2010, 20_000), (2011, 10_500), (2012, 2000), (2013, None), (2014, None), (2015, None)]


@given(
    spawner_recruit=table(
        "unit, brood_year, recruits, spawners",
        [(unit, *row, 10_000) for unit in ("Running, with rates", "Running, alone") for row in RUNNING_TABLE],
    ),
    escapement=table(
        "unit, year, spawners, exploitation_rate", yearly("Running, with rates", 2010, [10_000] * 6, 0.5)
    ),
    age_proportions=table(
        "unit, age, proportion",
        [
            (unit, *age)
            for unit in ("Running, with rates", "Running, alone")
            for age in [(3, 0.15), (4, 0.45), (5, 0.4)]
        ],
    ),
)
def test_a_users_total_of_a_brood_that_is_still_at_sea_is_not_fitted(built):
    fitted = "select brood_year from marts.brood_table where unit = ? and left_out_reason is null"
    assert built.rows(fitted, "Running, with rates") == built.rows(fitted, "Running, alone") == [(2010,)]


@given(
    spawner_recruit=table(
        "unit, brood_year, recruits, spawners",
        yearly("Old table", 2000, [20_000, None, None, None, None, None], 10_000)
        + yearly("Trimmed table", 2006, [20_000, 20_000, 20_000, None], 10_000),
    ),
    escapement=table(
        "unit, year, spawners, exploitation_rate", yearly("Old table", 2000, [10_000] * 12, 0.5)
    ),
    age_proportions=table(
        "unit, age, proportion",
        [(unit, age, 0.5) for unit in ("Old table", "Trimmed table") for age in (4, 5)],
    ),
)
def test_whole_broods_are_fitted_wherever_a_brood_table_ends(built):
    fitted = "select list(brood_year) from marts.brood_table where unit = ? and left_out_reason is null"
    assert built.value(fitted, "Old table") == [2000, 2001, 2002, 2003, 2004, 2005, 2006]
    assert built.value(fitted, "Trimmed table") == [2006, 2007, 2008]
    assert "age_proportions_unused" not in built.codes("Trimmed table")


@given(
    spawner_recruit=table(
        "unit, brood_year, recruits, spawners, species",
        yearly("Unaged chum", 2010, [20_000, 13_000, 2000, None, None, None], 10_000, "chum")
        + yearly("Unaged coho", 2010, [20_000, 13_000, 2000, None, None, None], 10_000, "coho"),
    )
)
def test_a_table_with_no_ages_waits_for_those_of_its_species(built):
    fitted = "select list(brood_year) from marts.brood_table where unit = ? and left_out_reason is null"
    assert built.value(fitted, "Unaged chum") == [2010]
    assert built.value(fitted, "Unaged coho") == [2010, 2011, 2012]
