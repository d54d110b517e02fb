"""All that is known of one series, laid out by year up to the season to forecast."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import polars as pl

from fishway_plugins.forecasting.history import History
from fishway_plugins.frames import Array


@dataclass(frozen=True)
class Predictor:
    """By the return year that it is known before. `earlier` holds its values from before the series began."""

    values: Array
    released: Array
    earlier: Array


@dataclass(frozen=True)
class Series:
    """Each array has an entry for every one of `years`, the last of which is to be forecast."""

    years: range
    history: History
    observed: Array
    scored: Array  # `observed`, without the estimates.
    generation_years: int
    has_two_lines: bool
    predictors: dict[str, Predictor]
    by_age: dict[int, Array]
    spawners: dict[int, float]

    @classmethod
    def of(
        cls,
        target: Mapping[str, Any],
        observations: pl.DataFrame,
        predictors: pl.DataFrame,
        ages: pl.DataFrame,
        spawners: pl.DataFrame,
        settings: Mapping[str, Any],
    ) -> Self:
        year, is_rate = target["return_year"], target["variable"] != "abundance"
        years = range(min([*observations["return_year"], year]), year + 1)

        def by_year(rows: pl.DataFrame, column: str) -> Array:
            values = dict(rows.select("return_year", column).rows())
            return np.array([values.get(year) for year in years], dtype=float)

        def predictor(rows: pl.DataFrame) -> Predictor:
            earlier = rows.filter(pl.col("return_year") < years[0])["value"].to_numpy()
            return Predictor(by_year(rows, "value"), by_year(rows, "smolts_released"), earlier)

        observed = by_year(observations, "observed")
        by_model = predictors.sort("model", "return_year").partition_by("model")
        by_age = [] if is_rate else ages.sort("age").partition_by("age")
        return cls(
            years=years,
            history=History.of(observed[:-1], year=year, is_rate=is_rate, settings=settings),
            observed=observed,
            scored=np.where(by_year(observations, "is_scored") == 1, observed, np.nan),
            generation_years=target["generation_years"],
            has_two_lines=target["has_two_lines"],
            predictors={rows["model"][0]: predictor(rows) for rows in by_model},
            by_age={rows["age"][0]: by_year(rows, "returns") for rows in by_age},
            spawners={} if is_rate else dict(spawners.select("return_year", "spawners").rows()),
        )

    def log_parents(self, age: int) -> Array:
        """The log spawners of the brood that is this old in each year."""
        counts = np.array([self.spawners.get(year - age) for year in self.years], dtype=float)
        return np.asarray(np.log(np.where(counts > 0, counts, np.nan)))
