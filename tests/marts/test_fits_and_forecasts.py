"""Fits, benchmarks and forecasts of made-up data with known answers."""

import numpy as np
from pytest import approx
from scipy.special import lambertw
from tests.own_data import RICKER_ALPHA, RICKER_BETA


def test_an_empty_workspace_holds_nothing_of_the_papers(empty):
    filled = {name for name, rows in empty.marts().items() if rows}
    assert filled == {"data_warnings", "habitat_regressions", "harvest_rules", "regional_fits", "settings"}
    assert empty.rows("select distinct outcome from marts.regional_fits") == [("too_few_streams",)]


def test_own_streams_alone_give_their_regional_parameters(own):
    truth = {"mu_log_alpha": 4, "sd_log_alpha": 0.3, "mu_log_beta": 7, "sd_log_beta": 0.4, "sigma": 0.3}
    fitted = "select parameter, mean, sd from marts.regional_parameters where curve = 'beverton_holt' and is_converged"
    assert sorted(
        name for name, mean, sd in own.rows(fitted) if abs(mean - truth[name]) < 2 * sd < 0.5
    ) == sorted(truth)


def test_unusable_rows_say_why_and_where_they_came_from(own):
    left_out = own.rows(
        "select stream, left_out_reason, source from marts.spawner_smolt where not is_in_regional_fit and stream != 'Alone'"
    )
    assert [(stream, reason[:10]) for stream, reason, _ in left_out] == [
        ("Creek 0", "No spawner"),
        ("Creek 0", "A count is"),
        ("Creek 1", "Flood"),
        ("Unmeasured", "The stream"),
    ]
    assert left_out[0][2] == "data/spawner_smolt/counts.csv, row 162"


def test_unit_benchmarks_cover_those_of_the_true_curve(own):
    umsy = 1 - lambertw(np.e / RICKER_ALPHA).real
    b = RICKER_ALPHA / (np.e * RICKER_BETA)
    truth = {"umsy": umsy, "smsy": umsy / b, "sgen": -lambertw(-umsy / RICKER_ALPHA).real / b}
    fitted = own.rows(
        "select benchmark, q025, q50, q975 from marts.benchmarks where unit = 'Known Ricker' and is_default"
    )
    assert len(fitted) == 3
    for name, low, median, high in fitted:
        assert low < truth[name] < high and median == approx(truth[name], rel=0.2)


def test_habitat_sets_the_default_only_where_it_agrees_with_the_counts(own):
    default = "select curve, capacity_prior, prior_capacity_log_sd > capacity_cv from marts.unit_fits where unit = ? and is_default"
    assert own.row(default, "Mapped whole") == ("logistic_hockey_stick", "habitat_goals", True)
    assert own.row(default, "One creek") == own.row(default, "No habitat") == ("ricker", "weak", False)
    verdict = "select status, lower_benchmark, reason from marts.status where unit = ? and is_latest"
    creek, bare = own.row(verdict, "One creek"), own.row(verdict, "No habitat")
    assert creek[:2] == (bare[0], approx(bare[1], rel=0.03)) and "conflicts with the counts" in creek[2]


def test_a_collapse_shows_in_recent_productivity_and_leaves_status_its_long_term_benchmarks(own):
    path = dict(own.rows("select brood_year, q50 from marts.productivity where unit = 'Collapsed'"))
    assert path[2023] < path[2005] / 3
    medians = "select scenario, q50 from marts.benchmarks where unit = 'Collapsed' and curve = 'ricker' and benchmark = ?"
    umsy = dict(own.rows(medians, "umsy"))
    assert umsy["recent_productivity"] < umsy["historical"] - 0.2
    lower = own.value("select lower_benchmark from marts.status where unit = 'Collapsed' and is_latest")
    assert lower == dict(own.rows(medians, "sgen"))["historical"]
    assert own.rows("select subject from marts.data_warnings where warning like 'Productivity has%'") == [
        ("Collapsed",)
    ]
    assert (
        own.value("select model from marts.productivity_skill where unit = 'Collapsed' and is_best")
        != "fixed"
    )


def test_a_stream_outside_the_regional_fit_has_benchmarks_of_its_own(own):
    alone = """select basis, q50 from marts.stream_benchmarks
        where stream = 'Alone' and curve = 'ricker' and scenario = 'survival_10' and benchmark = 'smsy'"""
    assert own.row(alone) == ("own_counts", approx((1 - lambertw(np.e / 4).real) * 2000, rel=0.1))


def test_draws_that_are_not_viable_are_counted(own):
    assert own.value("select min(p_not_viable) from marts.benchmarks where unit = 'Doomed'") > 0.8
    grim = "select p_not_viable from marts.regional_benchmarks where scenario = 'grim' and curve = 'beverton_holt' limit 1"
    assert own.value(grim) > 0.99
    assert own.value("select status from marts.status where unit = 'Doomed' and is_latest") == "red"


def test_brood_table_gathers_each_age_from_its_own_return_year(own):
    broods = own.rows(
        "select recruits, smolts from marts.brood_table where unit = 'Mixed ages' order by brood_year"
    )
    assert broods[0] == approx((0.75 * 8000 + 0.25 * 10_000, 0.75 * 8000 / 0.025 + 0.25 * 10_000 / 0.02))
    assert [recruits is None for recruits, _ in broods] == [False, False, True, True, True, True]
    assert own.rows("select distinct outcome from marts.unit_fits where unit = 'Mixed ages'") == [
        ("too_few_years",)
    ]


def test_hatchery_returns_extend_abundance_by_their_mean_share(own):
    estimate = "select abundance, basis from marts.abundance where unit = 'Sound' and return_year = 2002"
    assert own.row(estimate) == (approx(450 / np.mean([200 / 1000, 200 / 2000])), "hatchery_returns")


def test_a_covariate_is_joined_at_its_lag_and_informs_the_forecast_where_it_is_the_cause(own):
    chosen = "select model, return_year, a, b from marts.forecasts where series = 'Ocean-led' and model like 'cov%'"
    assert own.row(chosen) == ("covariate: PDO", 2021, approx(-3), approx(-0.5))
    forecast = "select forecast from marts.forecasts where series = 'Ocean-led' and model = ?"
    assert own.value(forecast, "state_space") == approx(own.value(forecast, "covariate: PDO"), rel=0.15)


def test_awkward_series_get_a_forecast_or_a_reason(own):
    def forecast(series, model):
        return own.row(
            "select forecast, q95, regexp_replace(note, '^The season is long past.*?\\. ', '') from marts.forecasts where series = ? and model = ?",
            series,
            model,
        )

    assert forecast("One year", "LLY") == (
        approx(0.05),
        None,
        "No interval yet: that needs two earlier hindcasts.",
    )
    assert forecast("Gappy", "3YRA") == (None, None, "Needs a value for every year from 2006 to 2008.")
    assert forecast("All zero", "LLY")[0] is None
    assert forecast("Extremes", "LLY")[0] == approx(0.07)


def test_a_users_harvest_rule_and_model_are_published(own):
    assert own.value("select max(yield_per_km) from marts.harvest_tradeoffs where rule = 'mine'") == 0
    assert own.value("from marts.mine") == own.value("select count(*) from marts.units")


def test_no_mart_holds_a_nan_or_an_infinity(own):
    for name, rows in own.marts().items():
        assert all(np.isfinite(v) for row in rows for v in row if isinstance(v, float)), name


def test_a_brood_tables_spawners_meet_an_exploitation_rate_given_apart(own):
    assert own.row("select spawners, catch from marts.escapement where unit = 'Two tables'") == (5000, 5000)
