"""The samplers against posteriors worked out by other means."""

import numpy as np
import polars as pl
import pytest
from pytest import approx
from scipy import stats

from fishway.inputs.declarations import SETTINGS
from fishway_plugins.stock_recruit import posterior, regional_model
from fishway_plugins.stock_recruit.curves import recruits
from fishway_plugins.stock_recruit.regional import fit_region

DEFAULTS = {setting.name: setting.default for group in SETTINGS.values() for setting in group}
pytestmark = pytest.mark.xdist_group("sampling")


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
    ("curve", "most_alpha"),
    [
        ("beverton_holt", np.inf),
        ("ricker", 70),
        ("depensatory_ricker", np.inf),
        ("depensatory_logistic_hockey_stick", 90),
    ],
)
def test_the_changes_of_variable_leave_the_papers_density_alone(curve, most_alpha):
    rng = np.random.default_rng(4)
    stream, spawners, smolts, _ = simulate_streams(curve, rng, 3, 6)
    data, start = regional_model.prepare(curve, stream, spawners, smolts, DEFAULTS, most_alpha)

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


def test_alpha_that_the_counts_do_not_identify_is_flagged_and_stays_below_the_eggs():
    rng = np.random.default_rng(5)
    stream = np.repeat(np.arange(4), 8)
    results = fit(
        "beverton_holt", stream, rng.uniform(80, 300, 32), rng.lognormal(7, 0.2, 32), regional_draws=500
    )
    assert results["fit"].select("outcome", "is_converged").row(0) == ("alpha_not_identified", False)
    for draws in ("stream_draws", "regional_draws"):
        assert 100 < results[draws]["alpha"].median() < results[draws]["alpha"].max() <= 1250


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
