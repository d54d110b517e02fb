"""BC's Freshwater Atlas as a network, and what becomes of each of its kilometres.

Segments with one blue line key are one channel, in order of their measures. A tributary's watershed code is
its parent's with one more part, which says how far up the parent it joins. A segment's local code gives its
own place in the same terms. A side channel has its river's watershed code and a key of its own.
"""

from bisect import bisect_left
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.frames import Results
from fishway_plugins.habitat.network import OUTLET, headwaters_first, walk_upstream

STREAMS, SIDE_CHANNELS = (1000, 1050, 1250, 2000), (1100, 1150, 1350, 2300)
LAKE_LINES, UNDERGROUND = (1200, 1300), 1425
UNCONNECTED_CODE = "999"
REACH = ("unit", "stream", "mouth_order", "stream_order")
PLACE = ("file", "sheet", "row")
MEASURE = "downstream_route_measure"


def trace_atlas(
    segments: pl.DataFrame, falls: pl.DataFrame, gradient_limits: pl.DataFrame, settings: pl.DataFrame
) -> Results:
    """Kilometres by reach, gradient limit and outcome; what each fall did; and the cut outlets."""
    options = settings.row(0, named=True)
    # Units may overlap. A segment is walked once, and counts in each of them.
    place = pl.struct("blue_line_key", pl.col(MEASURE).round(1))
    segments = segments.with_columns(units=pl.col("unit").over(place, mapping_strategy="join"))
    segments = in_channel_order(segments.filter(place.is_first_distinct()))
    below = downstream_rows(segments)
    falls = _place_falls(falls, segments, options["barrier_height_m"])
    lowest = falls.filter("is_barrier").group_by("index").agg(falls_m=pl.col("falls_m").min())
    segments = segments.join(lowest, on="index", how="left", maintain_order="left").with_columns(
        falls_m=pl.when(edge_type=UNDERGROUND).then(0).otherwise("falls_m")
    )
    # Only a real channel's slope can stop fish: the others' lines are drawn, not surveyed.
    is_real = pl.col("edge_type").is_in(STREAMS + SIDE_CHANNELS)
    walked = segments.with_columns((pl.col("gradient_pct") * is_real).fill_null(0))
    order = headwaters_first(below)
    mouth, past_falls = walk_upstream(walked, below, order, np.inf, np.inf)
    _, open_m = walk_upstream(walked, below, order, options["barrier_gradient_pct"], options["barrier_run_m"])

    at_mouth = pl.col("name", "code", "blue_line_key", "stream_order").gather(
        pl.Series(mouth, dtype=pl.UInt32)
    )
    reaches = segments.with_columns(
        at_mouth.name.prefix("mouth_"),
        past_falls=pl.Series(past_falls, dtype=pl.Float64),
        open_m=pl.Series(open_m, dtype=pl.Float64),
        is_outlet=pl.Series(below, dtype=pl.Int64) == OUTLET,
        unit="units",
    ).explode("unit")
    reaches = reaches.with_columns(stream=_stream_name()).with_columns(
        mouth_order=pl.col("mouth_stream_order").max().over("unit", "stream")
    )
    # An outlet at the sea has a code of its own, at the start of its channel. An island's has one part more.
    is_cut = (pl.col(MEASURE) > 1) | ~pl.col("code").str.contains(r"^(\d00|9\d\d(\.\d+)?|9\d5\.\d+\.\d+)$")
    return {
        "lengths": _lengths(reaches, gradient_limits, options),
        "falls": falls.select(*PLACE, "is_barrier", "height_m", unit=segments["unit"].gather(falls["index"])),
        "cuts": reaches.filter("is_outlet", "is_connected", is_cut).select("unit", "stream"),
    }


def _stream_name() -> pl.Expr:
    """That of its mouth, and one that no other stream of its unit has."""
    is_namesake = pl.col("mouth_code").n_unique().over("unit", "mouth_name") > 1
    name = (
        pl.when(is_namesake)
        .then(pl.format("{} ({})", "mouth_name", "mouth_blue_line_key"))
        .otherwise("mouth_name")
    )
    return name.fill_null(pl.format("Channel {}", "mouth_blue_line_key"))


