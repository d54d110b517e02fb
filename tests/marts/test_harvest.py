"""Harvest advice for units that have benchmarks of their own, and for groups of them."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from tests.cases import given, table, yearly
from tests.workspaces import NEED_OWN_DATA

from fishway.sql.querying import named_queries

COUNTS = "unit, return_year, spawners, exploitation_rate"


def run_of_10_000(unit, last_year=2015):
    """Returns of about 10,000, half of them caught, in too few years for a fit."""
    return yearly(unit, last_year - 5, [4000, 6000, 5000, 4500, 5500, 5000], 0.5)


def advice(site, unit):
    return site.row("select exploitation_rate, limited_by from marts.harvest_advice where unit = ?", unit)


def cautions(site, unit):
    return site.value("select cautions from marts.harvest_advice where unit = ?", unit)


def log_return(site, unit):
    """The forecast's own distribution, rebuilt from two of its quantiles."""
    median, q95 = np.log(
        site.row("select forecast, q95 from marts.forecasts where series = ? and is_recommended", unit)
    )
    return stats.t(6, median, (q95 - median) / stats.t.ppf(0.95, 6))


TIGHT = given(
    escapement=table(COUNTS, run_of_10_000("Tight")),
    units="""
        unit, lower, upper
        Tight, 4000, 8000
    """,
)


@TIGHT
def test_with_fixed_benchmarks_the_chances_and_the_rate_have_closed_forms(built):
    run, rates = log_return(built, "Tight"), np.arange(91) / 100
    options = "select exploitation_rate, catch + spawners, p_below_lower, p_above_upper from marts.harvest_options where unit = 'Tight'"
    expected = [
        rates,
        np.full(91, np.exp(run.median())),
        run.cdf(np.log(4000 / (1 - rates))),
        run.sf(np.log(8000 / (1 - rates))),
    ]
    assert np.transpose(built.rows(options)) == approx(np.array(expected), abs=1e-4)
    highest = np.floor(100 - 100 * 4000 / np.exp(run.ppf(0.25))) / 100
    assert advice(built, "Tight") == (highest, "lower_benchmark")


@TIGHT
def test_the_record_holds_each_hindcast_against_the_rate_really_fished(built):
    year = "select exploitation_rate, p_below_lower, was_below_lower from marts.harvest_record where unit = 'Tight' and return_year = 2015"
    past = "select forecast, q95 from marts.hindcasts where series = 'Tight' and return_year = 2015 and was_recommended"
    median, q95 = np.log(built.row(past))
    chance = stats.t.cdf((np.log(4000 / 0.5) - median) / (q95 - median) * stats.t.ppf(0.95, 6), 6)
    assert built.row(year) == (0.5, approx(chance, abs=1e-4), False)


@given(
    escapement=table(COUNTS, run_of_10_000("Roomy")),
    units="""
        unit, lower, upper
        Roomy, 100, 200
    """,
)
def test_a_run_far_above_its_benchmark_gets_the_highest_rate_with_cautions(built):
    assert advice(built, "Roomy") == (0.9, "highest_option")
    assert "no fitted Umsy" in cautions(built, "Roomy")
    assert "fished at 50% at most" in cautions(built, "Roomy")
    assert "leaves about" in cautions(built, "Roomy")


@given(
    escapement=table(COUNTS, run_of_10_000("Shut")),
    units="""
        unit, lower, upper
        Shut, 30000, 60000
    """,
)
def test_a_run_below_its_benchmark_is_not_fished(built):
    assert advice(built, "Shut") == (0, "lower_benchmark")
    assert "Even with no fishing" in cautions(built, "Shut")


CAPPED = given(
    escapement=table(COUNTS, run_of_10_000("Capped")),
    units="""
        unit, lower, upper
        Capped, 100, 200
    """,
    harvest_caps="""
        unit, from_abundance, max_exploitation_rate
        Capped, 2000, 0.1
        Capped, 8000, 0.355
        Capped, 20000, 0.6
    """,
)


@CAPPED
def test_the_cap_of_the_forecasts_tier_limits_the_rate(built):
    assert advice(built, "Capped") == (0.35, "cap")
    assert "untried" not in cautions(built, "Capped")


