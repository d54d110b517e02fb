"""The Freshwater Atlas, from its segments to accessible lengths and goals."""

from pytest import approx
from tests.cases import given


@given(
    freshwater_atlas={
        "long_streams.csv": """
            BLUE_LINE_KEY, DOWNSTREAM_ROUTE_MEASURE, LENGTH_METRE, FWA_WATERSHED_CODE, LOCAL_WATERSHED_CODE, EDGE_TYPE, STREAM_ORDER, GRADIENT, WATERSHED_GROUP_CODE, GNIS_NAME
            # The main stem, clipped 5 km above its mouth.
            1, 5000, 1000, 400-100000-000000, 400-100000-100000, 1250, 4, 0.01, LONG, Long River
            1, 6000, 2000, 400-100000-000000, 400-100000-200000, 1000, 4, 0.01, LONG, Long River
            1, 8000, 3000, 400-100000-000000, 400-100000-600000, 1000, 3, 0.01, LONG, Long River
            # A tributary below the falls: a lake, a gentle reach, a steep one, and one of order 1.
            2, 0, 700, 400-100000-200000, 400-100000-200000, 1200, 2, 0, LONG
            2, 700, 900, 400-100000-200000, 400-100000-200000, 1000, 2, 0.02, LONG
            2, 1600, 600, 400-100000-200000, 400-100000-200000, 1000, 2, 0.2, LONG
            2, 2200, 300, 400-100000-200000, 400-100000-200000, 1000, 1, 0.02, LONG
            # A tributary above the falls, a side channel, and a line that joins nothing.
            3, 0, 4000, 400-100000-600000, 400-100000-600000, 1000, 2, 0.01, LONG, High Creek
            4, 0, 250, 400-100000-000000, 400-100000-200000, 1100, 2, 0.01, LONG
            5, 0, 50, 999-999999, , 1000, 2, 0.01, LONG
        """,
        "long_falls.csv": """
            blue_line_key, downstream_route_measure, height_m
            1, 7500,
            # Too low to stop fish, and on no channel here.
            2, 800, 1
            9, 10, 30
        """,
    }
)
def test_every_kilometre_of_the_atlas_is_accounted_for_and_the_accessible_ones_give_a_goal(built):
    lengths = "select outcome, sum(km) from marts.atlas_lengths where unit = 'LONG' group by all"
    assert dict(built.rows(lengths)) == approx(
        {
            "accessible": 1 + 1.5 + 0.9,
            "above_falls": 0.5 + 3 + 4,
            "lake": 0.7,
            "too_steep": 0.6,
            "order_too_low": 0.3,
            "side_channel": 0.25,
            "not_connected": 0.05,
        }
    )
    goal = "select accessible_km, spawners > 0 from marts.habitat_goals where unit = 'LONG'"
    assert built.row(goal) == (approx(3.4), True)
    assert "clipped" in built.warnings("LONG")
    assert "1 had no height" in built.warnings("LONG")


@given(
    freshwater_atlas="""
        BLUE_LINE_KEY, DOWNSTREAM_ROUTE_MEASURE, LENGTH_METRE, FWA_WATERSHED_CODE, LOCAL_WATERSHED_CODE, EDGE_TYPE, STREAM_ORDER, GRADIENT, WATERSHED_GROUP_CODE, GNIS_NAME
        # An unnamed outlet on an island, two namesakes, and a line with no code.
        11, 0, 1000, 915-700000-100000, 915-700000-100000, 1000, 2, 0.01, SHORE
        12, 0, 1000, 900-200000, 900-200000, 1000, 2, 0.01, SHORE, Mill Creek
        13, 0, 1000, 900-300000, 900-300000, 1000, 2, 0.01, SHORE, Mill Creek
        14, 0, 1000, , , 1000, 2, 0.01, SHORE
        # One creek is a unit too.
        12, 0, 1000, 900-200000, 900-200000, 1000, 2, 0.01, MILL, Mill Creek
    """
)
def test_nameless_streams_namesakes_and_overlapping_units_all_have_goals(built):
    streams = "select stream from marts.atlas_lengths where unit = 'SHORE' and outcome = 'accessible'"
    assert built.rows(streams) == [("Channel 11",), ("Mill Creek (12)",), ("Mill Creek (13)",)]
    goals = "select unit, accessible_km from marts.habitat_goals where unit in ('SHORE', 'MILL')"
    assert dict(built.rows(goals)) == {"SHORE": 3, "MILL": 1}
    assert "clipped" not in built.warnings("SHORE")


@given(
    freshwater_atlas={
        "cut_streams.csv": """
            BLUE_LINE_KEY, DOWNSTREAM_ROUTE_MEASURE, LENGTH_METRE, FWA_WATERSHED_CODE, LOCAL_WATERSHED_CODE, EDGE_TYPE, STREAM_ORDER, GRADIENT, WATERSHED_GROUP_CODE
            # A spreadsheet has taken the zero from the river's code. A lake arm lies below the brook.
            21, 0, 1000, 920.33333, 920.33333, 1000, 3, 0.01, CUT
            21, 1000, 1000, 920.33333, 920.333330.100000, 1000, 3, 0.01, CUT
            21, 2000, 1000, 920.33333, 920.333330.200000, 1000, 3, 0.01, CUT
            22, 0, 900, 920.333330.100000, 920.333330.100000, 1475, 2, 0, CUT
            # A brook with a fall at its mouth, and its side channels, with and without a local code.
            23, 0, 5000, 920.333330.200000, 920.333330.200000, 1000, 2, 0.01, CUT
            24, 0, 400, 920.333330.200000, 920.333330.200000, 1100, 2, 0.01, CUT
            25, 0, 200, 920.333330.200000, , 1100, 2, 0.01, CUT
        """,
        "cut_falls.csv": """
            blue_line_key, downstream_route_measure, height_m
            23, 0, 12
        """,
    }
)
def test_short_codes_lake_arms_and_side_channels_find_their_places(built):
    lengths = "select outcome, sum(km) from marts.atlas_lengths where unit = 'CUT' group by all"
    assert dict(built.rows(lengths)) == approx(
        {"accessible": 3, "lake": 0.9, "above_falls": 5.4, "not_connected": 0.2}
    )
    assert "clipped" not in built.warnings("CUT")
