"""Hatchery and natural-origin fish, where streams or a group's members are added up."""

from pytest import approx
from tests.cases import given, table, yearly
from tests.marts.test_hatchery_origin import origins


@given(
    escapement="""
        unit, year, spawners, hatchery_share, exploitation_rate
        Stocked Fork, 2014, 1000, 0.8, 0.5
        Wild Fork, 2014, 3000, , 0.25
        Wild Fork, 2015, 6000, , 0.25
        Stocked Fork, 2013, 1000, 0.8, 0.5
        Wild Fork, 2013, 3000, , 0.25
    """,
    unit_groups="""
        unit_group, unit
        Both Forks, Stocked Fork
        Both Forks, Wild Fork
    """,
)
def test_a_group_adds_up_both_origins_even_of_a_member_that_is_filled_in(built):
    assert origins(built, "Both Forks")[1:] == [
        (4000, approx(0.2), approx(3200), False),
        (approx(8000), approx(0.2), approx(6400), True),
    ]
    abundance = "select abundance from marts.abundance where unit = 'Both Forks' and return_year = 2014"
    assert built.value(abundance) == approx(200 / 0.5 + 3000 / 0.75)


@given(
    stream_escapement="""
        unit, stream, year, spawners, pHOS
        Stray Inlet, Weir Creek, 2014, 1000, 0.5
        Stray Inlet, Far Creek, 2014, 3000, 0.1
        Half Sampled, Sampled Creek, 2014, 1000, 0.5
        Half Sampled, Unsampled Creek, 2014, 1000,
    """
)
def test_streams_add_up_both_origins_and_one_with_no_share_is_wild(built):
    assert origins(built, "Stray Inlet") == [(4000, approx(0.2), approx(500 + 2700), False)]
    assert origins(built, "Half Sampled") == [(2000, 0.25, 1500, False)]
    assert "streams_taken_as_wild" in built.codes("Half Sampled") - built.codes("Stray Inlet")


@given(
    escapement="""
        unit, year, spawners, catch
        Whole at a Weir, 2014, 1000, 910
    """,
    stream_escapement="""
        unit, stream, year, spawners, pHOS
        Whole at a Weir, Hatchery Brook, 2014, 100, 0.9
    """,
)
def test_one_creeks_strays_are_no_larger_a_part_of_the_river_than_the_creek(built):
    assert origins(built, "Whole at a Weir") == [(1000, approx(0.09), approx(910), False)]
    rate = "select exploitation_rate from marts.escapement where unit = 'Whole at a Weir'"
    assert built.value(rate) == approx(0.5)


@given(
    escapement="""
        unit, year, natural_spawners, spawners, pHOS
        Shared Out, 2014, , , 0.5
        Wild Count Group, 2014, 700
        Wild Count Member, 2014, , 1000, 0.5
    """,
    stream_escapement="""
        unit, stream, year, natural_spawners
        Shared Out, Wild Only Creek, 2014, 500
    """,
    unit_groups="""
        unit_group, unit
        Wild Count Group, Wild Count Member
    """,
)
def test_a_count_of_natural_origin_fish_stands_whatever_share_is_known_elsewhere(built):
    assert origins(built, "Shared Out") == [(1000, 0.5, 500, False)]
    assert built.value("select natural_spawners from marts.escapement where unit = 'Wild Count Group'") == 700


@given(
    escapement="""
        unit, year, spawners, pHOS
        Lapsed River, 2013, 20000, 0.8
        Lapsed River, 2014, 20000
        Lapsed Group, 2013, , 0.8
        Lapsed Main, 2013, 19900
        Lapsed Main, 2014, 19900
        Lapsed Side, 2013, 100, 0.1
        Lapsed Side, 2014, 100, 0.1
        Outgrown, 2013, 1000, 0.1
        Outgrown, 2014, 1000
    """,
    stream_escapement="""
        unit, stream, year, spawners, pHOS
        Lapsed River, Sampled Rill, 2014, 100, 0.1
        Outgrown, Stocked Rill, 2014, 500, 0.9
    """,
    unit_groups="""
        unit_group, unit
        Lapsed Group, Lapsed Main
        Lapsed Group, Lapsed Side
    """,
)
def test_a_sampled_part_bounds_a_units_filled_share_and_does_not_make_the_rest_wild(built):
    for unit in ("Lapsed River", "Lapsed Group"):
        assert origins(built, unit)[-1] == (20_000, approx(0.8), approx(4000), True)
    assert origins(built, "Outgrown")[-1] == (1000, approx(0.45), approx(550), True)


