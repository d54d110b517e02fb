"""Fits one stock under each of its priors, picks the default, and lays the results out as tables."""

from dataclasses import fields
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.advice.posterior_benchmarks import SUMMARY, summarise_benchmarks
from fishway_plugins.frames import Array, Results, columns, from_blocks, from_rows, random_generator
from fishway_plugins.notes import NOTES, as_cell
from fishway_plugins.stock_recruit import posterior, productivity, unit_model
from fishway_plugins.stock_recruit.any_curve import ANY_CURVE, over_the_curves
from fishway_plugins.stock_recruit.bands import BAND, band
from fishway_plugins.stock_recruit.curves import log_recruits
from fishway_plugins.stock_recruit.default_fit import Fit, choose_default
from fishway_plugins.stock_recruit.unit_model import Broods, Prior, nearest_rho

# Draws are independent, but are laid out in chains like the sampler's.
CHAINS = 4
MOST_DRAWS_SCORED = 1000
KEY = columns(text="unit curve recruit_stage", real="capacity_cv")
ROWS = {
    "fits": KEY
    | posterior.FIT
    | columns(text="capacity_prior", flag="is_default_prior is_default")
    | {"habitat_conflict": NOTES},
    "parameters": KEY | columns(text="parameter") | posterior.SUMMARY | posterior.DIAGNOSTICS,
    "benchmarks": KEY | SUMMARY,
    "any_curve": ANY_CURVE,
    "skill": productivity.SKILL,
    "changes": productivity.CHANGE,
}
BLOCKS = {
    "bands": KEY | BAND,
    "draws": KEY | columns(whole="chain draw", real="alpha beta sigma rho"),
    "default_draws": columns(text="unit", real="smsy sgen"),
    "productivity": productivity.PATH,
}
Tables = dict[str, list[dict[str, Any]]]


def fit_unit(
    priors: pl.DataFrame, broods: pl.DataFrame, scenarios: pl.DataFrame, settings: pl.DataFrame
) -> Results:
    """`priors` has a row for each fit. `broods` has positive counts."""
    options = settings.row(0, named=True)
    stages = {}
    for (stage,), own in broods.sort("brood_year").group_by("recruit_stage"):
        stages[stage] = Broods(
            years=own["brood_year"].to_numpy(),
            spawners=own["spawners"].to_numpy(),
            recruits=own["recruits"].to_numpy(),
        )
    fits = [_fit(row, stages[row["recruit_stage"]], options) for row in priors.iter_rows(named=True)]
    choice = choose_default(fits, options["default_curve"])

    tables: Tables = {name: [] for name in ROWS | BLOCKS}
    survivals = scenarios.select("scenario", "marine_survival").rows()
    tables["any_curve"] += over_the_curves(choice.fits, survivals)
    for fit in choice.fits:
        is_default_prior = fit in choice.under_default_prior
        is_default = fit is choice.default
        flags = {
            "is_default_prior": is_default_prior,
            "is_default": is_default,
            "habitat_conflict": as_cell([choice.conflict] if choice.conflict else []),
        }
        _describe(fit, flags, tables)
        _add_benchmarks(fit, survivals, is_default, tables)
        if is_default_prior:
            draws = fit.posterior
            points = band(fit.row["curve"], fit.broods.spawners.max(), draws.alpha, draws.beta)
            tables["bands"].append(_key(fit) | points)

    ricker = choice.plain_ricker
    if ricker and choice.default and len(ricker.broods.years) >= options["min_drift_broods"]:
        key = _key(ricker) | {"capacity_cv": choice.default.row["capacity_cv"]}
        rng = random_generator(options["seed"], key["unit"], "drift")
        for name, rows in productivity.follow(ricker, rng).items():
            tables[name] += [key | row for row in rows]

    results = {name: from_rows(tables[name], schema) for name, schema in ROWS.items()}
    for name, schema in BLOCKS.items():
        results[name] = from_blocks(tables[name], schema)
    return results


def _fit(row: dict[str, Any], broods: Broods, options: dict[str, Any]) -> Fit:
    # A bound that the row leaves empty keeps its default, which is no bound.
    given = {field.name: row[field.name] for field in fields(Prior) if row.get(field.name) is not None}
    prior = Prior(**given)
    key = [row[name] for name in KEY]
    rng = random_generator(options["seed"], *key)
    draws = unit_model.fit(row["curve"], broods, prior, CHAINS * options["unit_draws"], rng)
    return Fit(row, broods, prior, draws)


def _key(fit: Fit) -> dict[str, Any]:
    return {name: fit.row[name] for name in KEY}


def _describe(fit: Fit, flags: dict[str, Any], tables: Tables) -> None:
    draws = {"alpha": fit.posterior.alpha, "beta": fit.posterior.beta, "sigma": fit.posterior.sigma}
    if not fit.prior.is_noble:  # Noble's errors are independent.
        draws["rho"] = fit.posterior.rho
    count = len(fit.posterior.alpha)
    # What the diagnostics of a sampler come to for independent draws.
    diagnostics = {"rhat": 1.0, "ess_bulk": count, "ess_tail": count}
    tables["parameters"] += [
        _key(fit) | {"parameter": name} | posterior.summarise(values) | diagnostics
        for name, values in draws.items()
    ]
    outcome = posterior.convergence([diagnostics], divergent_share=0.0, is_sound=fit.posterior.is_resolved)
    tables["fits"].append(fit.row | flags | outcome | _information_criteria(fit) | {"draws": count})
    chain, draw = np.divmod(np.arange(count), count // CHAINS)
    tables["draws"].append(_key(fit) | draws | {"chain": chain, "draw": draw})


def _information_criteria(fit: Fit) -> dict[str, Any]:
    """Of each brood, given the error of the one before."""
    draws, broods = fit.posterior, fit.broods
    log_alpha = _scored_draws_and_mean(np.log(draws.alpha))
    log_beta = _scored_draws_and_mean(np.log(draws.beta))
    log_sigma = _scored_draws_and_mean(np.log(draws.sigma))
    rho = _scored_draws_and_mean(nearest_rho(draws.rho))

    # These are (brood, draw). The first brood carries nothing, so what the roll brings round to it is lost.
    observed = np.log(broods.recruits)
    carried = broods.carried(rho)
    on_curve = log_recruits(fit.row["curve"], log_alpha, log_beta, broods.spawners[:, None])
    previous_error = np.roll(observed[:, None] - on_curve, 1, axis=0)
    fitted = on_curve + carried * previous_error
    sigma = np.exp(log_sigma) * np.sqrt(1 - carried**2)
    criteria, _ = posterior.information_criteria(
        observed, log_fitted=fitted[:, :-1], sigma=sigma[:, :-1], log_fitted_at_mean=fitted[:, -1]
    )
    return criteria


def _scored_draws_and_mean(values: Array) -> Array:
    """The mean comes last, so that one pass fits it and the draws alike."""
    scored = values[:MOST_DRAWS_SCORED]
    return np.append(scored, scored.mean())


def _add_benchmarks(fit: Fit, scenarios: list[tuple[Any, ...]], is_default: bool, tables: Tables) -> None:
    for scenario, survival, values in fit.benchmarks(scenarios):
        tables["benchmarks"] += [_key(fit) | row for row in summarise_benchmarks(values, scenario, survival)]
        if is_default:
            tables["default_draws"].append(_key(fit) | values)
