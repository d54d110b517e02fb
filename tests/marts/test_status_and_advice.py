"""Where status limits the advice, and where a fit's benchmarks do not serve either."""

import numpy as np
from pytest import approx
from tests.cases import given, table, yearly

COUNTS = "unit, return_year, spawners, exploitation_rate"
ABOUT_5000 = [4000, 6000, 5000, 5000, 5000, 5000]
ABOUT_500 = [spawners / 10 for spawners in ABOUT_5000]


def advice(site, unit):
    return site.row("select exploitation_rate, limited_by from marts.harvest_advice where unit = ?", unit)


def schedule(site, unit):
    return site.rows("select run_size, exploitation_rate from marts.harvest_schedule where unit = ?", unit)


@given(
    escapement=table(
        COUNTS,
        yearly("Small and whole", 2010, ABOUT_500, 0.5)
        + yearly("Small population", 2010, ABOUT_500, 0.5)
        + yearly("Small with a gap", 2009, [*ABOUT_500[:5], None, 500], 0.5),
    ),
    units="""
        unit, lower, upper, abundance_type
        Small and whole, 50, 100
        Small population, 50, 100, population
        Small with a gap, 50, 100
    """,
)
def test_a_red_unit_is_held_to_a_tenth_even_when_a_count_is_missed(built):
    assert advice(built, "Small and whole") == advice(built, "Small with a gap") == (0.1, "red_status")
    assert max(rate for _, rate in schedule(built, "Small and whole")) == 0.1
    assert advice(built, "Small population")[0] > 0.5


@given(
    escapement=table(
        COUNTS, yearly("Known whole", 2010, ABOUT_5000, 0.5) + yearly("Assumed whole", 2010, ABOUT_5000, 0.5)
    ),
    units="""
        unit, lower, upper, abundance_type
        Known whole, 50, 100, absolute
        Assumed whole, 50, 100
    """,
)
def test_a_unit_that_is_known_to_be_whole_is_not_fished_down_to_1500(built):
    q25 = built.value("select q25 from marts.forecasts where series = 'Known whole' and is_recommended")
    assert advice(built, "Known whole") == (np.floor(100 - 100 * 1500 / q25) / 100, "too_few_spawners")
    assert "leaves about" in built.value("select note from marts.harvest_advice where unit = 'Assumed whole'")
    for run, rate in schedule(built, "Known whole"):
        assert rate == approx(min(np.clip(1 - 1500 / run, 0.1, 0.8), 1 - 100 / run))


@given(
    escapement=table(
        COUNTS,
        yearly("Treaty member", 2010, ABOUT_5000, 0.5)
        + yearly("Free member", 2010, ABOUT_5000, 0.5)
        + yearly("Red member", 2010, ABOUT_500, 0.5),
    ),
    units="""
        unit, lower, upper
        With a treaty, 100, 200
        With a red, 100, 200
    """,
    harvest_caps="""
        unit, max_exploitation_rate
        Treaty member, 0.3
    """,
    unit_groups="""
        unit_group, unit
        With a treaty, Treaty member
        With a treaty, Free member
        With a red, With a treaty
        With a red, Red member
    """,
)
def test_a_group_keeps_within_its_members_caps(built):
    assert advice(built, "With a treaty") == (0.3, "member_cap")
    assert advice(built, "With a red") == (0.1, "member_cap")
    assert "Red member" in built.value("select note from marts.harvest_advice where unit = 'With a red'")


@given(
    escapement=table(COUNTS, yearly("In season", 2010, ABOUT_5000, 0.5)),
    units="""
        unit, lower, upper
        In season, 2000, 6000
    """,
    harvest_caps="""
        unit, from_abundance, max_exploitation_rate
        In season, 0, 0.2
        In season, 12000, 0.9
    """,
)
def test_the_schedule_takes_what_is_over_the_target_within_the_tier_of_each_run(built):
    rows = schedule(built, "In season")
    assert {6000, 12_000} < {run for run, _ in rows}
    for run, rate in rows:
        assert rate == approx(np.clip(1 - 6000 / run, 0, 0.8 if run >= 12_000 else 0.2))


# Every brood gives four recruits a spawner, with no sign of crowding.
UNCROWDED = [2000, 4000, 1500, 3000] * 6
RATES = [1 - UNCROWDED[year] / (4 * UNCROWDED[year - 3]) for year in range(24)]


@given(
    escapement=table(
        COUNTS,
        [
            (unit, 1992 + year, UNCROWDED[year], RATES[year])
            for unit in ("Never reached", "Fitted regardless", "Own benchmarks")
            for year in range(24)
        ],
    ),
    units="""
        unit, abundance_type, benchmark_method, lower, upper
        Never reached, population
        Own benchmarks, population, , 500, 1000
        Fitted regardless, population, fitted
    """,
)
def test_status_does_not_rest_on_an_sgen_that_no_generation_has_reached(built):
    latest = "select status, benchmark_source, sgen > generation_mean from marts.unit_summary where unit = ?"
    assert built.row(latest, "Fitted regardless") == ("red", "fitted", True)
    assert built.row(latest, "Never reached") == ("amber", "none", True)
    assert "sgen_beyond_record" in built.codes("Never reached")
    rate, umsy = built.row("select advised_rate, umsy from marts.unit_summary where unit = 'Never reached'")
    assert 0.1 < rate <= umsy
    lower = built.value(
        "select distinct lower_benchmark from marts.harvest_record where unit = 'Never reached'"
    )
    assert lower == approx(np.quantile(UNCROWDED, 0.25))
    target = "select distinct spawner_target from marts.harvest_schedule where unit = 'Own benchmarks'"
    assert built.value(target) == 1000


@given(
    escapement=table(
        "unit, year, spawners",
        yearly("One weak line", 2004, [5000, 4800, 100] * 4)
        + yearly("One strong line", 2004, [5000, 480, 100] * 4),
    )
)
def test_one_weak_line_is_no_cycle(built):
    assert "taken_as_cyclic" in built.codes("One strong line") - built.codes("One weak line")


@given(
    abundance=table(
        "unit, return_year, abundance",
        yearly("Doubling", 2008, 100 * 2 ** np.arange(8))
        + yearly("One stand-in", 2008, [3000, 3500, 2800, 0.01, 3300, 2900, 3600, 3100]),
    )
)
def test_a_forecast_says_what_its_own_past_has_against_it(built):
    note = "select forecast_note from marts.unit_summary where unit = ?"
    assert "last 5 forecasts were all too low" in built.value(note, "Doubling")
    assert "wide because of one return, of 0.01 in 2011" in built.value(note, "One stand-in")
