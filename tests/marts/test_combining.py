"""Tables that give the same quantity, exclusions, groups and species, with answers worked by hand."""

import csv
import re

import pytest
from pytest import approx
from tests.tangled_data import SEVERAL_AGES
from tests.workspaces import CHECKOUT


def by_year(site, mart, column, unit):
    used = f"select return_year, {column} from marts.{mart} where unit = ? and left_out_reason is null"
    return {year: value for year, value in site.rows(used, unit) if value is not None}


def test_the_manual_lists_the_sources_in_their_order_of_precedence():
    ranks = csv.DictReader((CHECKOUT / "seeds/defaults/precedence.csv").read_text().splitlines())
    page = (CHECKOUT / "docs/combining.md").read_text(encoding="utf-8")
    table = page[page.index("| Quantity") :].partition("\n\n")[0]
    listed = re.findall(r"\(`(\w+)`\)", table)
    assert listed == [row["basis"] for row in ranks if row["quantity"] != "stock_exploitation"]


def test_an_excluded_rows_survival_is_not_used(tangled):
    brood = "select recruits, smolts from marts.brood_table where unit = 'Doubted' and brood_year = 2010"
    assert tangled.row(brood) == (4000, None)


def test_an_exclusion_holds_whatever_the_source_beneath(tangled):
    abundance = (
        "select abundance, basis, left_out_reason from marts.abundance where unit = ? and return_year = ?"
    )
    assert tangled.row(abundance, "Doubted", 2010) == (2000, "escapement", "Flood")
    assert tangled.row(abundance, "Ponds", 2013) == (approx(4000), "hatchery_returns", "Rack out")
    rates = "select marine_survival, basis, left_out_reason from marts.marine_survival where stock = 'Shed'"
    assert tangled.rows(rates) == [
        (0.03, "tag_counts", None),
        (0.05, "own_rate", None),
        (0.032, "tag_counts", "Flood"),
    ]
    assert tangled.value(
        "select forecast from marts.forecasts where series = 'Shed' and model = 'LLY'"
    ) == approx(0.05)


def test_an_exclusion_that_matches_nothing_makes_no_row(tangled):
    assert tangled.value("select max(return_year) from marts.escapement where unit = 'Doubted'") == 2013


def test_a_group_takes_an_inner_groups_own_count_and_its_members_direct_abundance(tangled):
    assert by_year(tangled, "escapement", "spawners", "Coast") == {2010: 1280, 2011: 4080}
    assert by_year(tangled, "abundance", "abundance", "Coast") == approx({2010: 1650, 2011: 5100, 2012: 77})


def test_a_groups_exploitation_is_its_members_and_not_its_indexs(tangled):
    assert by_year(tangled, "escapement", "exploitation_rate", "Coast") == approx({2010: 0.2, 2011: 0.2})


def test_a_unit_that_is_in_a_group_twice_is_counted_once(tangled):
    assert by_year(tangled, "escapement", "spawners", "Twice")[2010] == 800 + 400 + 80


def test_an_unsurveyed_member_is_filled_in_if_enough_was_counted(tangled):
    years = tangled.rows(
        "select spawners, survey_coverage, is_infilled from marts.escapement where unit = 'Pair'"
    )
    filled = [(approx(n), approx(0.9), True) for n in (3000, 4000)]
    assert years == [(1000, 1, False), (2000, 1, False), *filled, (None, approx(0.1), False)]
    assert tangled.row(
        "select abundance, is_infilled from marts.abundance where unit = 'Pair' and return_year = 2013"
    ) == (approx(8000), True)
    assert by_year(tangled, "escapement", "spawners", "Strict") == {2010: 1000, 2011: 2000}
    assert by_year(tangled, "escapement", "spawners", "Hopeful") == {}


def test_a_new_hatchery_erases_no_estimate_and_estimates_reach_the_group(tangled):
    assert by_year(tangled, "abundance", "abundance", "Ponds") == approx({2010: 1000, 2011: 2000, 2012: 3000})
    region = tangled.rows("select abundance, is_infilled from marts.abundance where unit = 'Region'")
    assert region == [(1500, False), (approx(2500), True), (approx(3500), True)]


@pytest.mark.parametrize("species", SEVERAL_AGES)
def test_a_brood_takes_the_rates_of_its_indicators_same_brood(tangled, species):
    brood = "select recruits, smolts from marts.brood_table where unit = ? and brood_year = 2000"
    assert tangled.row(brood, f"Old {species}") == approx((4000, 100_000))


def test_species_do_not_mix(tangled):
    assert tangled.rows("select distinct streams from marts.regional_fits") == [(3,)]
    assert tangled.rows("from marts.habitat_goals where unit = 'Dog'") == []
    assert by_year(tangled, "escapement", "exploitation_rate", "Trout") == {}
    assert tangled.rows("select spawners, status, reason from marts.status where unit = 'All fish'") == [
        (850, None, "Its units differ in species.")
    ]


def test_fish_in_a_stream_with_no_goal_are_added_unexpanded(tangled):
    assert tangled.value("select spawners from marts.expanded_escapement where unit = 'Steep'") == approx(234)


def test_an_inner_group_with_no_total_still_gives_the_fish_that_were_counted(tangled):
    outer, flat = (by_year(tangled, "escapement", "spawners", unit) for unit in ("Outer", "Flat"))
    assert 2014 not in by_year(tangled, "escapement", "spawners", "Pair")
    assert outer[2014] == approx(flat[2014], rel=0.05) and outer[2014] > 3500


def test_a_stream_has_one_row_under_any_spelling(tangled):
    streams = (
        "select stream, spawners, left_out_reason from marts.stream_escapement where unit = 'SPELT (CO-2)'"
    )
    assert tangled.rows(streams) == [
        ("Big River", 600, None),
        ("FLOODED", 7, "Flood"),
        ("SIDE CREEK", 50, None),
    ]


def test_an_exclusion_with_no_length_holds_at_every_gradient_limit(tangled):
    assert tangled.rows("select left_out_reason from marts.habitat where stream = 'Dammed'") == [("Dam",)] * 2


def test_a_species_beside_the_counts_is_the_units(tangled):
    assert tangled.row("select species, generation_years from marts.units where unit = 'King'") == (
        "chinook",
        4,
    )


def test_a_groups_return_and_rate_take_in_a_whole_catch_and_a_direct_abundance(tangled):
    assert by_year(tangled, "abundance", "abundance", "Inlet") == approx({2010: 6000, 2011: 6000})
    assert by_year(tangled, "escapement", "exploitation_rate", "Inlet")[2011] == approx(4000 / 6000)


def test_a_hatchery_estimate_below_the_spawners_is_a_warning_like_any_other(tangled):
    warned = "select subject from marts.data_warnings where warning like ?"
    assert ("Outrun",) in tangled.rows(warned, "Abundance is below spawners%")
    assert tangled.rows(warned, "Something is in doubt%") == []
