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
        logs = {f"log_{kind}": values for kind in KINDS if (values := getattr(p, f"log_{kind}")) is not None}
        log_fitted = regional_model.log_fitted(curve, p, observed, np)
        at_mean = replace(p, **{name: values.mean(axis=(0, 1)) for name, values in logs.items()})
        shape, rate = regional_model.residual_precision(log_fitted, observed)
        regional: dict[str, Array] = {}
        for k, name in enumerate(logs):
            regional |= {f"mu_{name}": p.mu[..., k], f"sd_{name}": np.exp(p.log_sd[..., k])}
        return RegionalDraws(
            regional=regional | {"sigma": rng.gamma(shape, 1 / rate) ** -0.5},
            streams={name.removeprefix("log_"): np.exp(values) for name, values in logs.items()},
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
        unfitted = from_rows([fit | {"outcome": "too_few_streams", "is_converged": False}], SCHEMAS["fit"])
        return {name: from_rows([], schema) for name, schema in SCHEMAS.items()} | {"fit": unfitted}

    spawners, smolts = (observations[name].to_numpy() for name in ("spawners_per_km", "smolts_per_km"))
    eggs = options["eggs_per_spawner"]
    draws = sample_region(curve, stream, spawners, smolts, options)
    # The paper's priors let alpha run away where no stream was counted at low density.
    is_past_eggs = draws.streams["alpha"] > eggs
    is_held_by_eggs = is_past_eggs.any(axis=-1).mean() > MOST_DRAWS_PAST_EGGS
    is_identified = (
        is_past_eggs.mean() <= MOST_STREAMS_PAST_EGGS
        and draws.regional["mu_log_alpha"].std() <= MOST_DOUBT_OF_LOG_ALPHA
    )
    for attempt in (0, 1):
        if attempt or is_held_by_eggs:
            draws = sample_region(
                curve, stream, spawners, smolts, options, attempt, eggs if is_held_by_eggs else np.inf
            )
        parameters = _summarise_parameters(curve, names, draws)
        is_finite = all(np.isfinite(row["sd"]) for row in parameters)
        fit |= posterior.convergence(parameters, draws.divergent_share, is_sound=is_finite)
        if fit["is_converged"] or not is_identified:
            break
    if not is_identified:
        fit |= {"outcome": "alpha_not_identified", "is_converged": False}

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
    unmonitored = _unmonitored_stream(draws, eggs, random_generator(options["seed"], curve, "predictive"))
    chain, draw = np.indices(draws.regional["sigma"].shape).reshape(2, -1)
    labels = {"curve": curve, "chain": chain, "draw": draw}
    by_stream = [
        {kind: values[..., i].ravel() for kind, values in draws.streams.items()} for i in range(len(names))
    ]
    blocks = {
        "residuals": [residuals],
        "regional_draws": [labels | unmonitored | {name: v.ravel() for name, v in draws.regional.items()}],
        "stream_draws": [labels | own | {"stream": name} for name, own in zip(names, by_stream, strict=True)],
        "bands": [
            {"curve": curve, "stream": name} | band(curve, spawners[stream == i].max(), **by_stream[i])
            for i, name in enumerate(names)
        ],
    }
    rows = {
        "fit": [fit | criteria],
        "parameters": parameters,
        "predictive": [
            {"curve": curve, "parameter": kind} | posterior.summarise(v) for kind, v in unmonitored.items()
        ],
    }
    return {name: from_rows(listed, SCHEMAS[name]) for name, listed in rows.items()} | {
        name: from_blocks(listed, SCHEMAS[name]) for name, listed in blocks.items()
    }


def _summarise_parameters(curve: str, streams: Array, draws: RegionalDraws) -> list[dict[str, Any]]:
    chains = [(None, name, values) for name, values in draws.regional.items()] + [
        (stream, kind, values[..., i])
        for kind, values in draws.streams.items()
        for i, stream in enumerate(streams)
    ]
    described = posterior.describe([values for _, _, values in chains])
    return [
        {"curve": curve, "stream": stream, "parameter": name, **row}
        for (stream, name, _), row in zip(chains, described, strict=True)
    ]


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
    mu, sd = ({k: regional[f"{name}_log_{k}"][chosen] for k in draws.streams} for name in ("mu", "sd"))
    stream = {kind: rng.lognormal(mu[kind], sd[kind]) for kind in draws.streams}
    if (is_impossible := stream["alpha"] > eggs).any():
        from scipy.special import log_ndtr, ndtri_exp

        centre, scale = mu["alpha"][is_impossible], sd["alpha"][is_impossible]
        below_eggs = log_ndtr((np.log(eggs) - centre) / scale) - rng.exponential(size=len(centre))
        stream["alpha"][is_impossible] = np.exp(centre + scale * ndtri_exp(below_eggs))
    return stream
