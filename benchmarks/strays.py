"""Units of known truth with hatchery strays among their spawners, built with and without their shares."""

from pathlib import Path

import numpy as np
import polars as pl

import fishway
from benchmarks.measuring import run_quietly
from benchmarks.simulated_units import (
    AUTOCORRELATION,
    BROODS,
    COUNTING_CV,
    DROPPED_BROODS,
    GENERATION,
    INNOVATION_SD,
    RUN_IN,
)
from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.stock_recruit.curves import CURVES, recruits

UNITS, USUAL_ALPHA, SAMPLED_FISH = 120, 2, 100
YEARS, LAST_YEAR = RUN_IN + BROODS + GENERATION, 2020


def simulate(number: int, last_regime: float, rng: np.random.Generator) -> pl.DataFrame:
    """Strays are 30 to 60% of spawners on average, and keep coming when the wild fish decline."""
    curve = list(CURVES)[number % len(CURVES)]
    alpha, beta = max(rng.lognormal(np.log(USUAL_ALPHA), 0.2), 1.2), rng.lognormal(11, 0.5)
    truth = benchmarks(curve, alpha, beta)
    harvest, usual_share = truth["umsy"] * rng.uniform(0.4, 1.1), rng.uniform(0.3, 0.6)

    usual_natural = truth["smsy"]
    for _ in range(50):
        usual_natural = recruits(curve, alpha, beta, usual_natural / (1 - usual_share)) * (1 - harvest)
    strays = usual_natural * usual_share / (1 - usual_share) * rng.lognormal(0, 0.4, YEARS)
    falling = np.geomspace(1, last_regime, DROPPED_BROODS)
    regime = np.concatenate([np.ones(YEARS - GENERATION - DROPPED_BROODS), falling])

    natural, error = np.full(YEARS, usual_natural), 0.0
    for brood in range(YEARS - GENERATION):
        error = AUTOCORRELATION * error + rng.normal(0, INNOVATION_SD)
        adults = recruits(curve, alpha, beta, natural[brood] + strays[brood]) * regime[brood] * np.exp(error)
        natural[brood + GENERATION] = adults * (1 - harvest)

    spawners = natural + strays
    generation_mean = pl.Series(natural).log().rolling_mean(GENERATION).exp()
    years = {
        "number": number,
        "return_year": np.arange(YEARS) + LAST_YEAR - YEARS + 1,
        "spawners": spawners * rng.lognormal(0, COUNTING_CV * (number % 2), YEARS),
        "exploitation_rate": float(harvest),
        "hatchery_share": rng.binomial(SAMPLED_FISH, strays / spawners) / SAMPLED_FISH,
        "true_umsy": float(truth["umsy"]),
        "is_truly_red": generation_mean < float(truth["sgen"]),
    }
    return pl.DataFrame(years).tail(-RUN_IN)


def run(workspace: Path) -> None:
    rng, frames = np.random.default_rng(1), []
    for trend, last_regime in [("steady", 1), ("declining", 1 / 3)]:
        rows = pl.concat(simulate(number, last_regime, rng) for number in range(UNITS))
        frames.append(rows.with_columns(trend=pl.lit(trend), shares=pl.lit("given")))
        frames.append(rows.with_columns(trend=pl.lit(trend), shares=pl.lit("withheld"), hatchery_share=None))
    truth = pl.concat(frames, how="vertical_relaxed").with_columns(
        unit=pl.format("{} {} {}", "trend", "shares", "number")
    )

    run_quietly(workspace, "fishway", "init", ".", "--empty")
    counts = truth.select("unit", "return_year", "spawners", "exploitation_rate", "hatchery_share")
    counts.write_csv(workspace / "data/escapement/simulated.csv")
    units = truth.select("unit", abundance_type=pl.lit("population")).unique()
    units.write_csv(workspace / "data/units/simulated.csv")
    run_quietly(workspace, "fishway", "build")

    with fishway.connect(workspace) as warehouse:
        results = warehouse.sql("""
            select unit, return_year, status.status, umsy
            from marts.status inner join marts.unit_summary using (unit)
        """).pl()
    scored = truth.join(results, on=["unit", "return_year"]).drop_nulls("status")
    is_red = pl.col("status") == "red"
    print(
        scored.group_by("trend", "shares", maintain_order=True).agg(
            umsy_bias=(pl.col("umsy") - pl.col("true_umsy")).mean().round(3),
            umsy_miss=(pl.col("umsy") - pl.col("true_umsy")).abs().mean().round(3),
            red_years=pl.sum("is_truly_red"),
            shown_red=is_red.filter("is_truly_red").mean().round(2),
            others_shown_red=is_red.filter(~pl.col("is_truly_red")).mean().round(2),
        )
    )
