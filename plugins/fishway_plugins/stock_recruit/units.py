"""Fits every curve to one unit's brood table, under each of its priors."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.frames import Array, Results, columns, from_blocks, from_rows, random_generator
from fishway_plugins.stock_recruit import posterior, unit_model
from fishway_plugins.stock_recruit.bands import BAND, band
from fishway_plugins.stock_recruit.curves import CURVES, log_recruits

KEY = columns(text="unit curve recruit_stage", real="capacity_cv")
SCHEMAS = {
    "fits": KEY | posterior.FIT,
    "parameters": KEY | columns(text="parameter") | posterior.SUMMARY | posterior.DIAGNOSTICS,
    "bands": KEY | BAND,
    "draws": KEY | columns(whole="chain draw", real="alpha beta sigma"),
}


@dataclass(frozen=True)
class _Fit:
    draws: dict[str, Array]  # (chain, draw)
    parameters: list[dict[str, Any]]
    convergence: dict[str, Any]


def fit_unit(priors: pl.DataFrame, broods: pl.DataFrame, settings: pl.DataFrame) -> Results:
    """`priors` has a row for each recruit stage and capacity CV. `broods` has positive counts."""
    options = settings.row(0, named=True)
    results: dict[str, list[dict[str, Any]]] = {name: [] for name in SCHEMAS}
    for prior in priors.iter_rows(named=True):
        table = broods.filter(recruit_stage=prior["recruit_stage"])
        spawners, recruits = table["spawners"].to_numpy(), table["recruits"].to_numpy()
        for curve, fit in _fit_curves(spawners, recruits, prior, options).items():
            key = {name: prior.get(name) for name in KEY} | {"curve": curve}
            flat = {name: values.ravel() for name, values in fit.draws.items()}
            chain, draw = np.indices(fit.draws["alpha"].shape).reshape(2, -1)
            results["fits"].append(key | fit.convergence | _criteria(curve, spawners, recruits, **flat))
            results["parameters"] += [key | row for row in fit.parameters]
            results["bands"].append(key | band(curve, spawners.max(), flat["alpha"], flat["beta"]))
            results["draws"].append(key | flat | {"chain": chain, "draw": draw})
    return {
        name: (from_rows if name in ("fits", "parameters") else from_blocks)(results[name], schema)
        for name, schema in SCHEMAS.items()
    }


def _fit_curves(
    spawners: Array, recruits: Array, prior: dict[str, Any], options: dict[str, Any]
) -> dict[str, _Fit]:
    """The curves are sampled as one batch."""
    from fishway_plugins.stock_recruit.sampler import EFFORTS, sample

    prepared, starts = zip(
        *(unit_model.prepare(curve, spawners, recruits, prior) for curve in CURVES), strict=True
    )
    batch = {name: np.stack([data[name] for data in prepared]) for name in prepared[0]}
    rng = random_generator(options["seed"], prior["unit"], prior["recruit_stage"], prior["capacity_cv"])
    fits: dict[str, _Fit] = {}
    # Thinned, because a province's worth of draws costs more to keep and diagnose than to make.
    for effort in (replace(effort, thinning=effort.thinning + 1) for effort in EFFORTS):
        positions, divergent_share = sample(
            unit_model.log_density, batch, np.stack(starts), options["unit_draws"], effort, rng
        )
        for i, curve in enumerate(CURVES):
            if curve in fits and fits[curve].convergence["is_converged"]:
                continue
            logs = unit_model.parameters(positions[i], prepared[i], np)[:3]
            draws = dict(zip(("alpha", "beta", "sigma"), map(np.exp, logs), strict=True))
            parameters: list[dict[str, Any]] = [
                {"parameter": name, **posterior.summarise(values), **posterior.diagnose(values)}
                for name, values in draws.items()
            ]
            fits[curve] = _Fit(draws, parameters, posterior.convergence(parameters, divergent_share[i]))
        if all(fit.convergence["is_converged"] for fit in fits.values()):
            break
    return fits


def _criteria(
    curve: str, spawners: Array, recruits: Array, alpha: Array, beta: Array, sigma: Array
) -> dict[str, Any]:
    log_alpha, log_beta = np.log(alpha), np.log(beta)
    log_fitted = log_recruits(curve, log_alpha, log_beta, spawners[:, None])
    at_mean = log_recruits(curve, log_alpha.mean(), log_beta.mean(), spawners)
    return posterior.information_criteria(np.log(recruits), log_fitted, sigma, at_mean)[0]
