"""A total of the user's streams, in a unit that is counted whole in other years.

The streams may be a small part of the unit. Set end to end with its counts they would look like a collapse,
so they are scaled up to it, as tributaries are to their river.
"""

import numpy as np
import polars as pl

from fishway_plugins.escapement.groups import Limits
from fishway_plugins.escapement.surveys import Survey, share_in_parts
from fishway_plugins.frames import Array, columns, from_rows
from fishway_plugins.precedence import YEAR, settle

SCALES = columns(text="subject", real="share_in_streams")
IS_STREAM_TOTAL = (pl.col("quantity") == "spawners") & (pl.col("basis") == "streams")


def scaled_to_whole_counts(
    offers: pl.DataFrame, precedence: pl.DataFrame, limits: Limits
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The offers, and the share of each unit that its streams hold, or null if they cannot stand for it."""
    totals, others = offers.filter(IS_STREAM_TOTAL), offers.filter(~IS_STREAM_TOTAL)
    if totals.is_empty():
        return offers, from_rows([], SCALES)
    whole = settle(others.filter(quantity="spawners"), precedence)["live"]
    whole_by_unit = whole.partition_by("subject", as_dict=True)

    rows = []
    for unit, own in totals.partition_by("subject", as_dict=True).items():
        # A count or two of the whole unit make no series, so the streams are left on their own scale.
        if unit in whole_by_unit and len(whole_by_unit[unit]) >= limits.min_overlap_years:
            years = np.union1d(own["return_year"], whole_by_unit[unit]["return_year"])
            counts, parts = _survey(whole_by_unit[unit], years), _survey(own.drop_nulls("value"), years)
            rows.append(
                {
                    "subject": unit[0],
                    "share_in_streams": share_in_parts(counts, parts, limits.min_overlap_years),
                }
            )
    scales = from_rows(rows, SCALES)

    outranked = totals.join(whole, on=YEAR, how="semi")
    standing = totals.join(whole, on=YEAR, how="anti")
    scaled = (
        standing.join(scales, on="subject", maintain_order="left")
        .with_columns(
            value=pl.col("value") / pl.col("share_in_streams"),
            survey_coverage=(pl.col("survey_coverage") * pl.col("share_in_streams")).round(9),
        )
        .filter(pl.col("value").is_not_null(), pl.col("survey_coverage") >= limits.min_survey_coverage)
        .select(offers.columns)
    )
    unscaled = standing.join(scales, on="subject", how="anti")
    return pl.concat([others, outranked, unscaled, scaled]), scales


def _survey(figures: pl.DataFrame, years: Array) -> Survey:
    column = np.searchsorted(years, figures["return_year"])
    counts, surveyed = np.zeros(len(years)), np.zeros(len(years))
    surveyed[column] = figures["survey_coverage"].fill_null(1)
    counts[column] = figures["value"].to_numpy() * surveyed[column]
    return Survey(counts, surveyed, shares={})
