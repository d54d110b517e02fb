"""Accessible length from a table of stream segments, which the papers derived in a GIS.

A river may be a chain of a million segments, so each pass is one plain loop in flow order.
"""

import numpy as np
import polars as pl

from fishway_plugins.frames import Results

OUTLET, ORPHAN = -1, -2
MOST_NAMED_IN_A_CYCLE = 10


def find_faults(segments: pl.DataFrame) -> list[tuple[int, str, str]]:
    """Orphans and cycles, as a row's index, the column at fault and what is wrong."""
    below, names = _downstream_rows(segments), segments["segment"]
    faults = [
        (
            row,
            "downstream_segment",
            f"is no segment of this unit, so {names[row]} is an orphan. Correct it, or leave it empty.",
        )
        for row, target in enumerate(below)
        if target == ORPHAN
    ]
    # Water leaves every segment by one way, so those that cannot be put in order are all on cycles.
    on_cycles = set(range(len(below))).difference(headwaters_first(below))
    for start in sorted(on_cycles):
        if start in on_cycles:
            cycle = [start]
            while below[cycle[-1]] != start:
                cycle.append(below[cycle[-1]])
            on_cycles.difference_update(cycle)
            shown = [names[row] for row in cycle[:MOST_NAMED_IN_A_CYCLE]] + ["..."] * (
                len(cycle) > MOST_NAMED_IN_A_CYCLE
            )
            path = " -> ".join([*shown, names[start]])
            faults.append((start, "segment", f"is on a cycle: {path}. Correct one downstream_segment."))
    return faults


def accessible_lengths(
    segments: pl.DataFrame, barriers: pl.DataFrame, gradient_limits: pl.DataFrame, settings: pl.DataFrame
) -> Results:
    """Kilometres below all barriers, by stream, Strahler order and gradient limit."""
    options = settings.row(0, named=True)
    lowest_falls = (
        barriers.filter(pl.col("height_m") >= options["barrier_height_m"])
        .group_by("unit", "segment")
        .agg(falls_m=pl.col("position_m").min())
    )
    segments = segments.join(lowest_falls, on=["unit", "segment"], how="left", maintain_order="left")
    below = _downstream_rows(segments)
    downstream = headwaters_first(below)
    if len(downstream) < len(below) or ORPHAN in below:
        raise ValueError(find_faults(segments)[0][2])
    order = np.array(_strahler_orders(below, downstream), dtype=np.int32)
    mouth, open_m = walk_upstream(
        segments, below, downstream, options["barrier_gradient_pct"], options["barrier_run_m"]
    )

    reaches = segments.select(
        "unit",
        "gradient_pct",
        stream=pl.coalesce("stream", "segment").gather(mouth),
        mouth_order=pl.Series(order[mouth]),
        stream_order=pl.Series(order),
        open_m=pl.Series(open_m, dtype=pl.Float64),
    ).with_columns(pl.col("mouth_order").max().over("unit", "stream"))
    within_limit = pl.col("gradient_pct") < pl.col("gradient_limit_pct")
    lengths = (
        reaches.join(gradient_limits, how="cross", maintain_order="left_right")
        .group_by("unit", "stream", "mouth_order", "stream_order", "gradient_limit_pct", maintain_order=True)
        # Whole millimetres add up the same in any order.
        .agg(accessible_km=(1000 * pl.col("open_m") * within_limit).round().sum() / 1e6)
    )
    return {"lengths": lengths}


def _downstream_rows(segments: pl.DataFrame) -> list[int]:
    targets = segments.select("unit", downstream_segment="segment").with_row_index("target")
    joined = segments.select("unit", "downstream_segment").join(
        targets, on=["unit", "downstream_segment"], how="left", maintain_order="left"
    )
    absent = pl.when(pl.col("downstream_segment").is_null()).then(OUTLET).otherwise(ORPHAN)
    return joined.select(pl.col("target").cast(pl.Int64).fill_null(absent)).to_series().to_list()


def headwaters_first(below: list[int]) -> list[int]:
    inflows = [0] * len(below)
    for target in below:
        if target >= 0:
            inflows[target] += 1
    ordered = [row for row, count in enumerate(inflows) if count == 0]
    for row in ordered:  # The list grows as it is read.
        if (target := below[row]) >= 0:
            inflows[target] -= 1
            if inflows[target] == 0:
                ordered.append(target)
    return ordered


def _strahler_orders(below: list[int], downstream: list[int]) -> list[int]:
    """Order rises by one where two or more streams of the highest order meet."""
    order, highest, ties = [1] * len(below), [0] * len(below), [0] * len(below)
    for row in downstream:
        order[row] = max(1, highest[row] + (ties[row] > 1))
        if (target := below[row]) >= 0 and order[row] >= highest[target]:
            ties[target] = ties[target] + 1 if order[row] == highest[target] else 1
            highest[target] = order[row]
    return order


def walk_upstream(
    segments: pl.DataFrame, below: list[int], downstream: list[int], steep_pct: float, longest_run_m: float
) -> tuple[list[int], list[float]]:
    """For each segment, the row at its stream's mouth, and the metres of it that fish can reach."""
    lengths, gradients, falls, streams = (
        segments[c].to_list() for c in ("length_m", "gradient_pct", "falls_m", "stream")
    )
    mouth, open_m = list(range(len(below))), [0.0] * len(below)
    passes, steep_run = [False] * len(below), [0.0] * len(below)
    for row in reversed(downstream):
        target = below[row]
        if target >= 0 and streams[row] in (None, streams[mouth[target]]):
            mouth[row] = mouth[target]
        if target >= 0 and not passes[target]:
            continue
        if gradients[row] >= steep_pct:
            steep_run[row] = lengths[row] + (steep_run[target] if target >= 0 else 0)
            if steep_run[row] >= longest_run_m:
                continue
        passes[row] = falls[row] is None
        open_m[row] = lengths[row] if passes[row] else min(falls[row], lengths[row])
    return mouth, open_m
