"""Fits every curve to one unit's brood table, under each of its priors."""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.frames import Array, Results, columns, from_blocks, from_rows, random_generator
from fishway_plugins.stock_recruit import posterior, unit_model
from fishway_plugins.stock_recruit.bands import BAND, band
from fishway_plugins.stock_recruit.curves import CURVES, log_recruits

PARAMETERS = ("alpha", "beta", "sigma")
KEY = columns(text="unit curve recruit_stage", real="capacity_cv")
SCHEMAS = {
    "fits": KEY | posterior.FIT,
    "parameters": KEY | columns(text="parameter") | posterior.SUMMARY | posterior.DIAGNOSTICS,
    "bands": KEY | BAND,
    "draws": KEY | columns(whole="chain draw", real="alpha beta sigma"),
}


def fit_unit(priors: pl.DataFrame, broods: pl.DataFrame, settings: pl.DataFrame) -> Results:
    """`priors` has a row for each recruit stage and capacity CV. `broods` has positive counts."""
    options = settings.row(0, named=True)

    def fit(prior: dict[str, Any]) -> dict[str, list[dict[str, Any]]]:
        table = broods.filter(recruit_stage=prior["recruit_stage"])
        return _fit(table["spawners"].to_numpy(), table["recruits"].to_numpy(), prior, options)

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        fits = list(
            pool.map(fit, [prior | {"curve": curve} for prior in priors.to_dicts() for curve in CURVES])
        )
    return {
        name: (from_rows if name in ("fits", "parameters") else from_blocks)(
            (row for fit in fits for row in fit[name]), schema
        )
        for name, schema in SCHEMAS.items()
    }


def _fit(
    spawners: Array, recruits: Array, prior: dict[str, Any], options: dict[str, Any]
) -> dict[str, list[dict[str, Any]]]:
    from fishway_plugins.stock_recruit.sampler import EFFORTS, sample

    key, curve = {name: prior[name] for name in KEY}, prior["curve"]
    rng = random_generator(options["seed"], *key.values())
    data, start = unit_model.prepare(spawners, recruits, prior)
    # Thinned, because a province's worth of draws costs more to keep and diagnose than to make.
    for effort in (replace(effort, thinning=effort.thinning + 1) for effort in EFFORTS):
        log_density = unit_model.log_density_of(curve)
        positions, divergent_share = sample(log_density, data, start, options["unit_draws"], effort, rng)
        logs = unit_model.parameters(positions, data, np)[:3]
        described = posterior.describe([np.exp(values) for values in logs])
        convergence = posterior.convergence(described, divergent_share)
        if convergence["is_converged"]:
            break

    log_alpha, log_beta, _ = (values.ravel() for values in logs)
    draws = {name: np.exp(values).ravel() for name, values in zip(PARAMETERS, logs, strict=True)}
    criteria, _ = posterior.information_criteria(
        np.log(recruits),
        log_recruits(curve, log_alpha, log_beta, spawners[:, None]),
        draws["sigma"],
        log_recruits(curve, log_alpha.mean(), log_beta.mean(), spawners),
    )
    chain, draw = np.indices(positions.shape[:2]).reshape(2, -1)
    return {
        "fits": [key | convergence | criteria],
        "parameters": [
            key | {"parameter": name} | row for name, row in zip(PARAMETERS, described, strict=True)
        ],
        "bands": [key | band(curve, spawners.max(), draws["alpha"], draws["beta"])],
        "draws": [key | draws | {"chain": chain, "draw": draw}],
    }
