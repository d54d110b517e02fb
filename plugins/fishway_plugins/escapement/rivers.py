"""A NuSEDS unit's total, where some of its populations are whole rivers that hold others."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.escapement.infilling import comparable, is_well_tied, shares_and_totals
from fishway_plugins.frames import Array, Results, columns, from_blocks, from_rows

EXPECTED = columns(text="unit", whole="pop_id return_year", real="share expected_spawners")
PARTS = columns(text="unit", whole="pop_id river_id", flag="is_scaled")
# Tributaries can stand for their river, or be compared with it, only if they are this much of it.
MOST_OF_A_RIVER = 0.5
# With no year in common, a stream this many times larger than a river is no part of it.
FAR_LARGER = 5
# Two surveys of the same fish may differ by these factors: as a rule, and in any one year.
COUNTING_ERROR, ONE_YEARS_ERROR = 1.25, 2
Population = Mapping[str, Any]


@dataclass(frozen=True)
class Survey:
    """By year: the fish counted, the share of the whole that they cover, and each population's share.

    A population has no share in a year when its river was counted, nor any in a year with no estimate.
    """

    counts: Array
    surveyed: Array
    shares: dict[int, Array]

    @property
    def total(self) -> Array:
        return np.asarray(self.counts / np.where(self.surveyed > 0, self.surveyed, np.inf))


def infill(counts: pl.DataFrame, populations: pl.DataFrame, settings: pl.DataFrame) -> Results:
    """Each counted stream's usual share of its unit, and its expected spawners in each year with a count."""
    least_overlap = settings["min_overlap_years"].item()
    facts = {(row["unit"], row["pop_id"]): row for row in populations.iter_rows(named=True)}
    blocks: list[dict[str, Any]] = []
    parts: list[dict[str, Any]] = []
    for (unit,), own in counts.group_by("unit", maintain_order=True):
        ids, row = np.unique(own["pop_id"].to_numpy(), return_inverse=True)
        years, column = np.unique(own["return_year"].to_numpy(), return_inverse=True)
        table, surveyed = np.zeros((2, len(ids), len(years)))
        table[row, column] = own["spawners"].to_numpy()
        surveyed[row, column] = own["share_surveyed"].to_numpy()
        alone = {
            int(p): Survey(table[i], surveyed[i], {int(p): np.ones(len(years))}) for i, p in enumerate(ids)
        }
        rivers = rivers_of([facts[unit, pop_id] for pop_id in alone], alone)
        whole, scaled = _gather(None, alone, rivers, least_overlap)
        parts += [
            {"unit": unit, "pop_id": pop_id, "river_id": river, "is_scaled": river in scaled}
            for pop_id, river in rivers.items()
            if river is not None
        ]
        shares = np.array(list(whole.shares.values()))
        row, column = np.nonzero(np.isfinite(shares))
        blocks.append(
            {
                "unit": unit,
                "pop_id": np.array(list(whole.shares))[row],
                "return_year": years[column],
                "share": shares[row, column],
                "expected_spawners": (shares * whole.total)[row, column],
            }
        )
    return {"expected": from_blocks(blocks, EXPECTED), "parts": from_rows(parts, PARTS)}


def rivers_of(populations: list[Population], surveys: Mapping[int, Survey]) -> dict[int, int | None]:
    """For each population, the smallest whole river that holds it. Runs of one river are not its parts."""
    rivers: dict[int, int | None] = {p["pop_id"]: None for p in populations}
    for river in sorted((p for p in populations if p["whole_kind"]), key=lambda p: len(_basin(p))):
        within = {p["pop_id"] for p in populations if _holds(river, p)}
        larger = {part for part in within if _outnumbers(surveys[part], surveys[river["pop_id"]])}
        # An aggregate of creeks may carry the code of the river that they flow into.
        if river["whole_kind"] == "tributaries" or not larger:
            rivers |= dict.fromkeys(within - larger, river["pop_id"])
    return rivers