# Strays flood one creek in the last year, when the other is not surveyed. No natural run changes.
FLOODED = [(year, 1000, 1000 if year < 2015 else 9000) for year in range(2011, 2016)]
UNSURVEYED = [(year, 1000, 0) for year in range(2011, 2015)]
BY_ORIGIN = "year, natural_spawners, hatchery_spawners"


@given(
    stream_escapement=table(
        f"unit, stream, {BY_ORIGIN}",
        [(unit, "Flooded Creek", *row) for unit in ("Flooded Inlet", "Flooded Whole") for row in FLOODED]
        + [("Flooded Inlet", "Unsurveyed Creek", *row) for row in UNSURVEYED],
    ),
    escapement=table(
        f"unit, {BY_ORIGIN}, spawners",
        [("Flooded Member", *row) for row in FLOODED]
        + [("Unsurveyed Member", *row) for row in UNSURVEYED]
        + [("Flooded Whole", year, None, None, 3000) for year in range(2011, 2015)],
    ),
    unit_groups="""
        unit_group, unit
        Flooded Group, Flooded Member
        Flooded Group, Unsurveyed Member
    """,
)
def test_strays_in_one_stream_make_no_wild_fish_in_another(built):
    last = "select spawners, natural_spawners, counted_spawners from marts.escapement where unit = ? and is_infilled"
    for unit in ("Flooded Inlet", "Flooded Group", "Flooded Whole"):
        assert built.row(last, unit) == approx((11_000, 2000, 10_000))


@given(
    escapement="""
        unit, year, natural_spawners, pHOS
        Natural East, 2014, 3000
        Natural West, 2014, 3000
        Natural Both, 2014, , 0.5
        Natural at a Weir, 2014, 1000
    """,
    stream_escapement=f"""
        unit, stream, {BY_ORIGIN}
        Natural at a Weir, Above the Weir, 2014, 500, 3000
    """,
    unit_groups="""
        unit_group, unit
        Natural Both, Natural East
        Natural Both, Natural West
    """,
)
def test_hatchery_fish_known_elsewhere_are_parents_beside_a_natural_count(built):
    assert origins(built, "Natural Both") == [(12_000, 0.5, 6000, False)]
    assert origins(built, "Natural at a Weir") == [(approx(4000), approx(0.75), approx(1000), False)]


@given(
    escapement="""
        unit, year, spawners, pHOS
        Counted Basin, 2014, 20000
        Counted Trickle, 2014, 100, 0.9
        Uncounted Mainstem, 2014
    """,
    unit_groups="""
        unit_group, unit
        Counted Basin, Counted Trickle
        Counted Basin, Uncounted Mainstem
    """,
)
def test_a_member_that_is_never_counted_has_the_rest_of_its_groups_fish(built):
    assert origins(built, "Counted Basin") == [(20_000, approx(0.0045), approx(19_910), False)]


@given(
    escapement=table("unit, year, natural_spawners", yearly("Natural Fence", 2011, [1000] * 4)),
    stream_escapement=table(
        f"unit, stream, {BY_ORIGIN}",
        [("Natural Fence", "Stocked Reach", year, 500, 3000) for year in range(2011, 2016)],
    ),
)
def test_streams_are_scaled_to_a_count_of_natural_origin_fish_by_their_own(built):
    natural = "select list(natural_spawners) from marts.escapement where unit = 'Natural Fence'"
    assert built.value(natural) == approx([1000] * 5)


@given(
    stream_escapement=table(
        f"unit, stream, {BY_ORIGIN}",
        [("Outlet Sound", "Hatchery Outlet", year, 0, 50_000) for year in range(2011, 2016)]
        + [("Outlet Sound", "Wild Brook", year, 200, 0) for year in range(2011, 2015)],
    )
)
def test_a_stream_of_only_hatchery_fish_says_nothing_of_the_wild_ones(built):
    natural = "select return_year, natural_spawners from marts.escapement where unit = ? and spawners > 0"
    assert built.rows(natural, "Outlet Sound") == [(year, approx(200)) for year in range(2011, 2015)]


@given(
    escapement="""
        unit, year, spawners, pHOS
        Sampled Region, 2014, , 0.5
    """,
    stream_escapement="""
        unit, stream, year, natural_spawners
        Region's Only Unit, Region's Only Creek, 2014, 500
    """,
    unit_groups="""
        unit_group, unit
        Sampled Region, Region's Only Unit
    """,
)
def test_a_streams_count_of_natural_origin_fish_stands_in_its_group(built):
    assert origins(built, "Sampled Region") == [(1000, 0.5, 500, False)]
