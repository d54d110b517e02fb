"""Fits one stock under each of its priors, picks the default, and lays the results out as tables."""

from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.advice.posterior_benchmarks import SUMMARY, summarise_benchmarks
from fishway_plugins.frames import Results, columns, from_blocks, from_rows, random_generator
from fishway_plugins.notes import NOTES, as_cell
from fishway_plugins.stock_recruit import posterior, productivity, unit_model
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
    stages = {
        stage: Broods(*(rows[name].to_numpy() for name in ("brood_year", "spawners", "recruits")))
        for (stage,), rows in broods.sort("brood_year").group_by("recruit_stage")
    }
    fits = [_fit(row, stages[row["recruit_stage"]], options) for row in priors.iter_rows(named=True)]
    choice = choose_default(fits, options["default_curve"])

    tables: Tables = {name: [] for name in ROWS | BLOCKS}
    for fit in choice.fits:
        is_default_prior, is_default = fit in choice.under_default_prior, fit is choice.default
        flags = {
            "is_default_prior": is_default_prior,
            "is_default": is_default,
            "habitat_conflict": as_cell([choice.conflict] if choice.conflict else []),
        }
        _describe(fit, flags, tables)
        _add_benchmarks(fit, scenarios.select("scenario", "marine_survival").rows(), is_default, tables)
        if is_default_prior:
            draws = fit.posterior
            points = band(fit.row["curve"], fit.broods.spawners.max(), draws.alpha, draws.beta)
            tables["bands"].append(_key(fit) | points)

    if (
        (ricker := choice.plain_ricker)
        and choice.default
        and len(ricker.broods.years) >= options["min_drift_broods"]
    ):
        key = _key(ricker) | {"capacity_cv": choice.default.row["capacity_cv"]}
        rng = random_generator(options["seed"], key["unit"], "drift")
        for name, rows in productivity.follow(ricker, rng).items():
            tables[name] += [key | row for row in rows]
    return {name: from_rows(tables[name], schema) for name, schema in ROWS.items()} | {
        name: from_blocks(tables[name], schema) for name, schema in BLOCKS.items()
    }


def _fit(row: dict[str, Any], broods: Broods, options: dict[str, Any]) -> Fit:
    prior = Prior(**{name: row[name] for name in Prior.__dataclass_fields__ if row.get(name) is not None})
    rng = random_generator(options["seed"], *(row[name] for name in KEY))
    return Fit(
        row, broods, prior, unit_model.fit(row["curve"], broods, prior, CHAINS * options["unit_draws"], rng)
    )


def _key(fit: Fit) -> dict[str, Any]:
    return {name: fit.row[name] for name in KEY}


def _describe(fit: Fit, flags: dict[str, Any], tables: Tables) -> None:
    names = ("alpha", "beta", "sigma", "rho")[: 4 - fit.prior.is_noble]
    draws = {name: getattr(fit.posterior, name) for name in names}
    count, is_resolved = len(fit.posterior.alpha), fit.posterior.is_resolved
    # What the diagnostics of a sampler come to for independent draws.
    diagnostics = {"rhat": 1.0, "ess_bulk": count, "ess_tail": count}
    tables["parameters"] += [
        _key(fit) | {"parameter": name} | posterior.summarise(values) | diagnostics
        for name, values in draws.items()
    ]
    outcome = posterior.convergence([diagnostics], 0.0, is_sound=is_resolved)
    tables["fits"].append(fit.row | flags | outcome | _information_criteria(fit) | {"draws": count})
    chain, draw = np.divmod(np.arange(count), count // CHAINS)
    tables["draws"].append(_key(fit) | draws | {"chain": chain, "draw": draw})


def _information_criteria(fit: Fit) -> dict[str, Any]:
    """Of each brood, given the error of the one before."""
    draws, broods, some = fit.posterior, fit.broods, slice(MOST_DRAWS_SCORED)
    # The last column is at the posterior mean.
    log_alpha, log_beta, log_sigma, rho = (
        np.append(values[some], values[some].mean())
        for values in (np.log(draws.alpha), np.log(draws.beta), np.log(draws.sigma), nearest_rho(draws.rho))
    )
    observed, carried = np.log(broods.recruits), broods.carried(rho)
    fitted = log_recruits(fit.row["curve"], log_alpha, log_beta, broods.spawners[:, None])
    fitted += carried * np.roll(observed[:, None] - fitted, 1, axis=0)
    sigma = np.exp(log_sigma) * np.sqrt(1 - carried**2)
    return posterior.information_criteria(observed, fitted[:, :-1], sigma[:, :-1], fitted[:, -1])[0]


def _add_benchmarks(fit: Fit, scenarios: list[tuple[Any, ...]], is_default: bool, tables: Tables) -> None:
    """Fits to smolts are carried to each scenario's survival; fits to adults hold their own."""
    for scenario, survival in scenarios if fit.row["recruit_stage"] == "smolt" else [("historical", None)]:
        alpha, beta = (values * (survival or 1) for values in (fit.posterior.alpha, fit.posterior.beta))
        values = benchmarks(fit.row["curve"], alpha, beta)
        tables["benchmarks"] += [_key(fit) | row for row in summarise_benchmarks(values, scenario, survival)]
        if is_default:
            tables["default_draws"].append(_key(fit) | values)
