"""What the reader makes of ages and species, as it reaches the marts."""

from tests.cases import given, table

BROODS = [
    ("Aged lake", "sockeye", 1990 + t, 1000 + 90 * t, 600 + 50 * (t % 4), 900 + 70 * (t % 3), 100)
    for t in range(14)
]
UNFINISHED = ("Aged lake", "sockeye", 2004, 1500, 700, None, None)


@given(spawner_recruit=table("unit, species, brood_year, spawners, 1.2, 1.3, 2.2", [*BROODS, UNFINISHED]))
def test_a_brood_table_by_age_feeds_both_the_fit_and_the_forecasts(built):
    recruits = built.value(
        "select list(recruits order by brood_year) from marts.brood_table where unit = 'Aged lake'"
    )
    assert [fish and round(fish) for fish in recruits] == [*(sum(brood[4:]) for brood in BROODS), None]
    assert built.value("select count(*) from marts.benchmarks where unit = 'Aged lake'") > 0
    season = built.value(
        "select return_year from marts.forecasts where series = 'Aged lake' and is_recommended"
    )
    assert season == 2009


@given(
    escapement="""
        unit, return_year, spawners
        A bay with no species, 2010, 800
    """
)
def test_an_assumed_species_is_said(built):
    note = built.value("select warning from marts.data_warnings where code = 'species_assumed'")
    assert "A bay with no species" in note and "coho is assumed" in note
