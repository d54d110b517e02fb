"""Units of known truth, fished and counted as real ones are, and how near the default fit comes."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from fishway.workspaces import bundled
from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.stock_recruit.curves import CURVES, recruits
from fishway_plugins.stock_recruit.units import fit_unit

BROODS, GENERATION, RUN_IN = 30, 3, 12
AUTOCORRELATION, INNOVATION_SD, COUNTING_CV = 0.4, 0.55, 0.25
DROPPED_BROODS = 10


@dataclass(frozen=True)
class SimulatedUnit:
    spawners: np.ndarray
    recruits: np.ndarray
    truth: dict[str, float]


def simulate(count: int, usual_alpha: float, seed: int, drop: float = 1.0) -> list[SimulatedUnit]:
    """The curves take turns, and every other unit has counting error. `drop` multiplies the last broods."""
    rng, years = np.random.default_rng(seed), RUN_IN + BROODS + GENERATION
    units = []
    for number in range(count):
        curve = list(CURVES)[number % len(CURVES)]
        alpha, beta = max(rng.lognormal(np.log(usual_alpha), 0.4), 1.2), rng.lognormal(11, 0.5)
        truth = {name: float(value) for name, value in benchmarks(curve, alpha, beta).items()}
        harvest = truth["umsy"] * rng.uniform(0.4, 1.1)
        returns, error = np.full(years, truth["smsy"] / (1 - harvest)), 0.0
        for brood in range(years - GENERATION):
            error = AUTOCORRELATION * error + rng.normal(0, INNOVATION_SD)
            regime = drop if brood >= RUN_IN + BROODS - DROPPED_BROODS else 1
            parents = returns[brood] * (1 - harvest)
            returns[brood + GENERATION] = recruits(curve, alpha, beta, parents) * regime * np.exp(error)
        counted = returns * (1 - harvest) * rng.lognormal(0, COUNTING_CV * (number % 2), years)
        adults = counted + returns * harvest
        units.append(SimulatedUnit(counted[RUN_IN:-GENERATION], adults[RUN_IN + GENERATION :], truth))
    return units


def fitted(unit: SimulatedUnit, name: str) -> dict[str, pl.DataFrame]:
    """As a coho unit with no habitat."""
    coho = pl.read_csv(bundled.SEEDS / "defaults/productivity_priors.csv").filter(species="coho")
    prior = {"unit": name, "curve": list(CURVES), "recruit_stage": "adult", "capacity_prior": "weak"}
    prior |= {"capacity": unit.recruits.max(), "capacity_cv": 1.0, "capacity_log_sd": 1.0}
    prior |= {"is_main_prior": True, "is_noble": False, "generation_years": GENERATION}
    broods = {"brood_year": np.arange(BROODS), "spawners": unit.spawners, "recruits": unit.recruits}
    return fit_unit(
        coho.join(pl.DataFrame(prior), how="cross"),
        pl.DataFrame(broods).with_columns(recruit_stage=pl.lit("adult")),
        pl.DataFrame(schema=["scenario", "marine_survival"]),
        pl.DataFrame({"seed": 1, "unit_draws": 500, "default_curve": "automatic", "min_drift_broods": 12}),
    )


def measure(units: list[SimulatedUnit]) -> dict[str, float]:
    rows = []
    for number, unit in enumerate(units):
        results = fitted(unit, str(number))
        default = results["benchmarks"].filter(curve="ricker", scenario="historical")
        medians = dict(default.select("benchmark", "q50").rows())
        row = {
            "umsy_bias": medians["umsy"] - unit.truth["umsy"],
            "umsy_miss": abs(medians["umsy"] - unit.truth["umsy"]),
            "sgen_ratio": (medians["sgen"] or np.nan) / unit.truth["sgen"],
            "warned": results["changes"]["has_changed"].item(),
        }
        for suffix, intervals in [("coverage", default), ("any_curve_coverage", results["any_curve"])]:
            for name, low, high in intervals.select("benchmark", "q025", "q975").rows():
                row[f"{name}_{suffix}"] = low is not None and low <= unit.truth[name] <= high
        rows.append(row)
    table = pl.DataFrame(rows).fill_nan(None)
    return table.mean().row(0, named=True) | {"sgen_ratio": table["sgen_ratio"].median()}


def run(_: Path) -> None:
    for usual_alpha, drop in [(4, 1), (2.5, 1), (6, 1), (4, 1 / 2), (4, 1 / 3)]:
        figures = measure(simulate(360, usual_alpha, seed=1, drop=drop))
        shown = ", ".join(f"{name} {value:.3f}" for name, value in figures.items())
        print(f"Alpha about {usual_alpha}, last broods times {drop:.2f}: {shown}", flush=True)