def _outnumbers(part: Survey, river: Survey) -> bool:
    has_part, has_river = part.counts > 0, river.counts > 0
    if (both := has_part & has_river).any():
        margin = COUNTING_ERROR if both.sum() > 1 else ONE_YEARS_ERROR
        return bool(np.median(part.total[both] / river.total[both]) > margin)
    if not (has_part.any() and has_river.any()):
        return False
    return bool(np.median(part.total[has_part]) > FAR_LARGER * np.median(river.total[has_river]))


def _basin(population: Population) -> str:
    """What the watershed codes of all its tributaries start with. Those of the Fraser, 100, start with 1."""
    code = re.sub(r"(-0+)+$", "", population["watershed_code"] or "")
    return f"{code}-" if "-" in code else code.rstrip("0")


def _holds(river: Population, other: Population) -> bool:
    if river["season"] and other["season"] and river["season"] != other["season"]:
        return False
    basin, own = _basin(river), _basin(other)
    if basin and own:
        return own.startswith(basin) and (own != basin or not other["whole_kind"])
    # Without codes, only a name that ends "and tributaries" is evidence enough.
    return bool(river["whole_kind"] == "tributaries" and not other["whole_kind"])


def _gather(
    river: int | None, alone: dict[int, Survey], rivers: dict[int, int | None], least_overlap: int
) -> tuple[Survey, set[int]]:
    """All that lies in a river or, for None, in the unit; and the rivers that parts were scaled to."""
    members, scaled = [], set()
    for pop_id in (pop_id for pop_id in alone if rivers[pop_id] == river):
        survey = alone[pop_id]
        if pop_id in rivers.values():
            parts, scaled_within = _gather(pop_id, alone, rivers, least_overlap)
            survey, is_scaled = _river(survey, parts, least_overlap)
            scaled |= scaled_within | ({pop_id} if is_scaled else set())
        members.append(survey)
    return _side_by_side(members, least_overlap), scaled


def _side_by_side(members: list[Survey], least_overlap: int) -> Survey:
    rows, years = comparable(np.array([member.counts for member in members]))
    members = [member for member, is_kept in zip(members, rows, strict=True) if is_kept]
    counts, surveyed = (
        np.array([getattr(m, name) for m in members]) * years for name in ("counts", "surveyed")
    )
    share, _ = shares_and_totals(counts, surveyed)
    years &= is_well_tied(counts, surveyed, share, least_overlap) & surveyed.any(axis=0)
    shares = {
        pop_id: np.where(years, part * within, np.nan)
        for member, part in zip(members, share, strict=True)
        for pop_id, within in member.shares.items()
    }
    return Survey(counts.sum(axis=0) * years, share @ surveyed * years, shares)


def _river(whole: Survey, parts: Survey, least_overlap: int) -> tuple[Survey, bool]:
    """Its own count where it has one, and its parts' elsewhere; and whether they are scaled up to it."""
    has_whole, has_parts = whole.counts > 0, parts.counts > 0
    both, held, can_stand = has_whole & has_parts & (parts.surveyed >= MOST_OF_A_RIVER), 1.0, True
    if both.sum() >= least_overlap:
        held = min(parts.total[both].sum() / whole.total[both].sum(), 1)
    elif both.any():
        can_stand = parts.total[both].sum() >= MOST_OF_A_RIVER * whole.total[both].sum()
    elif has_whole.any():
        can_stand = parts.total.max() >= MOST_OF_A_RIVER * np.median(whole.total[has_whole])
    by_parts = can_stand & (parts.surveyed > 0) & ~has_whole & (has_parts | (whole.surveyed == 0))
    shares = {pop_id: np.where(by_parts, held * share, np.nan) for pop_id, share in parts.shares.items()}
    shares |= {pop_id: np.where(by_parts, 1 - held or np.nan, 1) for pop_id in whole.shares}
    counts = np.where(by_parts, parts.counts, whole.counts)
    return Survey(counts, np.where(by_parts, held * parts.surveyed, whole.surveyed), shares), held < 1
