"""RMIS releases and recoveries, from their fields to the broods of stocks.

Fisheries 10 and 40 are catch, and 50 and 54 escapement. Species 2 is coho, whose jacks are of age 2.
"""

from pytest import approx
from tests.cases import given

BROODS = "select smolts_released, jacks, adults, exploitation_rate from marts.rmis_broods where stock = ?"

TAGGED = given(
    rmis={
        "tagged_releases.csv": """
            record_code, tag_code_or_release_id, species, brood_year, cwt_1st_mark_count, cwt_2nd_mark_count, stock_location_name
            T, 050000, 2, 2010, 900, 100, Tagged
            T, 050001, 2, 2011, 900, 100, Tagged
            T, 050002, 2, 2012, 900, 100, Tagged
            T, 050003, 2, 2013, 900, 100, Tagged
            N, !05X, 2, 2010, , , Tagged
            T, 060000, 2, 2010, 500, , Unreported
            T, 070000, 2, 2010, 500, , Caught
            T, 070001, 2, 2011, 500, , Caught
        """,
        "tagged_recoveries_a.csv": """
            recovery_id, tag_code, run_year, fishery, tag_status, sample_type, estimated_number
            0, 50000, 2012, 50, 1, 1, 4
            1, 50000, 2013, 50, 1, 1, 30
            2, 50000, 2013, 40, 1, 1, 15
            3, 50000, 2013, 10, 1, 1, 5
            4, 50002, 2014, 54, 1, 1, 2
            5, 50002, 2015, 54, 1, 1, 20
            6, 50003, 2015, 54, 1, 1, 3
            7, 70000, 2013, 10, 1, 1, 9
            8, 70001, 2014, 10, 1, 1, 9
            # Unread, sampled twice, never expanded, too young, a juvenile survey's, and never released.
            9, 50000, 2013, 50, 2, 1, 9
            10, 50000, 2013, 50, 1, 5, 9
            11, 50000, 2013, 50, 1, 4,
            12, 50000, 2011, 50, 1, 1, 9
            13, 50000, 2012, 75, 1, 1, 9
            14, 99999, 2013, 50, 1, 1, 9
        """,
        "tagged_recoveries_b.csv": """
            recovery_id, tag_code, run_year, fishery, tag_status, sample_type, estimated_number
            1, 50000, 2013, 50, 1, 1, 30
        """,
    },
    survival_rates="""
        stock, brood_year, survival, er
        Tagged, 2010, , 0.2
    """,
)


@TAGGED
def test_rmis_broods_are_added_up_and_incomplete_ones_stay_so(built):
    assert built.rows(BROODS, "Tagged") == [
        (1000, 4, 50, 0.4),
        (1000, 0, 0, None),
        (1000, 2, 20, 0),
        (1000, 3, None, None),
    ]
    assert built.rows(BROODS, "Unreported") == [(500, None, None, None)]
    assert built.rows(BROODS, "Caught") == [(500, None, None, None)] * 2
    forecast = "select return_year, forecast from marts.forecasts where series = 'Tagged' and model = 'LLY'"
    assert built.row(forecast) == (2016, approx(0.02))


@TAGGED
def test_a_users_exploitation_rate_outranks_the_tags_and_leaves_their_survival(built):
    rates = "select marine_survival, exploitation_rate from marts.marine_survival where stock = 'Tagged' and brood_year = 2010"
    assert built.row(rates) == (0.05, 0.2)


@TAGGED
def test_every_unused_recovery_has_its_own_reason(built):
    unused = """select records from marts.agency_records
        where input_table = 'rmis_recoveries' and file like 'data/rmis/tagged_%' and outcome like 'not%'"""
    assert built.rows(unused) == [(1,)] * 7


@TAGGED
def test_recoveries_have_the_same_fates_as_other_rows(built):
    assert built.fates("rmis/tagged_recoveries_a.csv") == {"used": 8, "overridden": 1, "unused": 6}
    assert built.fates("rmis/tagged_recoveries_b.csv") == {"used": 1}


@given(
    rmis={
        "sided_releases.csv": """
            tag_code_or_release_id, species, brood_year, cwt_1st_mark_count, stock_location_name
            080000, 2, 2010, 1000, Sided
        """,
        "sided_recoveries.csv": """
            tag_code, run_year, fishery, tag_status, estimated_number, recovery_location_code
            80000, 2013, 40, 1, 15, 2MS28
            80000, 2013, 10, 1, 5, 2MS21
            # Neither escapement nor a catch with no location has a side.
            80000, 2013, 50, 1, 30
            80000, 2013, 10, 1, 9
        """,
    },
    fisheries="""
        series, location_prefix, side
        Narrows, 2M, outside
        Narrows, 2MS28, inside
    """,
)
def test_p_inside_follows_the_longest_matching_location(built):
    shares = "select return_year, p_inside from marts.p_inside where series = 'Narrows'"
    assert built.rows(shares) == [(2013, 15 / (15 + 5))]


