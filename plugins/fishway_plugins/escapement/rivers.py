"""A unit's total from its streams, of which some may have changed their names, or be rivers that hold others.

A river must not be added to its own tributaries. So the populations are first arranged as a tree, each under
the river that holds it (`watersheds.py`), and then joined from the smallest rivers up (`surveys.py`).
"""

from itertools import product

import polars as pl

from fishway_plugins.escapement.counted_streams import CountedStreams
from fishway_plugins.escapement.renaming import end_to_end, eras_of_streams
from fishway_plugins.escapement.surveys import Survey, river_or_parts, share_in_parts, side_by_side
from fishway_plugins.escapement.watersheds import Population, holding_rivers
from fishway_plugins.frames import Results, columns, from_blocks, from_rows

EXPECTED = columns(text="unit", whole="pop_id return_year", real="share expected_spawners")
PARTS = columns(text="unit", whole="pop_id river_id", flag="is_scaled")
RENAMED = columns(text="unit", whole="pop_id stream_number")


def infill(
    counts: pl.DataFrame, shares: pl.DataFrame, populations: pl.DataFrame, settings: pl.DataFrame
) -> Results:
    """Each counted stream's usual share of its unit, and its expected spawners in each year with a count.

    `shares` are the streams' hatchery shares, in every year.
    """
    least_overlap = settings["min_overlap_years"].item()
    population_rows = {(row["unit"], row["pop_id"]): row for row in populations.iter_rows(named=True)}
    shares_by_unit = shares.partition_by("unit", as_dict=True)

    expected, parts, renamed = [], [], []
    for (unit, _), unit_counts in counts.group_by("unit", "line", maintain_order=True):
        streams = CountedStreams.of(unit_counts, shares_by_unit.get((unit,), shares.clear()))
        surveys = streams.natural_surveys()
        counted = [Population.of(pop_id, population_rows.get((unit, pop_id), {})) for pop_id in surveys]
        for number, eras in enumerate(eras_of_streams(counted, surveys)):
            pop_ids = [pop_id for era in eras for pop_id in era]
            by_era = [side_by_side([surveys.pop(pop_id) for pop_id in era], least_overlap) for era in eras]
            surveys[pop_ids[0]] = end_to_end(by_era)
            renamed += [{"unit": unit, "pop_id": pop_id, "stream_number": number} for pop_id in pop_ids]
        river_of = holding_rivers([stream for stream in counted if stream.pop_id in surveys], surveys)
        whole_unit, scaled_rivers = _add_up(None, surveys, river_of, least_overlap)

        expected.append({"unit": unit} | streams.expected_spawners(whole_unit))
        for pop_id, river_id in river_of.items():
            if river_id is not None:
                is_scaled = river_id in scaled_rivers
                # Either may go by several names.
                for part, river in product(surveys[pop_id].shares, surveys[river_id].shares):
                    parts.append({"unit": unit, "pop_id": part, "river_id": river, "is_scaled": is_scaled})
    return {
        "expected": from_blocks(expected, EXPECTED),
        "parts": from_rows(parts, PARTS).unique(["unit", "pop_id", "river_id"], maintain_order=True),
        "renamed": from_rows(renamed, RENAMED).unique(["unit", "pop_id"], maintain_order=True),
    }


def _add_up(
    river_id: int | None, surveys: dict[int, Survey], river_of: dict[int, int | None], least_overlap: int
) -> tuple[Survey, set[int]]:
    """All that a river holds or, for None, the whole unit; and the rivers whose parts were scaled up."""
    members = []
    scaled_rivers: set[int] = set()
    held = [pop_id for pop_id in surveys if river_of[pop_id] == river_id]
    for pop_id in held:
        survey = surveys[pop_id]
        has_parts = pop_id in river_of.values()
        if has_parts:
            parts, scaled_within = _add_up(pop_id, surveys, river_of, least_overlap)
            scaled_rivers.update(scaled_within)
            parts_share = share_in_parts(survey, parts, least_overlap)
            if parts_share is not None:
                survey = river_or_parts(survey, parts, parts_share)
                if parts_share < 1:
                    scaled_rivers.add(pop_id)
        members.append(survey)
    return side_by_side(members, least_overlap), scaled_rivers
