"""One unit's figures by year, each from the first source in the order of precedence that has it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from fishway_plugins.frames import Array


@dataclass(frozen=True)
class Figures:
    """`value` is NaN where unknown or excluded. `coverage` is the share of it that was counted.

    A group with too little counted for a value still has a coverage, and the `part` that was counted.
    """

    value: Array
    coverage: Array
    rank: Array
    part: Array

    @property
    def is_excluded(self) -> Array:
        return np.asarray(np.isnan(self.value) & np.isfinite(self.rank))


class Ledger:
    """It follows the `picked` macro, by the same table of ranks."""

    def __init__(self, ranks: Mapping[tuple[str, str], int], years: int) -> None:
        self.ranks = ranks
        self._figures: dict[str, Figures] = defaultdict(
            lambda: Figures(np.full(years, np.nan), np.zeros(years), np.full(years, np.inf), np.zeros(years))
        )

    def __getitem__(self, quantity: str) -> Figures:
        return self._figures[quantity]

    def offer(self, quantity: str, basis: str, value: Array, coverage: Array | float = 1.0) -> None:
        self._take(quantity, self.ranks[quantity, basis], np.isfinite(value), value, coverage)

    def exclude(self, quantity: str, basis: str, years: Array) -> None:
        self._take(quantity, self.ranks[quantity, basis] - 0.5, years, np.nan, 0.0)

    def keep_part(self, quantity: str, counted: Array, coverage: Array) -> None:
        held = self[quantity]
        is_open = np.isinf(held.rank)
        self._figures[quantity] = replace(
            held, coverage=np.where(is_open, coverage, held.coverage), part=counted * is_open
        )

    def is_above(self, quantity: str, basis: str) -> Array:
        return self[quantity].rank < self.ranks[quantity, basis]

    def _take(
        self, quantity: str, rank: float, years: Array, value: Array | float, coverage: Array | float
    ) -> None:
        held = self[quantity]
        wins = years & (rank < held.rank)
        self._figures[quantity] = Figures(
            np.where(wins, value, held.value),
            np.where(wins, coverage, held.coverage),
            np.where(wins, rank, held.rank),
            np.where(wins, 0, held.part),
        )
