"""Tables that give the same quantity, exclusions and species, with answers worked by hand."""

import csv
import re

import numpy as np
import pytest
from pytest import approx
from tests.cases import given, table, yearly
from tests.workspaces import CHECKOUT


def test_the_manual_lists_the_sources_in_their_order_of_precedence():
    ranks = csv.DictReader((CHECKOUT / "seeds/defaults/precedence.csv").read_text().splitlines())
    page = (CHECKOUT / "docs/combining.md").read_text(encoding="utf-8")
    table = page[page.index("| Quantity") :].partition("\n\n")[0]
    listed = re.findall(r"\(`(\w+)`\)", table)
    not_listed = ("stock_exploitation", "natural_spawners")
    assert listed == [row["basis"] for row in ranks if row["quantity"] not in not_listed]


DOUBTED = given(
    escapement="""
        unit, return_year, spawners, exploitation_rate, marine_survival, excluded, reason
        Doubted, 2010, 1000, 0.5, 0.05
        Doubted, 2013, 900, 0.5, 0.001, yes, Flood
    """,
    abundance="""
        unit, return_year, abundance, excluded, reason
        Doubted, 2010, , yes, Flood
        Doubted, 2013, 4000
    """,
)


@DOUBTED
def test_an_excluded_rows_survival_is_not_used(built):
    brood = "select recruits, smolts from marts.brood_table where unit = 'Doubted' and brood_year = 2010"
    assert built.row(brood) == (4000, None)


@DOUBTED
def test_an_exclusion_holds_over_an_abundance_from_escapement(built):
    year = "select abundance, basis, left_out_reason from marts.abundance where unit = 'Doubted' and return_year = 2010"
    assert built.row(year) == (2000, "escapement", "Flood")


@given(
    cwt_returns="""
        stock, brood_year, released, adults
        Shed, 2010, 1000, 30
        Shed, 2011, 1000, 31
        Shed, 2012, 1000, 32
    """,
    survival_rates="""
        stock, brood_year, marine_survival, excluded, reason
        Shed, 2011, 0.05
        Shed, 2012, , yes, Flood
    """,
)
def test_a_rate_outranks_tag_counts_and_an_exclusion_holds_over_them(built):
    rates = "select marine_survival, basis, left_out_reason from marts.marine_survival where stock = 'Shed'"
    assert built.rows(rates) == [
        (0.03, "tag_counts", None),
        (0.05, "own_rate", None),
        (0.032, "tag_counts", "Flood"),
    ]
    like_last_year = "select forecast from marts.forecasts where series = 'Shed' and model = 'LLY'"
    assert built.value(like_last_year) == approx(0.05)


@given(
    spawner_recruit="""
        unit, brood_year, spawners, recruits
        Two tables, 1990, 5000,
    """,
    escapement="""
        unit, return_year, spawners, er
        Two tables, 1990, , 0.5
    """,
)
def test_a_brood_tables_spawners_meet_an_exploitation_rate_given_apart(built):
    assert built.row("select spawners, catch from marts.escapement where unit = 'Two tables'") == (5000, 5000)


@given(
    abundance="""
        unit, return_year, abundance
        Sound, 2000, 1000
        Sound, 2001, 2000
    """,
    hatchery_returns="""
        unit, hatchery, return_year, total_return
        Sound, North, 2000, 100
        Sound, North, 2001, 100
        Sound, North, 2002, 300
        Sound, South, 2000, 100
        Sound, South, 2001, 100
        Sound, South, 2002, 150
    """,
)
def test_hatchery_returns_extend_abundance_by_their_mean_share(built):
    estimate = "select abundance, basis from marts.abundance where unit = 'Sound' and return_year = 2002"
    assert built.row(estimate) == (approx(450 / np.mean([200 / 1000, 200 / 2000])), "hatchery_returns")


PONDS = given(
    hatchery_returns="""
        unit, hatchery, return_year, total_return
        Ponds, Old, 2010, 100
        Ponds, Old, 2011, 200
        Ponds, Old, 2012, 300
        Ponds, Old, 2013, 400
        Ponds, New, 2012, 5
    """,
    abundance="""
        unit, return_year, abundance, excluded, reason
        Ponds, 2010, 1000
        Ponds, 2013, , yes, Rack out
        Wild, 2010, 500
        Wild, 2011, 500
        Wild, 2012, 500
    """,
    unit_groups="""
        unit_group, unit
        Region, Ponds
        Region, Wild
    """,
)


