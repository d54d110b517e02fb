"""Simulated stocks are assessed by Fishway, fished as it advises, and assessed again, for 30 years."""

import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks.measuring import run_quietly
from benchmarks.replaying import Replay
from benchmarks.simulated_stocks import FIRST_MANAGED, FIXED_RULES, KINDS, RUN_IN, YEARS, Stock, stocks_of
from fishway.building.workers import THREAD_LIMITS
from fishway_plugins.forecasting.history import LEVELS
from fishway_plugins.forecasting.series import Series
from fishway_plugins.forecasting.state_space import STATE_SPACE, state_space
from fishway_plugins.forecasting.tables import SCHEMAS
from fishway_plugins.frames import from_rows
from fishway_plugins.stock_recruit.units import fit_unit

YEARS_BETWEEN_FITS = 3
# A fifth of the usual, to save time.
UNIT_DRAWS = 100
# What each rule changes in a workspace.
ADVISED_RULES = {
    "the default": [],
    "the ramp": ["update settings.harvest set status_ramp = true"],
    "the schedule": [],
    "release 1.1": [
        "update settings.harvest set red_max_rate = 1",
        "update staging.stg_units set benchmark_method = 'fitted', cyclic = false",
    ],
}
TODAYS_RULES = ("the default", "the ramp", "the schedule")
TRIALS = {
    "steady": TODAYS_RULES,
    "small": (*TODAYS_RULES, "release 1.1"),
    "overfished": (*TODAYS_RULES, "release 1.1"),
    "declining": TODAYS_RULES,
    "unaged": ("the default",),
}


def fit_default_curve(priors, **others):
    """The other curves change only intervals and confidence, and would treble the time."""
    results = fit_unit(priors.filter(curve="ricker"), **others)
    return {name: results[name] for name in ("fits", "benchmarks", "any_curve", "default_draws")}


def forecast_next_year(targets, observations, predictors, ages, spawners, settings, **_):
    """The recommended forecast, without the papers' models, the ages or the hindcasts."""
    target = targets.row(0, named=True)
    series = Series.of(target, observations, predictors, ages.clear(), spawners, settings.row(0, named=True))
    made = state_space(series, None)[STATE_SPACE][-1]
    row = target | dict(zip(LEVELS, made.quantiles, strict=True))
    row |= {"model": STATE_SPACE, "is_recommended": True, "notes": []}
    return {"forecasts": from_rows([row], SCHEMAS["forecasts"])}


def advised_rates(replay: Replay, rule: str, stocks: list[Stock], year: int) -> dict[str, float]:
    if rule != "the schedule":
        return dict(
            replay.database.sql("select unit, exploitation_rate from steps.int_harvest_limits").fetchall()
        )
    schedules = replay.database.sql("from marts.harvest_schedule").pl().partition_by("unit", as_dict=True)
    rates = {}
    for stock in (stock for stock in stocks if (stock.name,) in schedules):
        rows, estimate = schedules[stock.name,], stock.returns[year] * stock.estimate_errors[year]
        rates[stock.name] = np.interp(estimate, rows["run_size"], rows["exploitation_rate"])
    return rates


def managed(rule: str, kind: str, scratch: Path) -> pl.DataFrame:
    stocks = stocks_of(kind)
    if rule in FIXED_RULES:
        for stock in stocks:
            for year in range(FIRST_MANAGED, YEARS):
                FIXED_RULES[rule](stock, year)
    else:
        replay = Replay(scratch / "workspace", scratch / f"{rule} {kind}", ["harvest_schedule"])
        for change in ADVISED_RULES[rule]:
            replay.database.execute(change)
        for year in range(FIRST_MANAGED, YEARS):
            is_refitted = (year - FIRST_MANAGED) % YEARS_BETWEEN_FITS == 0
            replay.run(
                {
                    "escapement": pl.concat(stock.counts(before=year) for stock in stocks),
                    "returns_by_age": pl.concat(stock.ages_read(before=year) for stock in stocks),
                },
                {
                    "unit_posteriors": fit_default_curve if is_refitted else None,
                    "retrospectives": forecast_next_year,
                },
            )
            rates = advised_rates(replay, rule, stocks, year)
            for stock in stocks:
                # A stock with no advice is not fished.
                stock.fish(year, rates.get(stock.name, 0))
    return pl.DataFrame([stock.outcome() for stock in stocks])


def build_workspace(workspace: Path) -> None:
    """It names every stock, and gives dbt's compiled models. One year of counts keeps that quick."""
    stocks = [stock for kind in KINDS for stock in stocks_of(kind)]
    run_quietly(workspace, "fishway", "init", ".", "--empty")
    pl.concat(stock.counts(before=RUN_IN + 1) for stock in stocks).write_csv(
        workspace / "data/escapement/a.csv"
    )
    units = [(stock.name, stock.generation_years) for stock in stocks]
    pl.DataFrame(units, ["unit", "generation_years"], orient="row").write_csv(workspace / "data/units/a.csv")
    ages = [(stock.name, *age) for stock in stocks for age in stock.ages.items()]
    proportions = pl.DataFrame(ages, ["unit", "age", "proportion"], orient="row")
    proportions.write_csv(workspace / "data/age_proportions/a.csv")
    settings = f"setting,value\nunit_draws,{UNIT_DRAWS}\ndefault_abundance_type,absolute\n"
    (workspace / "data/settings/a.csv").write_text(settings)
    run_quietly(workspace, "fishway", "build")


def scores(outcomes: pl.DataFrame, kind: str) -> str:
    """In percent, as means over the stocks."""
    best = managed("best attainable", kind, Path()).select("unit", best_catch="catch")
    outcomes = outcomes.join(best, on="unit").with_columns(pl.col("catch") / pl.col("best_catch"))

    def of(rows: pl.DataFrame) -> str:
        means = rows.drop("unit", "alpha", "best_catch").mean().row(0, named=True)
        return ", ".join(f"{name} {100 * mean:.1f}" for name, mean in means.items())

    unproductive = outcomes.filter(alpha=2)
    return of(outcomes) + (f"; at alpha 2: {of(unproductive)}" if len(unproductive) else "")


def run(scratch: Path) -> None:
    build_workspace(scratch / "workspace")
    trials = [(rule, kind) for kind, rules in TRIALS.items() for rule in (*FIXED_RULES, *rules)]
    os.environ.update(dict.fromkeys(THREAD_LIMITS, "1"))
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("spawn")) as pool:
        running = {trial: pool.submit(managed, *trial, scratch) for trial in trials}
        for (rule, kind), outcomes in running.items():
            print(f"{kind}, {rule}: {scores(outcomes.result(), kind)}", flush=True)
