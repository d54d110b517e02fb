from pytest import approx
from tests.agency_data import RECORDS


def spawners(site, unit):
    return [n for (n,) in site.rows("select spawners from marts.escapement where unit = ?", unit)]


def warnings(site, subject):
    return " ".join(
        w for (w,) in site.rows("select warning from marts.data_warnings where subject = ?", subject)
    )


def test_only_adults_left_to_spawn_are_spawners(tangled):
    assert spawners(tangled, "FIELDS (CO-71)") == [expected for _, expected in RECORDS]
    assert spawners(tangled, "JACKS (CO-80)") == [600, 0]


def test_a_final_estimate_beats_a_preliminary_one_in_any_file(tangled):
    assert spawners(tangled, "STAGES (CO-72)") == [40, 50]
    assert spawners(tangled, "WITHDRAWN (CO-79)") == [None]


def test_a_later_file_with_fewer_waterbodies_is_doubted(tangled):
    assert "may be of other waterbodies" in warnings(tangled, "REVISED (CO-78)")
    assert "may be of other waterbodies" not in warnings(tangled, "STAGES (CO-72)")


def test_a_whole_river_is_not_added_to_its_tributaries(tangled):
    years = "select spawners, counted_spawners from marts.nuseds_coverage where unit = 'BIG (CO-73)'"
    assert tangled.rows(years) == [(100, 100), (120, 120), (120, 120)]
    assert "is taken to hold 2 other populations" in warnings(tangled, "BIG (CO-73)")


def test_the_by_unit_export_needs_no_sites_table(tangled):
    assert spawners(tangled, "YEW (CM-4)") == [25, None]


def test_a_bin_has_no_status(tangled):
    assert tangled.rows("select distinct status from marts.status where unit = 'LEFTOVERS (CO-99)'") == [
        (None,)
    ]


def test_unlike_releases_are_kept_apart_and_the_main_one_keeps_the_name(tangled):
    assert tangled.rows("select stock, smolts_released from marts.rmis_broods where stock like 'Mill%'") == [
        ("Mill", 2000),
        ("Mill / presmolts", 9000),
        ("Mill / summer run", 400),
        ("Mill / unclipped", 9000),
        ("Mill / wild", 500),
    ]
    assert tangled.value("select origin from marts.stocks where stock = 'Mill / wild'") == "wild"
    assert "serious problems with 1 tag code" in warnings(tangled, "Mill")


def test_each_fishery_counts_as_what_it_is_and_a_revised_recovery_once(tangled):
    assert tangled.row("select catch, escapement from marts.rmis_broods where stock = 'Mill'") == (30, 70)
    assert "count twice" in warnings(tangled, "Mill / summer run")
    assert "count twice" not in warnings(tangled, "Mill")


def test_many_unexpanded_spawners_leave_a_brood_without_exploitation(tangled):
    rates = dict(tangled.rows("select stock, exploitation_rate from marts.rmis_broods"))
    assert (rates["Mill"], rates["Mill / wild"]) == (0.3, None)
    assert "exploitation is not given" in warnings(tangled, "Mill / wild")


def test_an_index_uses_only_whole_spans_that_ended_before_the_season(tangled):
    values = "select return_year, value from marts.predictor_values where model = ?"
    assert tangled.rows(values, "covariate: PDO") == [(2001, approx(7)), (2002, approx(7.01))]
    winters = [(2001, approx((12 + 1.01 + 2.01) / 3)), (2002, approx((12.01 + 1.02 + 2.02) / 3))]
    assert tangled.rows(values, "covariate: winter") == winters
    assert "not over before its season" in warnings(tangled, "Seaward")


def test_every_kilometre_of_the_atlas_is_accounted_for_and_the_accessible_ones_give_a_goal(tangled):
    lengths = "select outcome, sum(km) from marts.atlas_lengths where unit = 'LONG' group by all"
    assert dict(tangled.rows(lengths)) == approx(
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
    assert tangled.row(goal) == (approx(3.4), True)
    assert "clipped" in warnings(tangled, "LONG") and "1 had no height" in warnings(tangled, "LONG")


def test_nameless_streams_namesakes_and_overlapping_units_all_have_goals(tangled):
    streams = "select stream from marts.atlas_lengths where unit = 'SHORE' and outcome = 'accessible'"
    assert tangled.rows(streams) == [("Channel 11",), ("Mill Creek (12)",), ("Mill Creek (13)",)]
    goals = "select unit, accessible_km from marts.habitat_goals where unit in ('SHORE', 'MILL')"
    assert dict(tangled.rows(goals)) == {"SHORE": 3, "MILL": 1} and "clipped" not in warnings(
        tangled, "SHORE"
    )
