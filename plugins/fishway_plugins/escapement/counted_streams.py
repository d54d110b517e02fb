"""A unit's stream counts as arrays, on their way into the filling and out of it."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import polars as pl

from fishway_plugins.escapement.strays import wild_weights, with_strays
from fishway_plugins.escapement.surveys import Survey
from fishway_plugins.frames import Array


@dataclass(frozen=True)
class CountedStreams:
    """The last three are streams by years, for the years in which anything was counted."""

    pop_ids: Array
    years: Array
    spawners: Array
    surveyed: Array
    weights: Array

    @classmethod
    def of(cls, counts: pl.DataFrame, shares: pl.DataFrame) -> Self:
        pop_ids, years = np.unique(counts["pop_id"]), np.unique(counts["return_year"])

        def table(rows: pl.DataFrame, column: str) -> Array:
            values = np.zeros((len(pop_ids), len(years)))
            cells = np.searchsorted(pop_ids, rows["pop_id"]), np.searchsorted(years, rows["return_year"])
            values[cells] = rows[column].to_numpy()
            return values

        is_wanted = np.isin(shares["pop_id"], pop_ids) & np.isin(shares["return_year"], years)
        weights = wild_weights(table(shares.filter(is_wanted), "share"))
        return cls(pop_ids, years, table(counts, "spawners"), table(counts, "share_surveyed"), weights)

    def natural_surveys(self) -> dict[int, Survey]:
        natural, whole = self.spawners * self.weights, np.ones(len(self.years))
        return {
            pop_id: Survey(natural[row], self.surveyed[row], shares={pop_id: whole})
            for row, pop_id in enumerate(self.pop_ids.tolist())
        }

    def expected_spawners(self, whole_unit: Survey) -> dict[str, Any]:
        """Columns with a row for each population in each year that it has a share of the total."""
        pop_ids = np.array(list(whole_unit.shares))
        shares = np.array(list(whole_unit.shares.values()))
        own = np.searchsorted(self.pop_ids, pop_ids)
        expected = shares * whole_unit.total
        if (self.weights < 1).any():
            expected = with_strays(expected, self.weights[own], self.spawners[own])
        row, column = np.nonzero(np.isfinite(shares))
        return {
            "pop_id": pop_ids[row],
            "return_year": self.years[column],
            "share": shares[row, column],
            "expected_spawners": expected[row, column],
        }