@PONDS
def test_a_new_hatchery_erases_no_estimate_and_estimates_reach_the_group(built):
    used = (
        "select return_year, abundance from marts.abundance where unit = 'Ponds' and left_out_reason is null"
    )
    assert dict(built.rows(used)) == approx({2010: 1000, 2011: 2000, 2012: 3000})
    region = built.rows("select abundance, is_infilled from marts.abundance where unit = 'Region'")
    assert region == [(1500, False), (approx(2500), True), (approx(3500), True)]


@PONDS
def test_an_exclusion_holds_over_a_hatchery_estimate(built):
    year = "select abundance, basis, left_out_reason from marts.abundance where unit = 'Ponds' and return_year = 2013"
    assert built.row(year) == (approx(4000), "hatchery_returns", "Rack out")


@PONDS
def test_hatchery_estimates_are_not_scored(built):
    assert built.rows("from marts.hindcasts where series = 'Ponds' and is_scored") == []


@given(
    escapement="""
        unit, return_year, spawners, exploitation_rate
        Outrun, 2010, 1000, 0.5
        Outrun, 2011, 5000
    """,
    hatchery_returns="""
        unit, hatchery, return_year, total_return
        Outrun, Small, 2010, 100
        Outrun, Small, 2011, 100
    """,
)
def test_a_hatchery_estimate_below_the_spawners_is_a_warning_like_any_other(built):
    assert "Abundance is below spawners" in built.warnings("Outrun")
    assert "abundance_below_spawners" in built.codes("Outrun")


@given(
    escapement=table(
        "unit, return_year, spawners, exploitation_rate, marine_survival",
        [("Mixed ages", 2000 + t, 1000 * (t + 1), 0.5, 0.1 / (t + 1)) for t in range(6)],
    ),
    age_proportions="""
        unit, age, proportion
        Mixed ages, 3, 0.75
        Mixed ages, 4, 0.25
    """,
)
def test_brood_table_gathers_each_age_from_its_own_return_year(built):
    broods = built.rows(
        "select recruits, smolts from marts.brood_table where unit = 'Mixed ages' order by brood_year"
    )
    assert broods[0] == approx((0.75 * 8000 + 0.25 * 10_000, 0.75 * 8000 / 0.025 + 0.25 * 10_000 / 0.02))
    assert [recruits is None for recruits, _ in broods] == [False, False, True, True, True, True]
    outcomes = "select distinct outcome from marts.unit_fits where unit = 'Mixed ages'"
    assert built.rows(outcomes) == [("too_few_years",)]


def indexed(species, age):
    rows = given(
        units=f"""
            unit, species, generation_years
            Old {species}, {species}, {age}
        """,
        escapement=f"""
            unit, return_year, spawners
            Old {species}, 2000, 1000
            Old {species}, {2000 + age}, 1000
        """,
        survival_rates=f"""
            stock, brood_year, marine_survival, exploitation_rate
            Tagged {species}, 1999, 0.01, 0.1
            Tagged {species}, 2000, 0.04, 0.75
            Tagged {species}, 2001, 0.02, 0.2
        """,
        index_stocks=f"""
            unit, stock, measures
            Old {species}, Tagged {species}, wild_survival
            Old {species}, Tagged {species}, exploitation
        """,
    )
    return pytest.param(species, marks=rows)


@pytest.mark.parametrize("species", [indexed("chinook", 4), indexed("steelhead", 5), indexed("sockeye", 6)])
def test_a_brood_takes_the_rates_of_its_indicators_same_brood(built, species):
    brood = "select recruits, smolts from marts.brood_table where unit = ? and brood_year = 2000"
    assert built.row(brood, f"Old {species}") == approx((4000, 100_000))


@given(
    units="""
        unit, species
        Trout, steelhead
    """,
    escapement="""
        unit, return_year, spawners
        Trout, 2010, 50
    """,
    stocks="""
        stock, species
        Silver tags, coho
    """,
    survival_rates=table(
        "stock, brood_year, exploitation_rate, marine_survival", yearly("Silver tags", 2004, [0.8] * 5, 0.03)
    ),
    index_stocks="""
        unit, stock, measures
        Trout, Silver tags, exploitation
    """,
)
def test_a_unit_takes_no_rates_from_a_stock_of_another_species(built):
    assert built.rows("select exploitation_rate from marts.escapement where unit = 'Trout'") == [(None,)]
    assert "Silver tags is coho and the unit is steelhead" in built.warnings("Trout")


@given(
    escapement="""
        unit, species, return_year, spawners
        King, Chinook, 2010, 50
    """
)
def test_a_species_beside_the_counts_is_the_units(built):
    facts = "select species, generation_years from marts.units where unit = 'King'"
    assert built.row(facts) == ("chinook", 4)
