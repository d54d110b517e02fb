"""The two ways to join counts: populations that lie side by side, and a whole river with its parts."""

from dataclasses import dataclass

import numpy as np

from fishway_plugins.escapement.infilling import (
    comparable,
    is_counted_enough,
    is_well_tied,
    shares_and_totals,
)
from fishway_plugins.frames import Array

# A year compares a river with its parts only if this share of the parts was surveyed.
LEAST_SURVEYED_TO_COMPARE = 0.5
# Parts that cannot be scaled up to their river stand for it only if they seem to be this share of it.
LEAST_SHARE_TO_STAND_IN = 0.5


@dataclass(frozen=True)
class Survey:
    """What was counted of one population, or of several together. Each array has an entry for every year."""

    counts: Array
    # The share of the fish that the counts cover. It is 0 in a year with no estimate.
    surveyed: Array
    # Each population's share of the fish. It is NaN in a year when the population is no part of the total.
    shares: dict[int, Array]

    @property
    def has_fish(self) -> Array:
        return self.counts > 0

    @property
    def total(self) -> Array:
        """The counts, scaled up for what was not surveyed. It is 0 in a year with no estimate."""
        total = np.zeros(len(self.counts))
        np.divide(self.counts, self.surveyed, out=total, where=self.surveyed > 0)
        return total


def side_by_side(members: list[Survey], least_overlap: int) -> Survey:
    """Adds up members that have no fish in common. One whose size cannot be told is left out."""
    is_enough = is_counted_enough(
        np.array([member.counts for member in members]),
        np.array([member.surveyed for member in members]),
        least_overlap,
    )
    members = [members[row] for row in np.flatnonzero(is_enough)]
    is_kept, is_comparable_year = comparable(np.array([member.counts for member in members]))
    kept = [members[row] for row in np.flatnonzero(is_kept)]
    counts = np.where(is_comparable_year, [member.counts for member in kept], 0.0)
    surveyed = np.where(is_comparable_year, [member.surveyed for member in kept], 0.0)

    member_shares, _ = shares_and_totals(counts, surveyed)
    has_estimate = surveyed.any(axis=0) & is_well_tied(counts, surveyed, member_shares, least_overlap)

    shares = {}
    for member, member_share in zip(kept, member_shares, strict=True):
        for pop_id, share_of_member in member.shares.items():
            shares[pop_id] = np.where(has_estimate, member_share * share_of_member, np.nan)
    return Survey(
        counts=np.where(has_estimate, counts.sum(axis=0), 0.0),
        surveyed=np.where(has_estimate, member_shares @ surveyed, 0.0),
        shares=shares,
    )


def share_in_parts(river: Survey, parts: Survey, least_overlap: int) -> float | None:
    """The share of a river's fish that its parts are taken to have, or None if they cannot stand for it."""
    is_compared = river.has_fish & parts.has_fish & (parts.surveyed >= LEAST_SURVEYED_TO_COMPARE)
    fish_in_parts = parts.total[is_compared].sum()
    fish_in_river = river.total[is_compared].sum()
    if is_compared.sum() >= least_overlap:
        return float(min(fish_in_parts / fish_in_river, 1))

    # Too few years to measure the share, so the parts are taken for all of the river or not used.
    if is_compared.any():
        can_stand_in = fish_in_parts >= LEAST_SHARE_TO_STAND_IN * fish_in_river
    elif river.has_fish.any():
        usual_in_river = np.median(river.total[river.has_fish])
        can_stand_in = parts.total.max() >= LEAST_SHARE_TO_STAND_IN * usual_in_river
    else:
        can_stand_in = True
    return 1.0 if can_stand_in else None


def river_or_parts(river: Survey, parts: Survey, parts_share: float) -> Survey:
    """The river's own count where it has one, and its parts' in the other years."""
    # The river's own zero stands, unless fish in its parts show that it was wrong.
    river_has_count = river.has_fish | ((river.surveyed > 0) & ~parts.has_fish)
    uses_parts = (parts.surveyed > 0) & ~river_has_count

    # In those years, the river's own population is just the fish that its parts leave over, if any.
    left_over = 1 - parts_share if parts_share < 1 else np.nan
    shares = {}
    for pop_id, share in parts.shares.items():
        shares[pop_id] = np.where(uses_parts, parts_share * share, np.nan)
    for pop_id, share in river.shares.items():
        shares[pop_id] = np.where(uses_parts, left_over * share, share)
    return Survey(
        counts=np.where(uses_parts, parts.counts, river.counts),
        surveyed=np.where(uses_parts, parts_share * parts.surveyed, river.surveyed),
        shares=shares,
    )
