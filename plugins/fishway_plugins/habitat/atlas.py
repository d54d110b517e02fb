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

# The atlas's edge types.
STREAMS = (1000, 1050, 1250, 2000)
SIDE_CHANNELS = (1100, 1150, 1350, 2300)
MAIN_LAKE_LINE = 1200
LAKE_LINES = (MAIN_LAKE_LINE, 1300, 1475)
UNDERGROUND = 1425

UNCONNECTED_CODE = "999"
DIGITS_IN_A_PART = 6
# An outlet at the sea has a code of its own, at the start of its channel. An island's has one part more.
SEA_OUTLET_CODE = r"^(\d00|9\d\d(\.\d+)?|9\d5\.\d+\.\d+)$"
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
    reaches = _walk(_with_lowest_barriers(segments, falls), below, options)

    is_cut = (pl.col(MEASURE) > 1) | ~pl.col("code").str.contains(SEA_OUTLET_CODE)
    return {
        "lengths": _lengths(reaches, gradient_limits, options),
        "falls": falls.select(*PLACE, "is_barrier", "height_m", unit=segments["unit"].gather(falls["index"])),
        "cuts": reaches.filter("is_outlet", "is_connected", is_cut).select("unit", "stream"),
    }


def _with_lowest_barriers(segments: pl.DataFrame, falls: pl.DataFrame) -> pl.DataFrame:
    """`falls_m` is how far up a segment fish are stopped. An underground one stops them at its start."""
    lowest = falls.filter("is_barrier").group_by("index").agg(falls_m=pl.col("falls_m").min())
    segments = segments.join(lowest, on="index", how="left", maintain_order="left")
    return segments.with_columns(falls_m=pl.when(edge_type=UNDERGROUND).then(0).otherwise("falls_m"))


def _walk(segments: pl.DataFrame, below: list[int], options: dict[str, Any]) -> pl.DataFrame:
    """A row for each segment in each of its units, with its stream and the metres that fish can reach."""
    # Only a real channel's slope can stop fish: the others' lines are drawn, not surveyed.
    is_real = pl.col("edge_type").is_in(STREAMS + SIDE_CHANNELS)
    walked = segments.with_columns(pl.when(is_real).then("gradient_pct").fill_null(0))
    order = headwaters_first(below)
    # The first walk heeds falls alone, so that what they cut off is told from what steep slopes do.
    mouth, below_falls_m = walk_upstream(walked, below, order, steep_pct=np.inf, longest_run_m=np.inf)
    _, open_m = walk_upstream(walked, below, order, options["barrier_gradient_pct"], options["barrier_run_m"])

    mouth_rows = pl.Series(mouth, dtype=pl.UInt32)
    at_mouth = pl.col("name", "code", "blue_line_key", "stream_order").gather(mouth_rows)
    reaches = segments.with_columns(
        at_mouth.name.prefix("mouth_"),
        below_falls_m=pl.Series(below_falls_m, dtype=pl.Float64),
        open_m=pl.Series(open_m, dtype=pl.Float64),
        is_outlet=pl.Series(below, dtype=pl.Int64) == OUTLET,
        unit="units",
    ).explode("unit")
    reaches = reaches.with_columns(stream=_stream_name())
    return reaches.with_columns(mouth_order=pl.col("mouth_stream_order").max().over("unit", "stream"))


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
    rows = segments.sort("blue_line_key", MEASURE).with_columns(
        code=_code("fwa_watershed_code")
        .drop_nulls()
        .first()
        .over("blue_line_key")
        .fill_null(UNCONNECTED_CODE),
        local=_code("local_watershed_code").forward_fill().over("blue_line_key"),
        length_m="length_metre",
        gradient_pct=100 * pl.col("gradient").clip(lower_bound=0),
        name=pl.col("gnis_name").drop_nulls().first().over("blue_line_key"),
        stream_order=pl.col("stream_order").backward_fill().over("blue_line_key").fill_null(1),
    )
    # Without a local code, nothing says whether a side channel lies above or below its river's falls.
    is_adrift = (
        (pl.col("edge_type").is_in(SIDE_CHANNELS) & pl.col("local").is_null()).all().over("blue_line_key")
    )
    has_a_river = pl.col("blue_line_key").n_unique().over("code") > 1
    return rows.with_row_index().with_columns(
        stream=pl.format("{} {}", "name", "code"),
        local=pl.coalesce("local", "code"),
        is_connected=~pl.col("code").str.starts_with(UNCONNECTED_CODE) & ~(is_adrift & has_a_river),
    )


def _code(name: str) -> pl.Expr:
    """A spreadsheet takes 920.333330 for a number, and drops the zero, which is put back here."""
    code = pl.col(name).str.replace_all("-", ".", literal=True).str.replace(r"(\.0+)+$", "")
    parts = code.str.split(".")
    later_parts = parts.list.slice(1).list.eval(pl.element().str.pad_end(DIGITS_IN_A_PART, "0"))
    return pl.concat_list(parts.list.head(1), later_parts).list.join(".")


def downstream_rows(segments: pl.DataFrame) -> list[int]:
    """A gap in a channel is bridged. One whose parent is not in the extract joins the nearest that is."""
    is_main_flow = pl.col("edge_type").is_in((*STREAMS, MAIN_LAKE_LINE))
    channels = (
        segments.group_by("blue_line_key")
        .agg(
            pl.col("index", "code", "is_connected").first(),
            "local",
            main_m=pl.col("length_m").filter(is_main_flow).sum(),
        )
        .sort("is_connected", "main_m", "blue_line_key")
        .select("index", "code", "local", "is_connected")
        .rows()
    )
    # Of the channels with one code, the last has the most main flow. It is that code's main stem.
    main_stems = {code: (first_row, local_codes) for first_row, code, local_codes, _ in channels}

    # Each segment flows into the row before it, except the first of a channel.
    below = list(range(-1, len(segments) - 1))
    for first_row, code, local_codes, is_connected in channels:
        main_first_row, _ = main_stems[code]
        if not is_connected:
            below[first_row] = OUTLET
        elif first_row == main_first_row:
            below[first_row] = _row_joined(main_stems, parent=_parent_code(code), junction=code)
        elif local_codes[0] == code:
            # A side channel below its river's first tributary is still no lower than that river's mouth.
            below[first_row] = main_first_row
        else:
            # Any other joins its own river where its local code says.
            below[first_row] = _row_joined(main_stems, parent=code, junction=local_codes[0])
    return below


def _row_joined(main_stems: dict[str, tuple[int, list[str]]], parent: str, junction: str) -> int:
    """The segment of `parent` just below the junction or, if it has none, of the next river down."""
    while parent:
        if parent in main_stems:
            first_row, local_codes = main_stems[parent]
            # The segment whose local code is the junction's lies just above it.
            segments_below = bisect_left(local_codes, junction)
            if segments_below > 0:
                return first_row + segments_below - 1
        junction = parent
        parent = _parent_code(parent)
    return OUTLET


def _parent_code(code: str) -> str:
    """The code without its last part, which is empty if it has only one."""
    parent, _, _ = code.rpartition(".")
    return parent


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
        (pl.lit("above_falls"), pl.col("length_m") - pl.col("below_falls_m")),
        (pl.lit("above_steep_slope"), pl.col("below_falls_m") - pl.col("open_m")),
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
