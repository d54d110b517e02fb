"""Simulated workspaces of one size and of ten times that."""

import shutil
from pathlib import Path

import numpy as np
import polars as pl

import fishway
from benchmarks.measuring import measure, run_quietly
from fishway_plugins.stock_recruit.curves import recruits

YEARS = 35


def run(scratch: Path) -> None:
    costs = []
    for size in (1, 10):
        workspace = scratch / str(size)
        run_quietly(workspace, "fishway", "init", ".", "--empty")
        _simulate(workspace / "data", streams=16 * size, units=35 * size, stocks=20 * size)
        label = f"{16 * size} streams, {35 * size} units and {20 * size} stocks"
        costs.append(measure(label, workspace, "fishway", "build"))
        measure("  again, with nothing changed", workspace, "fishway", "build")
        measure("  its report", workspace, "fishway", "report")
        with fishway.connect(workspace) as warehouse:
            for mart in ("regional_fits", "unit_fits"):
                outcomes = warehouse.sql(f"select outcome, count(*) from marts.{mart} group by 1 order by 1")
                print(f"  {mart}: {dict(outcomes.fetchall())}")
    seconds, memory = np.divide(costs[1], costs[0])
    print(f"Ten times the data takes {seconds:.1f} times as long and {memory:.1f} times the memory")

    alone = scratch / "units"
    run_quietly(alone, "fishway", "init", ".", "--empty")
    for table in ("escapement", "habitat"):
        shutil.copy(workspace / "data" / table / "simulated.csv", alone / "data" / table)
    measure("The 350 units alone", alone, "fishway", "build")


def _simulate(data: Path, streams: int, units: int, stocks: int) -> None:
    """Every unit has exploitation and marine survival, and one in five has habitat."""
    rng = np.random.default_rng(1)

    def write(table: str, name: str, count: int, year: str, **values: np.ndarray) -> None:
        years = next(iter(values.values())).shape[1]
        keys = {
            name: np.repeat([f"{name} {n}" for n in range(count)], years),
            year: np.tile(np.arange(years) + 1985, count),
        }
        pl.DataFrame(keys | {k: v.ravel() for k, v in values.items()}).write_csv(
            data / table / "simulated.csv"
        )

    parents = rng.lognormal(3.5, 0.9, (streams, 16))
    smolts = recruits("beverton_holt", *rng.lognormal([[[4.2]], [[7.3]]], 0.5, (2, streams, 1)), parents)
    smolts *= rng.lognormal(0, 0.4, smolts.shape)
    write(
        "spawner_smolt",
        "stream",
        streams,
        "brood_year",
        spawners=parents,
        smolts=smolts,
        km=np.ones_like(smolts),
    )

    released = np.full((stocks, YEARS), 40_000)
    adults = released * np.exp(
        -3.3 + rng.normal(0, 0.12, released.shape).cumsum(axis=1) + rng.normal(0, 0.2, released.shape)
    )
    write(
        "cwt_returns",
        "stock",
        stocks,
        "brood_year",
        released=released,
        adults=adults,
        jacks=rng.poisson(adults / 10),
    )

    alpha, km = rng.lognormal(4.2, 0.3, units), rng.lognormal(5, 0.7, units)
    survival, exploitation = rng.lognormal(-2.8, 0.3, (units, YEARS)), rng.uniform(0.1, 0.6, (units, YEARS))
    spawners = np.tile(50 * km[:, None], YEARS)
    for t in range(3, YEARS):
        young = recruits("beverton_holt", alpha, 2000 * km, spawners[:, t - 3]) * rng.lognormal(
            0, 0.45, units
        )
        spawners[:, t] = young * survival[:, t] * (1 - exploitation[:, t])
    write("escapement", "unit", units, "return_year", spawners=spawners, er=exploitation, survival=survival)
    lengths = [(f"unit {u}", f"stream {s}", km[u] / 20) for u in range(0, units, 5) for s in range(20)]
    pl.DataFrame(lengths, ["unit", "stream", "km"], orient="row").write_csv(data / "habitat/simulated.csv")
