"""Past escapement of a unit, simulated from the regional fit (Korman and Tompkins 2014, section 2.5.3)."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.advice.populations import Populations
from fishway_plugins.frames import Results, columns, from_rows, random_generator

QUANTILES = {"q025": 0.025, "q25": 0.25, "q50": 0.5, "q75": 0.75, "q975": 0.975}
SCHEMA = columns(
    text="unit extent started_from", whole="populations return_year", real=" ".join(["mean", *QUANTILES])
)


def reconstruct(
    extents: pl.DataFrame, history: pl.DataFrame, draws: pl.DataFrame, settings: pl.DataFrame
) -> Results:
    """`history` has each year's marine survival and exploitation, and spawners where they were counted."""
    if draws.is_empty():
        return {"escapement": from_rows([], SCHEMA)}
    options = settings.row(0, named=True)
    rows = []
    for unit, extent, km in extents.select("unit", "extent", "accessible_km").rows():
        if not km:
            continue
        for count in (options["few_populations"], options["many_populations"]):
            for row in _simulate(unit, km, count, history.filter(unit=unit), draws, options):
                rows.append({"unit": unit, "extent": extent, "populations": count} | row)
    return {"escapement": from_rows(rows, SCHEMA)}


def _simulate(
    unit: str, km: float, count: int, history: pl.DataFrame, draws: pl.DataFrame, options: dict[str, Any]
) -> Iterator[dict[str, Any]]:
    lag = options["simulated_generation_years"]
    rng = random_generator(options["seed"], unit, count)
    streams = Populations.draw(draws, options["trials"], count, options["freshwater_noise"], rng)
    rates = history.drop_nulls(["marine_survival", "exploitation_rate"])
    spawners_per_smolt = pl.col("marine_survival") * (1 - pl.col("exploitation_rate"))
    escaping = dict(rates.select("return_year", spawners_per_smolt).rows())
    if not escaping:
        return
    counted = history.drop_nulls("spawners").filter(pl.col("return_year") >= min(escaping))
    if len(counted):
        started_from, first_year = "observed", min(counted["return_year"])
        first_generation = counted.filter(pl.col("return_year") < first_year + lag)
        mean_spawners = first_generation["spawners"].to_numpy().mean()
        start = np.full(streams.alpha.shape, mean_spawners / km)
    else:
        started_from, first_year = "capacity", min(escaping)
        start = streams.beta * escaping[first_year]

    spawners = dict.fromkeys(range(first_year, first_year + lag), start)
    year = first_year + lag
    # It ends at the first year without rates, since nothing later can be known.
    while year in escaping:
        parents = spawners.pop(year - lag)
        spawners[year] = streams.smolts(parents, rng) * escaping[year]
        total = spawners[year].mean(axis=1) * km
        quantiles = dict(zip(QUANTILES, np.quantile(total, list(QUANTILES.values())), strict=True))
        yield {"started_from": started_from, "return_year": year, "mean": total.mean()} | quantiles
        year += 1
