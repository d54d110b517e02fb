import numpy as np
import polars as pl
from pytest import approx

from fishway_plugins.escapement.infilling import infill, shares_and_totals


def test_infilling_recovers_a_trend_that_the_surveys_hide():
    rng = np.random.default_rng(1)
    truth = np.outer(rng.lognormal(5, 1, 12), np.geomspace(1, 0.2, 20))
    # Large streams are surveyed only late, and small ones only early.
    is_large = truth[:, :1] > np.median(truth[:, 0])
    surveyed = np.where(is_large, np.arange(20) >= 8, np.arange(20) < 12)
    assert shares_and_totals(truth * surveyed, surveyed * 1.0)[1] == approx(truth.sum(axis=0), rel=1e-6)


def test_streams_that_share_no_year_are_not_joined_into_a_flat_trend():
    rows = [(1, year, 1000.0) for year in (1, 2, 3)] + [(2, year, 500.0) for year in (4, 5)]
    rows += [(3, year, 0.0) for year in range(1, 6)]
    counts = pl.DataFrame(rows, ["pop_id", "return_year", "spawners"], orient="row")
    expected = infill(counts.with_columns(unit=pl.lit("U"), share_surveyed=1.0))["expected"]
    totals = expected.group_by("return_year").agg(pl.sum("expected_spawners"))
    assert dict(totals.rows()) == approx({1: 1000, 2: 1000, 3: 1000})
