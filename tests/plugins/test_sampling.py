"""The samplers against posteriors worked out by other means."""

import numpy as np
import polars as pl
import pytest
from pytest import approx
from scipy import stats

from fishway.inputs.declarations import SETTINGS
from fishway_plugins.stock_recruit import posterior, regional_model, sampler
from fishway_plugins.stock_recruit.curves import CURVES, recruits
from fishway_plugins.stock_recruit.regional import fit_region
from fishway_plugins.stock_recruit.units import fit_unit

DEFAULTS = {setting.name: setting.default for group in SETTINGS.values() for setting in group}
pytestmark = pytest.mark.xdist_group("own")


def simulate_streams(curve, rng, streams, years):
    stream = np.repeat(np.arange(streams), years)
    alpha, beta = rng.lognormal(4, 0.4, streams), rng.lognormal(7.2, 0.6, streams)
    spawners = rng.lognormal(3, 0.9, len(stream))
    return (
        stream,
        spawners,
        recruits(curve, alpha[stream], beta[stream], spawners) * rng.lognormal(0, 0.35, len(stream)),
        alpha,
    )


def fit(curve, stream, spawners, smolts, **settings):
    observations = pl.DataFrame(
        {
            "stream": [f"{s:02}" for s in stream],
            "brood_year": 2000,
            "spawners_per_km": spawners,
            "smolts_per_km": smolts,
        }
    )
    return fit_region(pl.DataFrame({"curve": [curve]}), observations, pl.DataFrame([DEFAULTS | settings]))


def test_known_parameters_are_recovered_repeatably_and_a_short_run_is_flagged():
    *data, alpha = simulate_streams("ricker", np.random.default_rng(3), 30, 20)
    results = fit("ricker", *data)
    assert results["fit"]["is_converged"].item()
    truth = {"mu_log_alpha": 4, "sd_log_alpha": 0.4, "mu_log_beta": 7.2, "sd_log_beta": 0.6, "sigma": 0.35}
    for row in results["parameters"].filter(pl.col("stream").is_null()).iter_rows(named=True):
        assert abs(row["mean"] - truth[row["parameter"]]) < 3 * row["sd"]
    own = results["parameters"].filter(parameter="alpha")
    assert np.mean((own["q025"].to_numpy() < alpha) & (alpha < own["q975"].to_numpy())) > 0.85

    short = fit("ricker", *data, regional_draws=40)
    assert short["fit"]["outcome"].item() == "not_converged"
    assert short["stream_draws"].equals(fit("ricker", *data, regional_draws=40)["stream_draws"])


@pytest.mark.parametrize(
    "curve", ["beverton_holt", "depensatory_ricker", "depensatory_logistic_hockey_stick"]
)
def test_the_changes_of_variable_leave_the_papers_density_alone(curve):
    rng = np.random.default_rng(4)
    stream, spawners, smolts, _ = simulate_streams(curve, rng, 3, 6)
    data, start = regional_model.prepare(curve, stream, spawners, smolts, DEFAULTS)

    def natural(position):
        p = regional_model.parameters(position, data, np)
        return np.concatenate(
            [v for v in (p.mu, p.log_sd, p.log_alpha, p.log_beta, p.log_gamma) if v is not None]
        )

    def by_the_book(position):
        mu, log_sd, logs = np.split(natural(position), np.array([1, 2]) * len(data["mu"]))
        logs = logs.reshape(len(mu), -1)
        alpha, beta, *gamma = np.exp(logs)[:, stream]
        precision = np.exp(np.linspace(-8, 6, 4000))
        residuals = np.log(smolts / recruits(curve, alpha, beta, spawners, *gamma))
        vague = stats.gamma(0.001, scale=1000)
        over_sigma = (
            stats.norm.logpdf(residuals[:, None], 0, precision**-0.5).sum(axis=0)
            + vague.logpdf(precision)
            + np.log(precision)
        )
        steps = 1e-6 * np.eye(len(position))
        jacobian = np.array([natural(position + step) - natural(position - step) for step in steps]) / 2e-6
        return (
            stats.norm.logpdf(mu, [4.7, 7.3, 1.9][: len(mu)], [1000, 1000, 1][: len(mu)]).sum()
            + (vague.logpdf(np.exp(-2 * log_sd)) - 2 * log_sd).sum()
            + stats.norm.logpdf(logs, mu[:, None], np.exp(log_sd)[:, None]).sum()
            + np.logaddexp.reduce(over_sigma)
            + np.linalg.slogdet(jacobian)[1]
        )

    positions = start + rng.normal(size=(4, len(start)))
    gaps = [
        float(regional_model.log_density_of(curve)(position, data)) - by_the_book(position)
        for position in positions
    ]
    assert np.ptp(gaps) < 1e-5


def test_unit_fits_match_a_grid_and_share_their_compilations():
    rng = np.random.default_rng(5)
    prior = {
        "recruit_stage": "adult",
        "capacity": 2e4,
        "capacity_cv": 0.3,
        "alpha_min": 0.05,
        "alpha_max": 13.0,
        "precision_min": 0.01,
        "precision_max": 10.0,
    }
    compiled = []
    for years in (12, 31):
        spawners = rng.lognormal(8.5, 0.8, years)
        adults = recruits("beverton_holt", 4, 3e4, spawners) * rng.lognormal(0, 0.5, years)
        broods = pl.DataFrame({"recruit_stage": "adult", "spawners": spawners, "recruits": adults})
        results = fit_unit(
            pl.DataFrame([prior | {"unit": "A"}]), broods, pl.DataFrame([DEFAULTS | {"unit_draws": 2000}])
        )
        compiled.append(len(sampler._COMPILED))

        for curve in CURVES:
            alpha, beta, precision = np.meshgrid(
                np.linspace(0.1, 12.95, 130),
                np.geomspace(4e3, 1e5, 90),
                np.linspace(0.1, 9.9, 50),
                indexing="ij",
                sparse=True,
            )
            squares = (
                np.log(adults / recruits(curve, alpha[..., None], beta[..., None], spawners)) ** 2
            ).sum(axis=-1)
            weight = np.exp(
                years / 2 * np.log(precision) - precision * squares / 2 - np.log(beta / 2e4) ** 2 / 0.18
            )
            expected = [(weight * v).sum() / weight.sum() for v in (alpha, beta, precision**-0.5)]
            assert results["parameters"].filter(curve=curve)["mean"].to_list() == approx(expected, rel=0.03)
    assert compiled[0] == compiled[1]


def test_information_criteria_match_the_closed_forms_of_a_normal_mean():
    rng, n = np.random.default_rng(6), 25
    y = rng.normal(3, 1, n)
    means = rng.normal(y.mean(), n**-0.5, 20_000)
    criteria, _ = posterior.information_criteria(
        y, np.tile(means, (n, 1)), np.ones_like(means), np.full(n, means.mean())
    )
    left_out = stats.norm.logpdf(y, (y.sum() - y) / (n - 1), np.sqrt(1 + 1 / (n - 1)))
    assert criteria["pd"] == approx(1, abs=0.05)
    assert criteria["elpd_loo"] == approx((left_out - y).sum(), abs=0.05)
