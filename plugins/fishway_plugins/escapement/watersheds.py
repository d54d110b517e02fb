"""Which whole river holds which population, by their watershed codes, seasons and sizes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from fishway_plugins.escapement.surveys import Survey

# A stream is too large to be part of a river if it has more than this many times the river's fish.
# Two surveys of the same fish can differ, so the less evidence there is, the more is allowed.
MOST_RATIO_IN_SHARED_YEARS = 1.25
MOST_RATIO_IN_ONE_SHARED_YEAR = 2
MOST_RATIO_WITH_NO_SHARED_YEAR = 5


@dataclass(frozen=True)
class Population:
    pop_id: int
    # Its name says that it holds others: "and tributaries", a system or an aggregate.
    is_whole_river: bool
    # Its name says "and tributaries", which is the surest of those.
    names_tributaries: bool
    # What the watershed codes of all its tributaries start with. It is empty if there is no code.
    basin: str
    season: str | None
    run: str | None  # As recorded: a number, or a word such as EARLY.

    def is_another_run_than(self, other: Self) -> bool:
        if self.season and other.season:
            return self.season != other.season
        if self.run is None or other.run is None:
            return False
        # Older records number the runs that later ones name.
        return self.run != other.run and self.run.isdigit() == other.run.isdigit()

    @classmethod
    def of(cls, pop_id: int, facts: Mapping[str, Any]) -> Self:
        """A user's own stream has no facts."""
        return cls(
            pop_id=pop_id,
            is_whole_river=facts.get("whole_kind") is not None,
            names_tributaries=facts.get("whole_kind") == "tributaries",
            basin=_basin(facts.get("watershed_code")),
            season=facts.get("season"),
            run=facts.get("run"),
        )


def holding_rivers(populations: list[Population], surveys: Mapping[int, Survey]) -> dict[int, int | None]:
    """For each population, the smallest whole river that holds it, or None."""
    river_of: dict[int, int | None] = {population.pop_id: None for population in populations}
    rivers = [population for population in populations if population.is_whole_river]
    # A smaller river has a longer code. It comes later, and so takes its parts over from a larger one.
    for river in sorted(rivers, key=lambda river: len(river.basin)):
        for pop_id in _parts_of(river, populations, surveys):
            river_of[pop_id] = river.pop_id
    return river_of


def _parts_of(river: Population, populations: list[Population], surveys: Mapping[int, Survey]) -> list[int]:
    within = [other.pop_id for other in populations if _lies_within(other, river)]
    too_large = {pop_id for pop_id in within if outnumbers(surveys[pop_id], surveys[river.pop_id])}
    if too_large and not river.names_tributaries:
        # It may be an aggregate of creeks that carries the code of the river that they flow into.
        return []
    return [pop_id for pop_id in within if pop_id not in too_large]


def _lies_within(other: Population, river: Population) -> bool:
    if river.season and other.season and river.season != other.season:
        return False
    if not river.basin or not other.basin:
        # Without codes, only a name that ends "and tributaries" is evidence enough.
        return river.names_tributaries and not other.is_whole_river
    if other.basin == river.basin:
        # Two whole rivers with one code are runs of one river, and neither is part of the other.
        return not other.is_whole_river
    return other.basin.startswith(river.basin)


def outnumbers(stream: Survey, river: Survey) -> bool:
    if not stream.has_fish.any() or not river.has_fish.any():
        return False

    is_shared_year = stream.has_fish & river.has_fish
    if not is_shared_year.any():
        usual_in_stream = np.median(stream.total[stream.has_fish])
        usual_in_river = np.median(river.total[river.has_fish])
        return bool(usual_in_stream > MOST_RATIO_WITH_NO_SHARED_YEAR * usual_in_river)

    ratios = stream.total[is_shared_year] / river.total[is_shared_year]
    if len(ratios) == 1:
        return bool(ratios[0] > MOST_RATIO_IN_ONE_SHARED_YEAR)
    return bool(np.median(ratios) > MOST_RATIO_IN_SHARED_YEARS)


def _basin(watershed_code: str | None) -> str:
    """930-137400-00000 gives "930-137400-". The Fraser's 100-000000 gives "1", which holds 120 and 129."""
    if watershed_code is None:
        return ""
    unpadded = re.sub(r"(-0+)+$", "", watershed_code)
    # The 900s are stretches of coast and islands, and none of them lies within another.
    if "-" in unpadded or unpadded.startswith("9"):
        return f"{unpadded}-"
    return unpadded.rstrip("0")
