"""Accessible length from a table of stream segments, which the papers derived in a GIS.

A river may be a chain of a million segments, so each pass is one plain loop in flow order.
"""

import numpy as np
import polars as pl

from fishway_plugins.frames import Results

# `below` lists the row that each segment flows into. These stand for no row, and so are negative.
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
        if start not in on_cycles:
            continue  # Its cycle has been reported.
        cycle = _cycle_from(start, below)
        on_cycles.difference_update(cycle)
        shown = [names[row] for row in cycle[:MOST_NAMED_IN_A_CYCLE]]
        if len(cycle) > MOST_NAMED_IN_A_CYCLE:
            shown.append("...")
        path = " -> ".join([*shown, names[start]])
        faults.append((start, "segment", f"is on a cycle: {path}. Correct one downstream_segment."))
    return faults


def _cycle_from(start: int, below: list[int]) -> list[int]:
    cycle = [start]
    while below[cycle[-1]] != start:
        cycle.append(below[cycle[-1]])
    return cycle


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
        _, _, problem = find_faults(segments)[0]
        raise ValueError(problem)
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
    accessible_m = pl.when(within_limit).then("open_m").otherwise(0)
    lengths = (
        reaches.join(gradient_limits, how="cross", maintain_order="left_right")
        .group_by("unit", "stream", "mouth_order", "stream_order", "gradient_limit_pct", maintain_order=True)
        # Whole millimetres add up the same in any order.
        .agg(accessible_km=(1000 * accessible_m).round().sum() / 1e6)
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
    """The rows, each after all that flow into it. Those on a cycle are left out."""
    inflows = [0] * len(below)
    for target in below:
        if target >= 0:
            inflows[target] += 1
    ordered = [row for row, count in enumerate(inflows) if count == 0]
    for row in ordered:  # The list grows as it is read.
        target = below[row]
        if target >= 0:
            inflows[target] -= 1
            if inflows[target] == 0:
                ordered.append(target)
    return ordered


def _strahler_orders(below: list[int], downstream: list[int]) -> list[int]:
    """Order rises by one where two or more streams of the highest order meet."""
    order = [1] * len(below)
    # The highest order that flows into each segment, and how many of its inflows have that order.
    highest_inflow = [0] * len(below)
    inflows_at_highest = [0] * len(below)
    for row in downstream:
        if inflows_at_highest[row] == 1:
            order[row] = highest_inflow[row]
        elif inflows_at_highest[row] > 1:
            order[row] = highest_inflow[row] + 1

        target = below[row]
        if target < 0:
            continue
        if order[row] > highest_inflow[target]:
            highest_inflow[target] = order[row]
            inflows_at_highest[target] = 1
        elif order[row] == highest_inflow[target]:
            inflows_at_highest[target] += 1
    return order


def walk_upstream(
    segments: pl.DataFrame, below: list[int], downstream: list[int], steep_pct: float, longest_run_m: float
) -> tuple[list[int], list[float]]:
    """For each segment, the row at its stream's mouth, and the metres of it that fish can reach."""
    lengths = segments["length_m"].to_list()
    gradients = segments["gradient_pct"].to_list()
    falls_m = segments["falls_m"].to_list()
    streams = segments["stream"].to_list()

    mouth = list(range(len(below)))
    open_m = [0.0] * len(below)
    fish_pass = [False] * len(below)  # Whether they reach the segment's upper end.
    steep_run_m = [0.0] * len(below)  # The unbroken steep slope that ends there.
    for row in reversed(downstream):
        target = below[row]
        steep_below_m = 0.0
        if target >= 0:
            # An unnamed segment belongs to the stream that it flows into.
            if streams[row] is None or streams[row] == streams[mouth[target]]:
                mouth[row] = mouth[target]
            if not fish_pass[target]:
                continue
            steep_below_m = steep_run_m[target]
        if gradients[row] >= steep_pct:
            steep_run_m[row] = lengths[row] + steep_below_m
            if steep_run_m[row] >= longest_run_m:
                continue
        if falls_m[row] is None:
            fish_pass[row] = True
            open_m[row] = lengths[row]
        else:
            open_m[row] = min(falls_m[row], lengths[row])
    return mouth, open_m
