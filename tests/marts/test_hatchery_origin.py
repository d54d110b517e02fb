"""Natural-origin spawners, from the ways of giving them to the results that rest on them."""

from pytest import approx
from tests.cases import given, table, yearly


def origins(site, unit):
    columns = "spawners, hatchery_share, natural_spawners, is_share_filled"
    return site.rows(f"select {columns} from marts.escapement where unit = ?", unit)


@given(
    escapement="""
        unit, year, spawners, hatchery_share, wild_share, natural_spawners, hatchery_spawners
        Five Ways, 2010, 1000, 0.25
        Five Ways, 2011, 1000, , 0.75
        Five Ways, 2012, , , , 750, 250
        Five Ways, 2013, 1000, , , 750
        Five Ways, 2014, 1000, , , , 250
        Five Ways, 2015, , 0.25, , 750
    """
)
def test_shares_and_counts_of_each_origin_say_the_same(built):
    assert origins(built, "Five Ways") == [(1000, 0.25, 750, False)] * 6


@given(
    escapement="""
        unit, year, spawners, pHOS
        Seldom Sampled, 2010, 1000,
        Seldom Sampled, 2011, 1000, 0.2
        Seldom Sampled, 2012, 1000,
        Seldom Sampled, 2013, 1000, 0.6
        Seldom Sampled, 2014, 1000,
        No Hatchery, 2014, 1000,
    """
)
def test_a_year_with_no_share_takes_the_nearest_years_and_says_so(built):
    assert origins(built, "Seldom Sampled") == [
        (1000, 0.2, 800, True),
        (1000, 0.2, 800, False),
        (1000, approx(0.4), 600, True),
        (1000, 0.6, 400, False),
        (1000, 0.6, 400, True),
    ]
    assert "status_on_filled_share" in built.codes("Seldom Sampled")
    assert origins(built, "No Hatchery") == [(1000, None, 1000, False)]


@given(
    escapement={
        "by_origin.csv": """
            unit, year, origin, spawners
            Two Rows, 2012, wild, 300
            Two Rows, 2012, hatchery, 100
            Two Rows, 2013, wild, 600
            Two Rows, 2014, hatchery, 3100
        """
    }
)
def test_a_missing_origin_is_not_zero(built):
    assert origins(built, "Two Rows") == [
        (400, 0.25, 300, False),
        (800, 0.25, 600, True),
        (None, None, None, False),
    ]
    assert "only_hatchery_fish" in built.codes("Two Rows")


@given(
    escapement=table(
        "unit, year, spawners, exploitation_rate, hatchery_share",
        yearly("Mostly Strays", 2010, [20_000, 10_000, 20_000, 40_000, 20_000, 10_000], 0.5, 0.95),
    )
)
def test_all_spawners_are_parents_and_the_rest_is_of_natural_origin_fish(built):
    first_brood = "select spawners, recruits from marts.brood_table where unit = ? and brood_year = 2010"
    assert built.row(first_brood, "Mostly Strays") == (20_000, approx(40_000 * 0.05 / 0.5))
    status = "select status, generation_mean from marts.unit_summary where unit = 'Mostly Strays'"
    assert built.row(status) == ("red", approx(1000))
    catch = "select catch from marts.escapement where unit = 'Mostly Strays' and return_year = 2010"
    assert built.value(catch) == approx(1000)
    forecast = built.value("select forecast from marts.unit_summary where unit = 'Mostly Strays'")
    assert 1000 < forecast < 4000


@given(
    escapement="""
        unit, year, spawners, hatchery
        Releases, 2014, 7000, 250000
    """
)
def test_more_hatchery_fish_than_spawners_give_no_share(built):
    assert origins(built, "Releases") == [(7000, None, 7000, False)]


@given(
    escapement=table(
        "unit, year, spawners, hatchery_share, exploitation_rate, catch",
        yearly("Total Catch", 2013, [1000] * 3, 0.9, None, 900)
        + yearly("Natural Catch", 2013, [1000] * 3, 0.9, None, 100)
        + yearly("Total Run", 2013, [1000] * 3, 0.4, 0.5)
        + yearly("Natural Run", 2013, [1000] * 3, 0.4, 0.5),
    ),
    abundance=table(
        "unit, year, abundance",
        yearly("Total Run", 2013, [2000] * 3) + yearly("Natural Run", 2013, [1200] * 3),
    ),
)
def test_returns_that_seem_to_hold_hatchery_fish_are_told(built):
    for unit in ("Total Catch", "Total Run"):
        assert "returns_hold_hatchery_fish" in built.codes(unit)
    for unit in ("Natural Catch", "Natural Run"):
        assert built.codes(unit) & {"returns_hold_hatchery_fish", "abundance_below_spawners"} == set()
    rates = "select distinct exploitation_rate from marts.escapement where unit = 'Natural Catch'"
    assert built.value(rates) == approx(0.5)


@given(
    escapement=table(
        "unit, year, spawners, pHOS",
        yearly("Lately Sampled", 1996, [60_000] * 17) + yearly("Lately Sampled", 2013, [60_000] * 3, 0.8),
    )
)
def test_a_trend_that_rests_on_filled_shares_says_so(built):
    assert "status_on_filled_share" in built.codes("Lately Sampled")