@CAPPED
def test_tiers_have_the_forecasts_chances(built):
    below = log_return(built, "Capped").cdf(np.log([2000, 8000, 20_000]))
    tiers = built.rows("select probability, is_in_force from marts.harvest_tiers where unit = 'Capped'")
    assert [chance for chance, _ in tiers] == approx(np.diff([0, *below, 1]), abs=1e-4)
    assert [is_in_force for _, is_in_force in tiers] == [False, False, True, False]


@given(
    escapement=table(COUNTS, run_of_10_000("Goal")),
    units="""
        unit, lower, upper
        Goal, 100, 200
    """,
    harvest_caps="""
        unit, from_abundance, max_exploitation_rate, escapement_goal
        Goal, , 0.8, 6000
    """,
)
def test_only_the_fish_above_an_escapement_goal_are_caught(built):
    spare = 1 - 6000 / np.exp(log_return(built, "Goal").median())
    assert advice(built, "Goal") == (np.floor(100 * spare) / 100, "escapement_goal")


FISHERY = given(
    escapement=table(
        COUNTS, run_of_10_000("Strong") + run_of_10_000("Weak") + run_of_10_000("Old run", last_year=1995)
    ),
    units="""
        unit, lower, upper
        Strong, 100, 200
        Weak, 4000, 8000
        Old run, 100, 200
    """,
    unit_groups="""
        unit_group, unit
        Fishery, Strong
        Fishery, Weak
        Fishery, Old run
    """,
)


@FISHERY
def test_a_season_long_past_gets_no_advice(built):
    assert built.rows("from marts.harvest_advice where unit = 'Old run'") == []


@FISHERY
def test_a_group_adds_up_its_current_members_and_names_the_weakest(built):
    members = "select sum(catch), sum(p_below_lower) from marts.harvest_options where unit in ('Strong', 'Weak') and exploitation_rate = 0.6"
    catch, below_lower = built.row(members)
    group = """select catch, expected_members_below_lower, members, members_assessed, members_over_tolerance, weakest_unit
        from marts.group_harvest_options where unit_group = 'Fishery' and exploitation_rate = 0.6"""
    assert built.row(group) == (approx(catch), approx(below_lower), 3, 2, 1, "Weak")


@given(
    escapement=table(COUNTS, run_of_10_000("Limited") + run_of_10_000("Lagging")[:-1]),
    units="""
        unit, lower, upper
        Limited, 100, 200
        Lagging, 30000, 60000
        Uneven, 200, 400
    """,
    harvest_caps="""
        unit, from_abundance, max_exploitation_rate
        Limited, 8000, 0.355
    """,
    unit_groups="""
        unit_group, unit
        Uneven, Lagging
        Uneven, Limited
    """,
)
def test_a_group_tells_of_members_that_lag(built):
    group = "select distinct return_year, unassessed_units from marts.group_harvest_options where unit_group = 'Uneven'"
    assert built.rows(group) == [(2016, "Lagging")]
    note = built.value("select note from marts.harvest_advice where unit = 'Uneven'")
    assert "not known for 1 of its units" in note


@given(
    escapement=table("unit, return_year, spawners", yearly("Two scales", 2010, [200] * 6)),
    abundance=table("unit, return_year, abundance", yearly("Two scales", 2010, range(9000, 9006))),
    units="""
        unit, abundance_type, lower, upper
        Two scales, index, 100, 150
    """,
)
def test_an_index_is_not_held_against_an_abundance_from_elsewhere(built):
    assert built.rows("from marts.harvest_options where unit = 'Two scales'") == []
    (warning,) = built.warnings("Two scales", topic="harvest").splitlines()
    assert "its spawners are an index" in warning


@given(
    escapement=table(COUNTS, run_of_10_000("Queried")),
    units="""
        unit, lower, upper
        Queried, 4000, 8000
    """,
    unit_groups="""
        unit_group, unit
        Queried group, Queried
    """,
    issued_forecasts="""
        series, return_year, forecast
        Queried, 2015, 9000
    """,
)
@pytest.mark.parametrize("name", sorted(NEED_OWN_DATA))
def test_the_queries_that_need_a_current_season_answer(built, name):
    assert built.rows(named_queries()[name].read_text())
