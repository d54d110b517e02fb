"""Adds up the members of a group, filling in those that were not surveyed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from graphlib import TopologicalSorter

import numpy as np

from fishway_plugins.escapement.infilling import comparable, shares_and_totals
from fishway_plugins.frames import Array


@dataclass(frozen=True)
class Filled:
    members: Array  # Members by years. A year without a total is NaN throughout.
    coverage: Array

    @property
    def total(self) -> Array:
        return np.asarray(self.members.sum(axis=0))


def parts_of_groups(members: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    """Every unit, after its members, with the parts that add up to it and count no fish twice."""

    @cache
    def leaves(unit: str) -> frozenset[str]:
        return frozenset().union(*map(leaves, members[unit])) if unit in members else frozenset([unit])

    @cache
    def within(unit: str) -> frozenset[str]:
        return frozenset(members.get(unit, ())).union(*map(within, members.get(unit, ())))

    def parts(units: set[str]) -> list[str]:
        units = units.difference(*map(within, units))
        for group in sorted(units.intersection(members)):
            if any(leaves(group) & leaves(other) for other in units - {group}):
                return parts(units - {group} | set(members[group]))
        return sorted(units)

    return {unit: parts(set(members.get(unit, ()))) for unit in TopologicalSorter(members).static_order()}


def fill(values: Array, coverage: Array, least_coverage: float | None) -> Filled:
    """Both arrays are members by years. Without a `least_coverage`, nothing is filled in."""
    is_known = np.isfinite(values)
    is_whole = is_known.all(axis=0)
    unfilled = Filled(np.where(is_whole, values, np.nan), np.where(is_whole, coverage.min(axis=0), np.nan))
    counts = np.nan_to_num(values)
    if not is_known.any(axis=1).all() or not comparable(counts)[0].all():
        # A member that was never counted beside the others has no known size.
        return unfilled

    share, strength = shares_and_totals(counts, is_known * 1.0)
    # Rounded, so that every member surveyed is exactly 1.
    covered = np.round(share @ (coverage * is_known), 9)
    if least_coverage is None:
        return Filled(unfilled.members, np.where(is_whole, covered, np.nan))
    has_total = is_whole | ((covered > 0) & (covered >= least_coverage))
    filled = np.where(is_known, values, np.outer(share, strength))
    return Filled(np.where(has_total, filled, np.nan), np.where(is_known.any(axis=0), covered, np.nan))


def pooled_rate(spawners: Array, rates: Array, is_counted: Array) -> Array:
    """Catch over return, in years when every counted member has a rate. All are members by years."""
    has_rate = rates < 1
    with np.errstate(all="ignore"):
        escaped, returned = (
            np.where(has_rate, fish, 0).sum(axis=0) for fish in (spawners, spawners / (1 - rates))
        )
        return np.where((has_rate | ~is_counted).all(axis=0), 1 - escaped / returned, np.nan)
