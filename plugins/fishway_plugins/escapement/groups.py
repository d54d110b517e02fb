"""Adds up the members of a group, filling in those that were not surveyed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from fishway_plugins.escapement.infilling import comparable, is_well_tied, shares_and_totals
from fishway_plugins.frames import Array


@dataclass(frozen=True)
class Limits:
    """What filling in needs."""

    min_survey_coverage: float
    min_overlap_years: int


@dataclass(frozen=True)
class Filled:
    members: Array  # Members by years. A year without a total is NaN throughout.
    coverage: Array
    counted: Array  # The fish that were counted, whether or not they make a total.

    @property
    def total(self) -> Array:
        return np.asarray(self.members.sum(axis=0))


def levels_of_groups(members: Mapping[str, Sequence[str]]) -> list[dict[str, list[str]]]:
    """The groups, in levels that need only earlier ones. Each has the parts that count no fish twice."""

    @cache
    def leaves(unit: str) -> frozenset[str]:
        return frozenset().union(*map(leaves, members[unit])) if unit in members else frozenset([unit])

    @cache
    def within(unit: str) -> frozenset[str]:
        return frozenset(members.get(unit, ())).union(*map(within, members.get(unit, ())))

    def parts(units: set[str]) -> list[str]:
        outermost = units.difference(*map(within, units))
        for group in sorted(outermost.intersection(members)):
            others = outermost - {group}
            # A group that shares a unit with another part gives way to its own members.
            if any(leaves(group) & leaves(other) for other in others):
                return parts(others | set(members[group]))
        return sorted(outermost)

    @cache
    def height(unit: str) -> int:
        return 1 + max(map(height, members[unit])) if unit in members else 0

    levels: dict[int, dict[str, list[str]]] = {}
    for group in sorted(members, key=height):
        levels.setdefault(height(group), {})[group] = parts(set(members[group]))
    return list(levels.values())


def paths_to_parts(levels: Sequence[Mapping[str, Sequence[str]]]) -> list[tuple[str, str, list[str]]]:
    """Each group, each of its parts at any depth, and the inner groups that lie between them."""
    paths: dict[str, list[tuple[str, list[str]]]] = {}
    for level in levels:
        for group, parts in level.items():
            paths[group] = [(part, []) for part in parts]
            paths[group] += [(deeper, [part, *via]) for part in parts for deeper, via in paths.get(part, [])]
    return [(group, part, via) for group, own in paths.items() for part, via in own]


def fill(values: Array, coverage: Array, counted: Array, limits: Limits | None) -> Filled:
    """The arrays are members by years. Without `limits`, nothing is filled in.

    A member with no value may be a group of which a part was `counted`, and `coverage` says how large a part.
    """
    is_known = np.isfinite(values)
    is_whole = is_known.all(axis=0)
    whole_years_only = np.where(is_whole, values, np.nan)
    coverage = np.nan_to_num(coverage)
    counts = np.nan_to_num(np.where(is_known, values, counted))
    surveyed = np.where(is_known, 1.0, coverage)
    is_seen = surveyed > 0
    evidence = np.where(is_seen, counts, 0.0)
    if not _all_have_a_known_size(evidence, is_seen):
        least_coverage = np.where(is_whole, coverage.min(axis=0), np.nan)
        return Filled(whole_years_only, least_coverage, counts.sum(axis=0))

    share, strength = shares_and_totals(evidence, surveyed)
    # Rounded, so that every member surveyed is exactly 1.
    covered = np.where(is_seen.any(axis=0), np.round(share @ coverage, 9), np.nan)
    if limits is None:
        return Filled(whole_years_only, covered, counts.sum(axis=0))

    expected = np.outer(share, strength)
    filled = np.maximum(evidence + (1 - surveyed) * expected, counts)
    is_enough = (covered > 0) & (covered >= limits.min_survey_coverage)
    is_tied = is_well_tied(evidence, surveyed, share, limits.min_overlap_years)
    has_total = is_whole | (is_enough & is_tied)
    return Filled(np.where(has_total, filled, np.nan), covered, counts.sum(axis=0))


def _all_have_a_known_size(counts: Array, is_seen: Array) -> bool:
    """A member's size is known only from years in which it was counted beside another."""
    is_shared_year = is_seen.sum(axis=0) >= min(2, len(counts))
    is_beside_another = (is_seen & is_shared_year).any(axis=1)
    is_comparable, _ = comparable(counts)
    return bool((is_beside_another & is_comparable).all())


def pooled_rate(spawners: Array, returns: Array, is_counted: Array) -> Array:
    """Catch over return, in years when every counted member has a return. All are members by years."""
    has_return = np.isfinite(returns)
    escaped = np.sum(spawners, axis=0, where=has_return)
    returned = np.sum(returns, axis=0, where=has_return)
    is_known = (has_return | ~is_counted).all(axis=0) & (returned > 0)
    return np.asarray(1 - escaped / np.where(is_known, returned, np.nan))


def fished_alike(spawners: Array, returns: Array) -> Array:
    """Each member's return, had it been fished as those with both figures were. All are members by years."""
    has_both = np.isfinite(spawners + returns)
    escaped, returned = (np.sum(fish, axis=0, where=has_both) for fish in (spawners, returns))
    return np.asarray(spawners * returned / np.where(escaped > 0, escaped, np.nan))