def in_channel_order(segments: pl.DataFrame) -> pl.DataFrame:
    """In order up each channel, with one spelling for codes. `stream` tells named ones apart."""

    def code(name: str) -> pl.Expr:
        return pl.col(name).str.replace_all("-", ".", literal=True).str.replace(r"(\.0+)+$", "")

    rows = segments.sort("blue_line_key", MEASURE).with_columns(
        code=code("fwa_watershed_code")
        .drop_nulls()
        .first()
        .over("blue_line_key")
        .fill_null(UNCONNECTED_CODE),
        local=code("local_watershed_code").forward_fill().over("blue_line_key"),
        length_m="length_metre",
        gradient_pct=100 * pl.col("gradient").clip(lower_bound=0),
        name=pl.col("gnis_name").drop_nulls().first().over("blue_line_key"),
        stream_order=pl.col("stream_order").backward_fill().over("blue_line_key").fill_null(1),
    )
    return rows.with_row_index().with_columns(
        stream=pl.format("{} {}", "name", "code"),
        local=pl.coalesce("local", "code"),
        is_connected=~pl.col("code").str.starts_with(UNCONNECTED_CODE),
    )


def downstream_rows(segments: pl.DataFrame) -> list[int]:
    """A gap in a channel is bridged. One whose parent is not in the extract joins the nearest that is."""
    is_main_flow = pl.col("edge_type").is_in((*STREAMS, LAKE_LINES[0]))
    channels = (
        segments.group_by("blue_line_key")
        .agg(
            pl.col("index", "code", "is_connected").first(),
            "local",
            main_m=pl.col("length_m").filter(is_main_flow).sum(),
        )
        .sort("main_m", "blue_line_key")
        .select("index", "code", "local", "is_connected")
        .rows()
    )
    # Of the channels with one code, the last has the most main flow.
    stems = {code: (first, places) for first, code, places, _ in channels}
    below = list(range(-1, len(segments) - 1))
    for first, code, places, is_connected in channels:
        below[first] = OUTLET
        is_stem = stems[code][0] == first
        junction, parent = (code, code.rpartition(".")[0]) if is_stem else (places[0], code)
        while parent and is_connected:
            start, stem = stems.get(parent, (0, []))
            # The segment whose local code is the junction's lies just above it.
            if segments_below := bisect_left(stem, junction):
                below[first] = start + segments_below - 1
                break
            junction, parent = parent, parent.rpartition(".")[0]
    return below


def _place_falls(falls: pl.DataFrame, segments: pl.DataFrame, least_height: float) -> pl.DataFrame:
    """One that lies below the extract's part of its channel stops fish from all of that part."""
    starts = segments.select("blue_line_key", "index", start=MEASURE)
    first = starts.group_by("blue_line_key").agg(first=pl.col("index").min())
    return (
        falls.sort(MEASURE)
        .join_asof(
            starts.sort("start"),
            left_on=MEASURE,
            right_on="start",
            by="blue_line_key",
            check_sortedness=False,
        )
        .join(first, on="blue_line_key", how="left")
        .with_columns(
            index=pl.coalesce("index", "first"),
            falls_m=(pl.col(MEASURE) - pl.col("start")).fill_null(0),
            is_barrier=pl.col("barrier_ind").fill_null(True)
            & (pl.col("height_m") >= least_height).fill_null(True),
        )
        .sort(PLACE)
    )


def _lengths(reaches: pl.DataFrame, gradient_limits: pl.DataFrame, options: dict[str, Any]) -> pl.DataFrame:
    edge, gradient = pl.col("edge_type"), pl.col("gradient_pct")
    reasons = {
        "side_channel": edge.is_in(SIDE_CHANNELS) & (not options["count_side_channels"]),
        "lake": edge.is_in(LAKE_LINES) & (not options["count_lake_lines"]),
        "connector": ~edge.is_in(STREAMS + SIDE_CHANNELS + LAKE_LINES),
        "no_gradient": gradient.is_null(),
        "too_steep": gradient >= pl.col("gradient_limit_pct"),
    }
    within_reach = pl.coalesce(
        *(pl.when(is_so).then(pl.lit(name)) for name, is_so in reasons.items()), pl.lit("accessible")
    )
    parts = [
        (pl.lit("above_falls"), pl.col("length_m") - pl.col("past_falls")),
        (pl.lit("above_steep_slope"), pl.col("past_falls") - pl.col("open_m")),
        (within_reach, pl.col("open_m")),
    ]
    limited = reaches.lazy().join(gradient_limits.lazy(), how="cross")
    pieces = [
        limited.select(
            *REACH,
            "gradient_limit_pct",
            outcome=pl.when("is_connected").then(outcome).otherwise(pl.lit("not_connected")),
            metres=metres,
        )
        for outcome, metres in parts
    ]
    key = [*REACH, "gradient_limit_pct", "outcome"]
    # Whole millimetres add up the same in any order.
    kilometres = (1000 * pl.col("metres")).round().sum() / 1e6
    return pl.concat(pieces).filter(pl.col("metres") > 0).group_by(key).agg(km=kilometres).sort(key).collect()
