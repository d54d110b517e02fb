"""A mixed-stock fishery: one harvest rate, set by a rule, falls on many unlike streams."""

from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.advice.populations import Populations
from fishway_plugins.frames import Results, columns, from_rows, random_generator

SCHEMA = columns(
    text="rule scenario curve",
    real="marine_survival mean_harvest_rate yield_per_km yield_per_km_q05 yield_per_km_q95 spawners_per_km "
    "share_below_sgen share_lost share_not_viable",
)


def project(
    rules: pl.DataFrame, scenarios: pl.DataFrame, draws: pl.DataFrame, settings: pl.DataFrame
) -> Results:
    if draws.is_empty():
        return {"tradeoffs": from_rows([], SCHEMA)}
    options = settings.row(0, named=True)
    rows = []
    for (rule,), steps in rules.sort("rule", "from_adults_per_km").group_by("rule", maintain_order=True):
        for scenario, survival in scenarios.select("scenario", "marine_survival").rows():
            outcome = _project(steps, survival, draws, options)
            rows.append({"rule": rule, "scenario": scenario, "marine_survival": survival} | outcome)
    return {"tradeoffs": from_rows(rows, SCHEMA)}


def _project(
    steps: pl.DataFrame, survival: float, draws: pl.DataFrame, options: dict[str, Any]
) -> dict[str, Any]:
    # Every rule and scenario meets the same streams and the same luck, so they differ by design alone.
    rng = random_generator(options["seed"], "projection")
    trials, generations = options["trials"], options["projection_generations"]
    streams = Populations.draw(draws, trials, options["many_populations"], options["freshwater_noise"], rng)
    sgen = benchmarks(streams.curve, streams.alpha * survival, streams.beta * survival)["sgen"]
    thresholds = steps["from_adults_per_km"].to_numpy()
    # A run below the first threshold is not fished.
    rates = np.append(0.0, steps["harvest_rate"])

    spawners = streams.beta * survival
    scored = []
    for generation in range(generations):
        ocean_luck = np.exp(options["marine_log_sd"] * rng.standard_normal((trials, 1)))
        marine_survival = np.minimum(survival * ocean_luck, 1)
        adults = streams.smolts(spawners, rng) * marine_survival
        run = adults.mean(axis=1)
        rate = rates[np.searchsorted(thresholds, run, side="right")]
        spawners = adults * (1 - rate[:, None])
        if generation >= generations // 2:
            # A stream that is not viable has no Sgen to be above.
            below_sgen = 1 - (spawners >= sgen).mean(axis=1)
            catch = rate * run
            escapement = spawners.mean(axis=1)
            scored.append((rate, catch, escapement, below_sgen))
    # Each trial's means over the scored generations.
    rate, catch, escapement, below_sgen = np.mean(scored, axis=0)
    return {
        "curve": streams.curve,
        "mean_harvest_rate": rate.mean(),
        "yield_per_km": catch.mean(),
        "yield_per_km_q05": np.quantile(catch, 0.05),
        "yield_per_km_q95": np.quantile(catch, 0.95),
        "spawners_per_km": escapement.mean(),
        "share_below_sgen": below_sgen.mean(),
        "share_lost": (spawners < options["lost_spawners_per_km"]).mean(),
        "share_not_viable": np.isnan(sgen).mean(),
    }
