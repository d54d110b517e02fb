"""The settled figures of a group's members, as tables of members by years."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import polars as pl

from fishway_plugins.frames import Array
from fishway_plugins.precedence import FIGURE, YEAR


@dataclass(frozen=True)
class Figures:
    """One quantity. Each array is members by years."""

    value: Array  # NaN where it is unknown or left out.
    coverage: Array  # The share of the fish that were counted.
    counted: Array  # In an inner group with too little counted for a value, the fish that were.
    is_excluded: Array
    unsampled: Array  # These two are as in `origins.py`.
    natural_alone: Array

    def only(self, cells: Any) -> Self:
        return type(self)(*(table[cells] for table in vars(self).values()))


@dataclass(frozen=True)
class Members:
    units: list[str]
    years: Array
    spawners: Figures
    rates: Figures
    abundance: Figures
    hatchery_shares: Figures

    @property
    def wild_shares(self) -> Array:
        """A member that gives no share is all wild."""
        return np.asarray(1 - np.nan_to_num(self.hatchery_shares.value))

    @classmethod
    def of(
        cls, figures: pl.DataFrame, sums: pl.DataFrame, parts_by_group: Mapping[str, Sequence[str]]
    ) -> Self:
        """The members of all these groups. `sums` are those of the inner groups."""
        units = sorted({unit for parts in parts_by_group.values() for unit in parts})
        known = _known_of(figures, sums).filter(pl.col("subject").is_in(units))
        years = np.unique(known["return_year"].to_numpy())

        def table(rows: pl.DataFrame, column: str, elsewhere: Any) -> Array:
            values = np.full((len(units), len(years)), elsewhere)
            unit = rows["subject"].cast(pl.Enum(units)).to_physical().to_numpy()
            values[unit, np.searchsorted(years, rows["return_year"])] = rows[column].fill_null(elsewhere)
            return values

        def of_quantity(quantity: str) -> Figures:
            rows = known.filter(quantity=quantity)
            return Figures(
                value=table(rows, "value", np.nan),
                coverage=table(rows, "survey_coverage", 0.0),
                counted=table(rows, "counted", 0.0),
                is_excluded=table(rows, "is_excluded", False),
                unsampled=table(rows, "unsampled", 1.0),
                natural_alone=table(rows, "natural_alone", 0.0),
            )

        quantities = ("spawners", "exploitation_rate", "abundance", "hatchery_share")
        return cls(units, years, *map(of_quantity, quantities))

    def only(self, units: list[str]) -> Self:
        return self._part(units, np.ones(len(self.years), dtype=bool))

    def by_line(self, has_two_lines: bool) -> list[Self]:
        """A pink group's odd and even years are two stocks, in which one member has two sizes."""
        line_of_year = self.years % 2 if has_two_lines else np.zeros(len(self.years))
        lines = [line_of_year == line for line in np.unique(line_of_year)]
        return [self._part(self._units_with_a_run(is_year), is_year) for is_year in lines] or [self]

    def _units_with_a_run(self, is_year: Array) -> list[str]:
        """A member that was only ever counted in the other line has no fish in this one."""
        has_count = (self.spawners.coverage > 0) | (self.abundance.coverage > 0)
        has_run = has_count[:, is_year].any(axis=1) | ~has_count.any(axis=1)
        return [self.units[row] for row in np.flatnonzero(has_run)] or self.units

    def _part(self, units: list[str], is_year: Array) -> Self:
        cells = np.ix_(np.array([self.units.index(unit) for unit in units]), np.flatnonzero(is_year))
        quantities = (self.spawners, self.rates, self.abundance, self.hatchery_shares)
        return type(self)(units, self.years[is_year], *(figures.only(cells) for figures in quantities))


def _known_of(figures: pl.DataFrame, sums: pl.DataFrame) -> pl.DataFrame:
    """Each live figure, each exclusion, and what was counted of an inner group that has neither."""
    live = figures.filter(pl.col("value").is_not_null(), pl.col("reason").is_null())
    # No part of an estimate from hatchery returns was counted.
    coverage = pl.when(basis="hatchery_returns").then(0.0).otherwise(pl.col("survey_coverage").fill_null(1))
    excluded = figures.filter("is_excluded")
    counted_parts = (
        sums.join(live, on=FIGURE, how="anti")
        .join(excluded, on=FIGURE, how="anti")
        .join(excluded.filter(quantity="spawners"), on=YEAR, how="anti")
    )
    return pl.concat(
        [
            live.select(*FIGURE, "value", "unsampled", "natural_alone", survey_coverage=coverage),
            excluded.select(*FIGURE, "is_excluded"),
            counted_parts.select(*FIGURE, "survey_coverage", "counted"),
        ],
        how="diagonal",
    )
