import numpy as np
import pytest
from pytest import approx
from scipy import stats
from tests.workspaces import NEED_OWN_DATA

from fishway.sql.querying import named_queries


def advice(site, unit):
    return site.row("select exploitation_rate, limited_by from marts.harvest_advice where unit = ?", unit)


def log_return(site, unit):
    """The forecast's own distribution, rebuilt from two of its quantiles."""
    median, q95 = np.log(
        site.row("select forecast, q95 from marts.forecasts where series = ? and is_recommended", unit)
    )
    return stats.t(6, median, (q95 - median) / stats.t.ppf(0.95, 6))


def test_with_fixed_benchmarks_the_chances_and_the_rate_have_closed_forms(tangled):
    run, rates = log_return(tangled, "Tight"), np.arange(91) / 100
    options = "select exploitation_rate, catch + spawners, p_below_lower, p_above_upper from marts.harvest_options where unit = 'Tight'"
    expected = [
        rates,
        np.full(91, np.exp(run.median())),
        run.cdf(np.log(4000 / (1 - rates))),
        run.sf(np.log(8000 / (1 - rates))),
    ]
    assert np.transpose(tangled.rows(options)) == approx(np.array(expected), abs=1e-4)
    assert advice(tangled, "Tight") == (
        np.floor(100 - 100 * 4000 / np.exp(run.ppf(0.25))) / 100,
        "lower_benchmark",
    )


def test_each_limit_binds_in_its_turn(tangled):
    assert advice(tangled, "Roomy") == (0.9, "highest_option")
    assert advice(tangled, "Shut") == (0, "lower_benchmark")
    assert advice(tangled, "Capped") == (0.35, "cap")
    spare = 1 - 6000 / np.exp(log_return(tangled, "Goal").median())
    assert advice(tangled, "Goal") == (np.floor(100 * spare) / 100, "escapement_goal")
    cautions = dict(tangled.rows("select unit, cautions from marts.harvest_advice"))
    assert "no fitted Umsy" in cautions["Roomy"] and "Even with no fishing" in cautions["Shut"]
    assert "fished at 50% at most" in cautions["Roomy"] and "leaves about" in cautions["Roomy"]
    assert "untried" not in cautions["Capped"] and "Old run" not in cautions


def test_tiers_have_the_forecasts_chances(tangled):
    below = log_return(tangled, "Capped").cdf(np.log([2000, 8000, 20_000]))
    tiers = tangled.rows("select probability, is_in_force from marts.harvest_tiers where unit = 'Capped'")
    assert [chance for chance, _ in tiers] == approx(np.diff([0, *below, 1]), abs=1e-4)
    assert [is_in_force for _, is_in_force in tiers] == [False, False, True, False]


def test_a_group_adds_up_its_current_members_and_names_the_weakest(tangled):
    members = "select sum(catch), sum(p_below_lower) from marts.harvest_options where unit in ('Roomy', 'Tight') and exploitation_rate = 0.6"
    group = """select catch, expected_members_below_lower, members, members_assessed, members_over_tolerance, weakest_unit
        from marts.group_harvest_options where unit_group = 'Fishery' and exploitation_rate = 0.6"""
    assert tangled.row(group) == (*map(approx, tangled.row(members)), 3, 2, 1, "Tight")


def test_a_group_tells_of_members_that_lag_or_are_red_or_capped(tangled):
    group = "select distinct return_year, unassessed_units from marts.group_harvest_options where unit_group = 'Uneven'"
    assert tangled.rows(group) == [(2016, "Lagging")]
    note = tangled.value("select note from marts.harvest_advice where unit = 'Uneven'")
    assert "red for 1 of its units" in note and "not known for 1 of its units" in note
    assert "would break the cap or goal of 1 of its units, such as Capped" in note


def test_a_members_count_reaches_its_group_before_its_rate_does(tangled):
    year = (
        "select abundance, is_infilled from marts.abundance where unit = 'Half rated' and return_year = 2014"
    )
    assert tangled.row(year) == (approx(7800 / 0.6), True)


def test_an_index_is_not_held_against_an_abundance_from_elsewhere(tangled):
    assert tangled.rows("from marts.harvest_options where unit = 'Two scales'") == []
    warning = "select warning from marts.data_warnings where subject = 'Two scales' and topic = 'harvest'"
    assert "its spawners are an index" in tangled.value(warning)


def test_fitted_advice_is_the_highest_rate_within_umsy_and_the_tolerance(tangled):
    rows = tangled.rows(
        """select advice.exploitation_rate, max(options.exploitation_rate) filter (
            options.p_below_lower <= 0.25 and options.exploitation_rate <= all (
                select q50 from marts.benchmarks as fits
                where fits.unit = advice.unit and benchmark = 'umsy' and (is_default or scenario = 'recent_productivity')
            ))
        from marts.harvest_advice as advice join marts.harvest_options as options using (unit)
        where umsy is not null group by unit, advice.exploitation_rate"""
    )
    assert any(advised for advised, _ in rows) and all(advised == (best or 0) for advised, best in rows)


def test_the_record_holds_each_hindcast_against_the_rate_really_fished(tangled):
    year = "select exploitation_rate, p_below_lower, was_below_lower from marts.harvest_record where unit = 'Tight' and return_year = 2015"
    past = "select forecast, q95 from marts.hindcasts where series = 'Tight' and return_year = 2015 and was_recommended"
    median, q95 = np.log(tangled.row(past))
    chance = stats.t.cdf((np.log(4000 / 0.5) - median) / (q95 - median) * stats.t.ppf(0.95, 6), 6)
    assert tangled.row(year) == (0.5, approx(chance, abs=1e-4), False)


@pytest.mark.parametrize("name", sorted(NEED_OWN_DATA))
def test_the_queries_that_need_a_current_season_answer(tangled, name):
    assert tangled.rows(named_queries()[name].read_text())