MILL = given(
    "altered",
    rmis={
        "mill_releases.csv": """
            tag_code_or_release_id, cwt_1st_mark_count, cwt_1st_mark, rearing_type, run, release_stage, last_release_date, study_integrity, species, brood_year, stock_location_name
            1, 1000, 5000, H, 3, S, 20020501, N, 2, 2000, Mill
            # Of the same kind, with serious problems.
            2, 1000, 5000, H, , G, 200205, W, 2, 2000, Mill
            # Unclipped, wild, presmolts, a summer run, and destroyed.
            3, 9000, 0, H, 3, S, 20020501, N, 2, 2000, Mill
            4, 500, 5000, W, 3, S, 2002, N, 2, 2000, Mill
            5, 9000, 5000, H, 3, G, 20010601, N, 2, 2000, Mill
            6, 400, 5000, H, 2, S, 20020501, N, 2, 2000, Mill
            7, 7000, 5000, H, 3, S, , D, 2, 2000, Mill
        """,
        "mill_recoveries_1.csv": """
            reporting_agency, recovery_id, recovery_date, run_year, tag_status, tag_code, fishery, sample_type, number_cwt_estimated
            # Sport, treaty ceremonial, a trap of sample type 7, a dead-fish survey, and one made escapement below.
            X, r0, 200311, 2003, 1, 1, 40, 1, 10
            X, r1, 200311, 2003, 1, 1, 55, 1, 20
            X, r2, 200311, 2003, 1, 1, 52, 7, 40
            X, r3, 200311, 2003, 1, 1, 65, 1, 500
            X, r4, 200311, 2003, 1, 1, 46, 1, 30
            # The spawners of the other kinds.
            X, e3, 200311, 2003, 1, 3, 50, 1, 5
            X, e4, 200311, 2003, 1, 4, 50, 1, 5
            X, e5, 200311, 2003, 1, 5, 50, 1, 5
            X, e6, 200311, 2003, 1, 6, 50, 1, 5
        """,
        "mill_recoveries_2.csv": """
            reporting_agency, recovery_id, recovery_date, run_year, tag_status, tag_code, fishery, sample_type, number_cwt_estimated
            # r0 is revised.
            X, r0, 20031105, 2003, 1, 1, 40, 1, 10
        """,
        "mill_recoveries_3.csv": """
            reporting_agency, recovery_id, recovery_date, run_year, tag_status, tag_code, fishery, sample_type, number_cwt_estimated
            # This may be e6 again.
            , , , 2003, 1, 6, 50, 1, 5
        """,
        "mill_recoveries_4.csv": """
            reporting_agency, recovery_id, recovery_date, run_year, tag_status, tag_code, fishery, sample_type, number_cwt_estimated
            # The wild fish have a catch, and spawners that were never expanded.
            X, c4, 200308, 2003, 1, 4, 40, 1, 5
        """
        + "".join(f"X, u{n}, 200311, 2003, 1, 4, 54, 4\n" for n in range(9)),
    },
    fishery_codes="""
        fishery, counts_as
        46, escapement
    """,
    stocks="""
        stock, origin
        mill / Wild, wild
    """,
)


@MILL
def test_unlike_releases_are_kept_apart_and_the_main_one_keeps_the_name(built):
    assert built.rows("select stock, smolts_released from marts.rmis_broods where stock like 'Mill%'") == [
        ("Mill", 2000),
        ("Mill / presmolts", 9000),
        ("Mill / summer run", 400),
        ("Mill / unclipped", 9000),
        ("Mill / wild", 500),
    ]
    assert built.value("select origin from marts.stocks where stock = 'Mill / wild'") == "wild"
    assert "serious problems with 1 tag code" in built.warnings("Mill")


@MILL
def test_each_fishery_counts_as_what_it_is_and_a_revised_recovery_once(built):
    totals = "select catch, escapement from marts.rmis_broods where stock = 'Mill'"
    assert built.row(totals) == (10 + 20, 40 + 30)
    assert "count twice" in built.warnings("Mill / summer run")
    assert "count twice" not in built.warnings("Mill")


@MILL
def test_many_unexpanded_spawners_leave_a_brood_without_exploitation(built):
    rate = "select exploitation_rate from marts.rmis_broods where stock = ?"
    assert built.value(rate, "Mill") == 0.3
    assert built.value(rate, "Mill / wild") is None
    assert "exploitation is not given" in built.warnings("Mill / wild")
