"""A total of the user's streams, in a unit that is counted whole in other years.

The streams may be a small part of the unit. Set end to end with its counts they would look like a collapse,
so they are scaled up to it, as tributaries are to their river.
"""

import numpy as np
import polars as pl

from fishway_plugins.escapement.groups import Limits
from fishway_plugins.escapement.origins import with_both_origins
from fishway_plugins.escapement.strays import LEAST_WILD
from fishway_plugins.escapement.surveys import Survey, share_in_parts
from fishway_plugins.frames import Array, columns, from_rows
from fishway_plugins.precedence import YEAR, settle

LINE = ["subject", "line"]
SCALES = columns(text="subject", whole="line", real="share_in_streams wild_in_streams")
IS_STREAM_TOTAL = (pl.col("quantity") == "spawners") & (pl.col("basis") == "streams")


def scaled_to_whole_counts(
    offers: pl.DataFrame, precedence: pl.DataFrame, two_lined: list[str], limits: Limits
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The offers, and the share of each unit that its streams hold, or null if they cannot stand for it."""
    totals, others = offers.filter(IS_STREAM_TOTAL), offers.filter(~IS_STREAM_TOTAL)
    if totals.is_empty():
        return offers, from_rows([], SCALES).drop("line", "wild_in_streams")
    line = pl.when(pl.col("subject").is_in(two_lined)).then(pl.col("return_year") % 2).otherwise(0)
    whole_counts = with_both_origins(others, precedence).filter(quantity="spawners")
    whole = settle(whole_counts, precedence)["live"].with_columns(line=line)
    shares = others.filter(quantity="hatchery_share", basis="streams").select(*YEAR, share="value")
    totals = totals.join(shares, on=YEAR, how="left", maintain_order="left").with_columns(
        line=line, wild=(1 - pl.col("share").fill_null(0)).clip(lower_bound=LEAST_WILD)
    )
    scales = _scales(totals, whole, limits.min_overlap_years)

    # The rest of the unit follows the streams' natural-origin fish, and not their strays.
    rest_per_wild_fish = (1 / pl.col("share_in_streams") - 1) / pl.col("wild_in_streams")
    rest = rest_per_wild_fish * pl.col("wild")
    natural_coverage = (pl.col("survey_coverage") / (1 + rest_per_wild_fish)).round(9)
    outranked = totals.join(whole, on=YEAR, how="semi")
    standing = totals.join(whole, on=YEAR, how="anti")
    scaled = (
        standing.join(scales, on=LINE, maintain_order="left")
        .filter(natural_coverage >= limits.min_survey_coverage)
        .with_columns(
            value=pl.col("value") * (1 + rest),
            survey_coverage=(pl.col("survey_coverage") / (1 + rest)).round(9),
        )
        .drop_nulls("value")
    )
    unscaled = standing.join(scales, on=LINE, how="anti")
    kept = pl.concat(part.select(offers.columns) for part in (others, outranked, unscaled, scaled))
    return kept, scales.group_by("subject", maintain_order=True).agg(pl.min("share_in_streams"))


def _scales(totals: pl.DataFrame, whole: pl.DataFrame, least_overlap: int) -> pl.DataFrame:
    whole_by_unit = whole.partition_by("subject", as_dict=True)
    totals_by_unit = totals.partition_by("subject", as_dict=True)
    rows = []
    for unit, line in totals.select(LINE).unique(maintain_order=True).rows():
        counts, own = whole_by_unit.get((unit,), whole.clear()), totals_by_unit[(unit,)].drop_nulls("value")
        # A count or two of the whole unit make no series, so the streams are left on their own scale.
        if len(counts) < least_overlap:
            continue
        # A pink line has a scale of its own where it has the years for one.
        if len(own.filter(line=line).join(counts, on=YEAR, how="semi")) >= least_overlap:
            counts, own = counts.filter(line=line), own.filter(line=line)
        years = np.union1d(own["return_year"], counts["return_year"])
        share = share_in_parts(_survey(counts, years), _survey(own, years), least_overlap)
        compared = own.filter(pl.col("value") > 0).join(counts, on=YEAR, how="semi")
        wild = np.average(compared["wild"], weights=compared["value"]) if len(compared) else 1
        rows.append({"subject": unit, "line": line, "share_in_streams": share, "wild_in_streams": wild})
    return from_rows(rows, SCALES)


def _survey(figures: pl.DataFrame, years: Array) -> Survey:
    column = np.searchsorted(years, figures["return_year"])
    counts, surveyed = np.zeros(len(years)), np.zeros(len(years))
    surveyed[column] = figures["survey_coverage"].fill_null(1)
    counts[column] = figures["value"].to_numpy() * surveyed[column]
    return Survey(counts, surveyed, shares={})
