"""Hundreds of units, from escapement to benchmarks, status and forecasts.

`FISHWAY_COMMANDS` may name the `bin` folder of another installation, to time it on the same files.
"""

import shutil
import time
from pathlib import Path

import numpy as np
import polars as pl
from playwright.sync_api import sync_playwright

from benchmarks.measuring import measure, run_quietly
from fishway_plugins.stock_recruit.curves import recruits

YEARS = 33
SIZES = (600, 2600)


def write_units(workspace: Path, count: int) -> None:
    rng = np.random.default_rng(1)
    alpha, beta = rng.lognormal(1.4, 0.4, count), rng.lognormal(10, 1, count)
    exploitation = rng.uniform(0.1, 0.6, (count, YEARS))
    spawners = np.tile(beta[:, None] / 2, YEARS)
    for t in range(3, YEARS):
        adults = recruits("ricker", alpha, beta, spawners[:, t - 3]) * rng.lognormal(0, 0.55, count)
        spawners[:, t] = adults * (1 - exploitation[:, t])
    rows = {
        "unit": np.repeat([f"Unit {number}" for number in range(count)], YEARS),
        "return_year": np.tile(np.arange(YEARS) + 1993, count),
        "spawners": spawners.ravel().round(),
        "exploitation_rate": exploitation.ravel().round(3),
    }
    pl.DataFrame(rows).write_csv(workspace / "data/escapement/simulated.csv")


def time_opening(report: Path, chromium: str) -> None:
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        started = time.perf_counter()
        page.goto(report.as_uri())
        page.evaluate("new Promise(painted => requestAnimationFrame(() => setTimeout(painted)))")
        print(f"  opened in Chromium: {time.perf_counter() - started:.2f} s")


def run(scratch: Path) -> None:
    for count in SIZES:
        workspace = scratch / str(count)
        run_quietly(workspace, "fishway", "init", ".", "--empty")
        write_units(workspace, count)
        measure(f"{count:,} units of {YEARS} years", workspace, "fishway", "build")
        measure("  its report", workspace, "fishway", "report")
        if chromium := shutil.which("chromium"):
            time_opening(workspace / "report.html", chromium)
