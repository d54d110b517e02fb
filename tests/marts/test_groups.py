"""Groups of units: what is added up, and what is filled in."""

from pytest import approx
from tests.cases import given


def by_year(site, mart, column, unit):
    used = f"select return_year, {column} from marts.{mart} where unit = ? and left_out_reason is null"
    return {year: value for year, value in site.rows(used, unit) if value is not None}


COAST = given(
    unit_groups="""
        unit_group, unit
        Coast, Basin
        Coast, Lone
        Basin, East
        Basin, West
    """,
    escapement="""
        unit, return_year, spawners, exploitation_rate, marine_survival
        East, 2010, 800, 0.2
        East, 2011, 800, 0.2
        West, 2010, 400, 0.2
        West, 2011, 400, 0.2
        Lone, 2010, 80, 0.2
        Lone, 2011, 80, 0.2
        Basin, 2011, 4000
        Coast, 2010, , , 0.04
    """,
    abundance="""
        unit, return_year, abundance
        Lone, 2010, 150
        Lone, 2012, 7
        Basin, 2012, 70
    """,
    survival_rates="""
        stock, brood_year, marine_survival, exploitation_rate
        Hard fished, 2007, 0.03, 0.8
        Hard fished, 2008, 0.03, 0.8
    """,
    index_stocks="""
        unit, stock, measures
        Coast, Hard fished, exploitation
    """,
)


@COAST
def test_a_group_takes_an_inner_groups_own_count_and_its_members_direct_abundance(built):
    assert by_year(built, "escapement", "spawners", "Coast") == {2010: 800 + 400 + 80, 2011: 4000 + 80}
    assert by_year(built, "abundance", "abundance", "Coast") == approx(
        {2010: (800 + 400) / 0.8 + 150, 2011: (4000 + 80) / 0.8, 2012: 70 + 7}
    )


@COAST
def test_a_groups_exploitation_is_its_members_and_not_its_indexs(built):
    assert by_year(built, "escapement", "exploitation_rate", "Coast") == approx({2010: 0.2, 2011: 0.2})


@given(
    unit_groups="""
        unit_group, unit
        Twice, Upriver
        Twice, Downriver
        Twice, Alder
        Upriver, Alder
        Upriver, Birch
        Downriver, Alder
        Downriver, Cedar
    """,
    escapement="""
        unit, return_year, spawners
        Alder, 2010, 800
        Birch, 2010, 400
        Cedar, 2010, 80
    """,
)
def test_a_unit_that_is_in_a_group_twice_is_counted_once(built):
    assert by_year(built, "escapement", "spawners", "Twice") == {2010: 800 + 400 + 80}


UNSURVEYED = given(
    "altered",
    settings="""
        setting, value
        min_overlap_years, 2
    """,
    escapement="""
        unit, return_year, spawners, exploitation_rate
        Most, 2010, 900, 0.5
        Most, 2011, 1800, 0.5
        Most, 2012, 2700, 0.5
        Most, 2013, 3600, 0.5
        Least, 2010, 100, 0.5
        Least, 2011, 200, 0.5
        Least, 2014, 500, 0.5
        Other, 2010, 1000, 0.5
        Other, 2011, 2000, 0.5
        Other, 2014, 3000, 0.5
        Never, 2010
    """,
    unit_groups="""
        unit_group, unit
        Pair, Most
        Pair, Least
        Strict, Most
        Strict, Least
        Hopeful, Most
        Hopeful, Never
        Outer, Pair
        Outer, Other
        Flat, Most
        Flat, Least
        Flat, Other
    """,
    units="""
        unit, infill
        Strict, no
    """,
)


@UNSURVEYED
def test_an_unsurveyed_member_is_filled_in_if_enough_was_counted(built):
    years = "select spawners, survey_coverage, is_infilled from marts.escapement where unit = 'Pair'"
    assert built.rows(years) == [
        (1000, 1, False),
        (2000, 1, False),
        (approx(3000), approx(0.9), True),
        (approx(4000), approx(0.9), True),
        (None, approx(0.1), False),
    ]
    filled = "select abundance, is_infilled from marts.abundance where unit = 'Pair' and return_year = 2013"
    assert built.row(filled) == (approx(8000), True)
    told = "Least has no spawners in 2 years from 2012 to 2013, so its usual share is filled in"
    assert told in built.warnings("Pair")


@UNSURVEYED
def test_a_group_can_refuse_to_be_filled_in(built):
    assert by_year(built, "escapement", "spawners", "Strict") == {2010: 1000, 2011: 2000}


@UNSURVEYED
def test_a_member_that_was_never_counted_leaves_its_group_without_a_total(built):
    assert by_year(built, "escapement", "spawners", "Hopeful") == {}
    assert "Never has no spawners in 4 years" in built.warnings("Hopeful")


@UNSURVEYED
def test_an_inner_group_with_no_total_still_gives_the_fish_that_were_counted(built):
    outer = by_year(built, "escapement", "spawners", "Outer")
    flat = by_year(built, "escapement", "spawners", "Flat")
    assert 2014 not in by_year(built, "escapement", "spawners", "Pair")
    assert outer[2014] == approx(flat[2014], rel=0.05)
    assert outer[2014] > 500 + 3000


