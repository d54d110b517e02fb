"""Fits one curve to all streams at once, and lays the results out as tables."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.frames import Array, Results, columns, from_blocks, from_rows, random_generator
from fishway_plugins.stock_recruit import posterior, regional_model
from fishway_plugins.stock_recruit.bands import BAND, band

# With fewer, the spread between streams has no usable posterior under vague priors.
MIN_STREAMS = 3
# An SD of logs. At this, one stream in twenty is fifty times above or below the usual.
MOST_SPREAD = 2.0
# Alpha is held below the eggs if, left free, some stream passes them in this share of draws.
MOST_DRAWS_PAST_EGGS = 0.025
# It is not identified if this share of streams pass them, or if the SD of its regional mean is above this.
MOST_STREAMS_PAST_EGGS, MOST_DOUBT_OF_LOG_ALPHA = 0.1, 0.7
KINDS = ("alpha", "beta", "gamma")
HYPERPARAMETERS = " ".join(f"mu_log_{kind} sd_log_{kind}" for kind in KINDS)
SCHEMAS = {
    "fit": columns(text="curve", whole="streams") | posterior.FIT,
    "parameters": columns(text="curve stream parameter") | posterior.SUMMARY | posterior.DIAGNOSTICS,
    "predictive": columns(text="curve parameter") | posterior.SUMMARY,
    "residuals": columns(
        text="curve stream", whole="brood_year", real="fitted_smolts_per_km pearson_residual pareto_k"
    ),
    "bands": columns(text="curve stream") | BAND,
    "regional_draws": columns(
        text="curve", whole="chain draw", real=f"{HYPERPARAMETERS} sigma alpha beta gamma"
    ),
    "stream_draws": columns(text="curve stream", whole="chain draw", real="alpha beta gamma"),
}


@dataclass(frozen=True)
class RegionalDraws:
    """Each array has the axes (chain, draw), and then one for streams or observations."""

    regional: dict[str, Array]
    streams: dict[str, Array]
    log_fitted: Array
    log_fitted_at_mean: Array
    divergent_share: float


def sample_region(
    curve: str,
    stream: Array,
    spawners: Array,
    smolts: Array,
    settings: Mapping[str, Any],
    attempt: int = 0,
    most_alpha: float = np.inf,
) -> RegionalDraws:
    from fishway_plugins.stock_recruit.sampler import EFFORTS, sample

    rng = random_generator(settings["seed"], curve, attempt)
    data, start = regional_model.prepare(curve, stream, spawners, smolts, settings, most_alpha)
    positions, divergent_share = sample(
        regional_model.log_density_of(curve),
        data,
        start,
        settings["regional_draws"],
        EFFORTS[attempt],
        rng,
    )
    observed = data | {name: data[name][: len(stream)] for name in regional_model.PADDED}
    with np.errstate(all="ignore"):
        p = regional_model.parameters(positions, data, np)
        logs = p.logs_by_kind
        log_fitted = regional_model.log_fitted(curve, p, observed, np)
        mean_logs = {f"log_{kind}": values.mean(axis=(0, 1)) for kind, values in logs.items()}
        at_mean = replace(p, **mean_logs)

        regional = {}
        for k, kind in enumerate(logs):
            regional[f"mu_log_{kind}"] = p.mu[..., k]
            regional[f"sd_log_{kind}"] = np.exp(p.log_sd[..., k])
        shape, rate = regional_model.residual_precision(log_fitted, observed)
        regional["sigma"] = rng.gamma(shape, 1 / rate) ** -0.5
        return RegionalDraws(
            regional=regional,
            streams={kind: np.exp(values) for kind, values in logs.items()},
            log_fitted=log_fitted,
            log_fitted_at_mean=regional_model.log_fitted(curve, at_mean, observed, np),
            divergent_share=divergent_share,
        )


def fit_region(curves: pl.DataFrame, observations: pl.DataFrame, settings: pl.DataFrame) -> Results:
    """`curves` names one curve. `observations` has positive spawners and smolts for each km."""
    curve, options = curves["curve"].item(), settings.row(0, named=True)
    names, stream = np.unique(observations["stream"].to_numpy(), return_inverse=True)
    fit = {"curve": curve, "streams": len(names), "observations": len(stream)}
    if len(names) < MIN_STREAMS:
        results = {name: from_rows([], schema) for name, schema in SCHEMAS.items()}
        fit |= {"outcome": "too_few_streams", "is_converged": False}
        results["fit"] = from_rows([fit], SCHEMAS["fit"])
        return results

    spawners = observations["spawners_per_km"].to_numpy()
    smolts = observations["smolts_per_km"].to_numpy()
    draws, parameters, outcome = _sample_and_check(curve, names, stream, spawners, smolts, options)

    sigma = draws.regional["sigma"].ravel()
    pointwise = np.ascontiguousarray(draws.log_fitted.reshape(len(sigma), -1).T)
    criteria, pareto_k = posterior.information_criteria(
        np.log(smolts), pointwise, sigma, draws.log_fitted_at_mean
    )
    residuals = {
        "curve": curve,
        "stream": observations["stream"],
        "brood_year": observations["brood_year"],
        "fitted_smolts_per_km": np.exp(draws.log_fitted_at_mean),
        "pearson_residual": (draws.log_fitted_at_mean - np.log(smolts)) / sigma.mean(),
        "pareto_k": pareto_k,
    }
    rng = random_generator(options["seed"], curve, "predictive")
    unmonitored = _unmonitored_stream(draws, options["eggs_per_spawner"], rng)
    predictive = [
        {"curve": curve, "parameter": kind} | posterior.summarise(values)
        for kind, values in unmonitored.items()
    ]

    chain, draw = np.indices(draws.regional["sigma"].shape)
    labels = {"curve": curve, "chain": chain.ravel(), "draw": draw.ravel()}
    regional = {name: values.ravel() for name, values in draws.regional.items()}
    stream_draws, bands = [], []
    for i, name in enumerate(names):
        own = {kind: values[..., i].ravel() for kind, values in draws.streams.items()}
        stream_draws.append(labels | own | {"stream": name})
        points = band(curve, spawners[stream == i].max(), own["alpha"], own["beta"], own.get("gamma"))
        bands.append({"curve": curve, "stream": name} | points)

    return {
        "fit": from_rows([fit | outcome | criteria], SCHEMAS["fit"]),
        "parameters": from_rows(parameters, SCHEMAS["parameters"]),
        "predictive": from_rows(predictive, SCHEMAS["predictive"]),
        "residuals": from_blocks([residuals], SCHEMAS["residuals"]),
        "regional_draws": from_blocks([labels | unmonitored | regional], SCHEMAS["regional_draws"]),
        "stream_draws": from_blocks(stream_draws, SCHEMAS["stream_draws"]),
        "bands": from_blocks(bands, SCHEMAS["bands"]),
    }


def _sample_and_check(
    curve: str, names: Array, stream: Array, spawners: Array, smolts: Array, options: dict[str, Any]
) -> tuple[RegionalDraws, list[dict[str, Any]], dict[str, Any]]:
    """The draws of the last run that was needed, each parameter's summary, and the fit's outcome."""
    draws = sample_region(curve, stream, spawners, smolts, options)

    # The paper's priors let alpha run away where no stream was counted at low density.
    is_past_eggs = draws.streams["alpha"] > options["eggs_per_spawner"]
    is_identified = (
        is_past_eggs.mean() <= MOST_STREAMS_PAST_EGGS
        and draws.regional["mu_log_alpha"].std() <= MOST_DOUBT_OF_LOG_ALPHA
    )
    most_alpha = np.inf
    if is_past_eggs.any(axis=-1).mean() > MOST_DRAWS_PAST_EGGS:
        most_alpha = options["eggs_per_spawner"]
        draws = sample_region(curve, stream, spawners, smolts, options, most_alpha=most_alpha)

    parameters = _summarise_parameters(curve, names, draws)
    outcome = _convergence(parameters, draws)
    if not is_identified:
        outcome |= {"outcome": "alpha_not_identified", "is_converged": False}
    elif not outcome["is_converged"]:
        draws = sample_region(curve, stream, spawners, smolts, options, attempt=1, most_alpha=most_alpha)
        parameters = _summarise_parameters(curve, names, draws)
        outcome = _convergence(parameters, draws)
    return draws, parameters, outcome


def _convergence(parameters: list[dict[str, Any]], draws: RegionalDraws) -> dict[str, Any]:
    is_finite = all(np.isfinite(row["sd"]) for row in parameters)
    return posterior.convergence(parameters, draws.divergent_share, is_sound=is_finite)


def _summarise_parameters(curve: str, streams: Array, draws: RegionalDraws) -> list[dict[str, Any]]:
    labels: list[dict[str, Any]] = []
    chains = []
    for name, values in draws.regional.items():
        labels.append({"curve": curve, "stream": None, "parameter": name})
        chains.append(values)
    for kind, values in draws.streams.items():
        for i, stream in enumerate(streams):
            labels.append({"curve": curve, "stream": stream, "parameter": kind})
            chains.append(values[..., i])
    return [label | summary for label, summary in zip(labels, posterior.describe(chains), strict=True)]


def _unmonitored_stream(draws: RegionalDraws, eggs: float, rng: np.random.Generator) -> dict[str, Array]:
    """One new stream from each draw of the regional distribution (section 2.3).

    A handful of streams leaves the spread so long a tail that a mean capacity would not exist. So a
    draw with an impossible spread is replaced by one without, and so is one with more smolts than eggs.
    """
    regional = {name: values.ravel() for name, values in draws.regional.items()}
    spread = np.maximum(regional["sd_log_alpha"], regional["sd_log_beta"])
    is_possible = spread <= max(MOST_SPREAD, np.median(spread))
    chosen = np.arange(len(spread))
    chosen[~is_possible] = np.resize(chosen[is_possible], np.sum(~is_possible))
    mu = {kind: regional[f"mu_log_{kind}"][chosen] for kind in draws.streams}
    sd = {kind: regional[f"sd_log_{kind}"][chosen] for kind in draws.streams}
    stream = {kind: rng.lognormal(mu[kind], sd[kind]) for kind in draws.streams}

    is_past_eggs = stream["alpha"] > eggs
    if is_past_eggs.any():
        from scipy.special import log_ndtr, ndtri_exp

        # A uniform share of the chance below the eggs. It is worked in logs, since that chance may be tiny.
        centre, scale = mu["alpha"][is_past_eggs], sd["alpha"][is_past_eggs]
        log_p_below_eggs = log_ndtr((np.log(eggs) - centre) / scale)
        log_p = log_p_below_eggs - rng.exponential(size=len(centre))
        stream["alpha"][is_past_eggs] = np.exp(centre + scale * ndtri_exp(log_p))
    return stream
