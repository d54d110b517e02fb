import numpy as np
import polars as pl
import pytest
from pytest import approx

from fishway_plugins.escapement.groups import Limits, fill
from fishway_plugins.escapement.infilling import shares_and_totals
from fishway_plugins.escapement.rivers import infill


def test_infilling_recovers_a_trend_that_the_surveys_hide():
    rng = np.random.default_rng(1)
    truth = np.outer(rng.lognormal(5, 1, 12), np.geomspace(1, 0.2, 20))
    # Large streams are surveyed only late, and small ones only early.
    is_large = truth[:, :1] > np.median(truth[:, 0])
    surveyed = np.where(is_large, np.arange(20) >= 8, np.arange(20) < 12)
    assert shares_and_totals(truth * surveyed, surveyed * 1.0)[1] == approx(truth.sum(axis=0), rel=1e-6)


def totals(counts, wholes=None, codes=None, seasons=None):
    """`counts` gives each population's spawners by year. The result is each year's total."""
    rows = [(pop, year, float(n)) for pop, years in counts.items() for year, n in years.items()]
    table = pl.DataFrame(rows, ["pop_id", "return_year", "spawners"], orient="row")
    facts = [("U", pop, *((fact or {}).get(pop) for fact in (wholes, codes, seasons))) for pop in counts]
    populations = pl.DataFrame(
        facts, ["unit", "pop_id", "whole_kind", "watershed_code", "season"], orient="row"
    )
    table = table.with_columns(unit=pl.lit("U"), line=0, share_surveyed=1.0)
    no_shares = table.clear().rename({"spawners": "share"})
    expected = infill(table, no_shares, populations, pl.DataFrame({"min_overlap_years": 3}))["expected"]
    return dict(expected.group_by("return_year").agg(pl.sum("expected_spawners")).rows())


def steady(fish, first, last):
    return dict.fromkeys(range(first, last + 1), fish)


def test_streams_that_share_no_year_are_not_joined_into_a_flat_trend():
    counts = {1: steady(1000, 1, 3), 2: steady(500, 4, 5), 3: steady(0, 1, 5)}
    assert totals(counts) == approx(steady(1000, 1, 3))


def test_a_stream_needs_three_shared_years_to_fill_in_most_of_its_own():
    assert totals({1: steady(100, 1, 6), 2: steady(300, 4, 6)}) == approx(steady(400, 1, 6))
    assert totals({1: steady(100, 1, 6), 2: steady(300, 5, 6)}) == approx(steady(100, 1, 6))
    assert totals({1: steady(100, 1, 2), 2: steady(300, 1, 2)}) == approx(steady(400, 1, 2))
    seldom_has_fish = steady(0, 1, 5) | {6: 20}
    assert totals({1: steady(100, 1, 6), 2: seldom_has_fish}) == approx(steady(100, 1, 5) | {6: 120})


def test_tributaries_stand_for_their_river_and_are_scaled_to_it_only_on_enough_years():
    tributaries = {1: steady(60, 1, 6), 2: steady(40, 1, 4)}
    for first, early in [(5, 100), (4, 150)]:
        found = totals(tributaries | {3: steady(150, first, 8)}, wholes={3: "tributaries"})
        assert found == approx(steady(early, 1, first - 1) | steady(150, first, 8))


def test_one_small_creek_neither_scales_its_neighbours_nor_stands_for_its_river():
    counts = {1: steady(9000, 1, 4), 2: steady(100, 1, 4) | steady(30, 5, 8), 3: steady(12_000, 5, 8)}
    assert totals(counts, {3: "tributaries"}) == approx(steady(9100, 1, 4) | steady(12_000, 5, 8))
    found = totals({1: steady(150, 4, 8), 3: steady(1000, 1, 5)}, {3: "tributaries"})
    assert found == approx(steady(1000, 1, 5))


@pytest.mark.parametrize("kind", ["tributaries", "system"])
def test_a_creek_does_not_hold_a_larger_river_whatever_its_code(kind):
    codes = {1: "129-190100", 2: "129-190100-30000"}
    assert totals({1: steady(100, 1, 3), 2: steady(4000, 1, 3)}, {1: kind}, codes) == approx(
        steady(4100, 1, 3)
    )


def test_watershed_codes_tell_a_systems_parts_from_its_neighbours():
    codes = {1: "930-137400-00000", 2: "930-137400-20000", 3: "930-137450-00000"}
    counts = {1: steady(500, 1, 4), 2: steady(100, 1, 4), 3: steady(70, 1, 4)}
    assert totals(counts, {1: "system"}, codes) == approx(steady(570, 1, 4))


def test_a_part_counted_a_little_above_its_river_is_still_its_part():
    counts = {1: steady(1000, 1, 6), 2: {1: 1010, 2: 1010, 3: 900}}
    assert totals(counts, {1: "tributaries"}) == approx(steady(1000, 1, 6))


def test_a_system_does_not_hold_another_seasons_run():
    codes, counts = (
        {1: "930-137400-00000", 2: "930-137400-20000"},
        {1: steady(500, 1, 4), 2: steady(100, 1, 4)},
    )
    assert totals(counts, {1: "system"}, codes, {1: "FALL", 2: "SPRING"}) == approx(steady(600, 1, 4))


def test_a_group_needs_the_same_overlap():
    values = np.array([[100.0] * 4, [np.nan, np.nan, 100, 100]])
    for years, first in [(2, 200), (3, np.nan)]:
        filled = fill(values, np.isfinite(values) * 1.0, values, Limits(0.25, years))
        assert filled.total == approx([first, first, 200, 200], nan_ok=True)


RIVER = "930-222200-00000"


def test_a_stream_that_changes_its_name_is_counted_once():
    counts = {1: steady(6000, 1, 8), 2: steady(4000, 1, 4), 3: steady(4000, 6, 8)}
    assert totals(counts, codes={2: RIVER, 3: RIVER}) == approx(steady(10_000, 1, 8))
    another_run = totals(counts, codes={2: RIVER, 3: RIVER}, seasons={2: "FALL", 3: "SPRING"})
    assert another_run == approx(steady(14_000, 1, 8))


def test_two_streams_that_become_one_record_are_counted_once_beside_their_channel():
    counts = {1: steady(500, 1, 8), 2: steady(300, 1, 4), 3: steady(100, 1, 4), 4: steady(400, 5, 8)}
    assert totals(counts, codes=dict.fromkeys(counts, RIVER)) == approx(steady(900, 1, 8))


def test_a_slough_does_not_stand_for_its_river_in_a_year_that_the_river_missed():
    counts = {1: steady(1000, 1, 8), 2: steady(5000, 1, 3) | steady(5000, 5, 8), 3: {4: 20}}
    assert totals(counts, codes={2: RIVER, 3: RIVER}) == approx(steady(6000, 1, 8))