@given(
    unit_groups="""
        unit_group, unit
        Inlet, Netted
        Inlet, Spared
    """,
    escapement="""
        unit, return_year, spawners, catch
        Netted, 2010, 0, 5000
        Netted, 2011, 1000
        Spared, 2010, 900, 100
        Spared, 2011, 1000
    """,
    abundance="""
        unit, return_year, abundance
        Netted, 2011, 2000
        Spared, 2011, 4000
    """,
)
def test_a_groups_return_and_rate_take_in_a_whole_catch_and_a_direct_abundance(built):
    assert by_year(built, "abundance", "abundance", "Inlet") == approx({2010: 6000, 2011: 6000})
    assert by_year(built, "escapement", "exploitation_rate", "Inlet")[2011] == approx(4000 / 6000)


@given(
    unit_groups="""
        unit_group, unit
        Half rated, Prompt
        Half rated, Tardy
        Half rated, Steady
    """,
    escapement="""
        unit, return_year, spawners, exploitation_rate
        Prompt, 2010, 600, 0.4
        Prompt, 2011, 600, 0.4
        Prompt, 2012, 600, 0.4
        Prompt, 2013, 600, 0.4
        Prompt, 2014, 600, 0.4
        Steady, 2010, 6000, 0.4
        Steady, 2011, 6000, 0.4
        Steady, 2012, 6000, 0.4
        Steady, 2013, 6000, 0.4
        Steady, 2014, 6000, 0.4
        Tardy, 2010, 6000, 0.4
        Tardy, 2011, 6000, 0.4
        Tardy, 2012, 6000, 0.4
        Tardy, 2013, 6000, 0.4
        # It falls in a year for which its rate is not yet known.
        Tardy, 2014, 1200
    """,
)
def test_a_members_count_reaches_its_group_before_its_rate_does(built):
    year = (
        "select abundance, is_infilled from marts.abundance where unit = 'Half rated' and return_year = 2014"
    )
    assert built.row(year) == (approx((600 + 6000 + 1200) / 0.6), True)


@given(
    unit_groups="""
        unit_group, unit
        All fish, Keta
        All fish, Kisutch
    """,
    escapement="""
        unit, species, return_year, spawners, exploitation_rate
        Keta, chum, 2010, 50, 0.2
        Kisutch, coho, 2010, 800, 0.2
        Kisutch, coho, 2011, 800, 0.2
    """,
)
def test_a_group_of_several_species_has_a_total_but_no_status(built):
    verdicts = "select spawners, status, reason from marts.status where unit = 'All fish'"
    assert built.rows(verdicts) == [(850, None, "Its units differ in species.")]


@given(
    unit_groups="""
        unit_group, unit
        Outer shore, Inner shore
        Outer shore, Headland
        Inner shore, Unmapped cove
        Inner shore, Mapped cove
    """,
    habitat="""
        unit, stream, km
        Inner shore, Shore river, 30
        Mapped cove, Cove creek, 4
        Headland, Head creek, 7
    """,
    escapement="""
        unit, return_year, spawners
        Unmapped cove, 2010, 100
    """,
)
def test_an_inner_groups_own_habitat_stands_for_its_units_in_an_outer_groups_goal(built):
    goals = dict(built.rows("select unit, spawners from marts.habitat_goals"))
    total = "select accessible_km, spawners from marts.habitat_group_goals where unit_group = 'Outer shore'"
    assert built.row(total) == approx((37, goals["Inner shore"] + goals["Headland"]))
    assert "group_has_no_goal" not in built.codes("Outer shore") | built.codes("Inner shore")


@given(
    unit_groups="""
        unit_group, unit
        Half mapped, Surveyed arm
        Half mapped, Blank arm
    """,
    habitat="""
        unit, stream, km
        Surveyed arm, Arm creek, 4
    """,
    escapement="""
        unit, return_year, spawners
        Blank arm, 2010, 100
    """,
)
def test_a_group_with_a_unit_that_has_no_habitat_has_no_goal_and_says_so(built):
    assert built.rows("from marts.habitat_group_goals where unit_group = 'Half mapped'") == []
    assert "group_has_no_goal" in built.codes("Half mapped")


@given(
    unit_groups="""
        unit_group, unit
        Kings, Left fork
        Kings, Right fork
    """,
    units="""
        unit, species
        Kings, chinook
    """,
    habitat="""
        unit, stream, km
        Left fork, Left creek, 4
        Right fork, Right creek, 6
    """,
)
def test_a_chinook_group_does_not_take_the_goal_of_its_coho_members(built):
    assert built.rows("from marts.habitat_group_goals where unit_group = 'Kings'") == []
    assert "group_unlike_its_units" in built.codes("Kings")


@given(
    escapement="""
        unit, return_year, spawners, catch
        All caught, 2010, 0, 500
        Some caught, 2010, 800, 200
    """,
    unit_groups="""
        unit_group, unit
        Both caught, All caught
        Both caught, Some caught
    """,
)
def test_a_catch_with_no_spawners_is_published_and_reaches_its_group(built):
    year = "select catch, exploitation_rate from marts.escapement where unit = ?"
    assert built.row(year, "All caught") == (500, 1)
    assert built.row(year, "Both caught") == approx((700, 700 / 1500))
