"""The bundled build against the papers, and against figures recomputed from them by other means."""

import csv

import pytest
from pytest import approx
from tests.workspaces import CHECKOUT

# Posterior means from JAGS on the same 251 rows: mu and sd of log alpha and log beta, sigma, DIC.
JAGS = {
    "beverton_holt": (4.256, 0.494, 7.333, 0.677, 0.422, 3727),
    "ricker": (3.608, 0.327, 7.281, 0.668, 0.457, 3768),
    "logistic_hockey_stick": (3.924, 0.423, 7.073, 0.664, 0.424, 3731),
}


@pytest.mark.parametrize("curve", JAGS)
def test_regional_fit_converges_and_agrees_with_jags(bundled, curve):
    *regional, sigma, dic = JAGS[curve]
    means = dict(bundled.rows("select parameter, mean from marts.regional_parameters where curve = ?", curve))
    names = ["mu_log_alpha", "sd_log_alpha", "mu_log_beta", "sd_log_beta"]
    assert [means[name] for name in names] == approx(regional, abs=0.03)
    assert means["sigma"] == approx(sigma, abs=0.01)
    fit = "select observations, dic, max_rhat, min_ess_bulk, divergent_share from marts.regional_fits where curve = ?"
    rows, our_dic, rhat, ess, divergent = bundled.row(fit, curve)
    assert (rows, our_dic) == (251, approx(dic, abs=2))
    assert rhat <= 1.01 and ess >= 1000 and divergent < 0.001


def test_depensatory_offsets_stay_below_the_fewest_spawners(bundled):
    draws = str(bundled.root / "parquet" / "stream_draws.parquet")
    shares = bundled.rows(
        """select max(gamma) / min(fewest) from read_parquet(?) join (
            select stream, min(spawners_per_km) as fewest from marts.spawner_smolt where is_in_regional_fit group by 1
        ) using (stream) where gamma is not null group by stream""",
        draws,
    )
    assert len(shares) == 16 and 0.5 < max(shares)[0] <= 1


def test_a_zero_count_is_left_out_with_its_reason(bundled):
    reason = "select left_out_reason from marts.spawner_smolt where stream = 'Snow' and brood_year = 1994"
    assert "No spawners" in bundled.value(reason)


@pytest.mark.parametrize(
    "item",
    [
        "Table 3: beverton_holt %_log_%",
        "Table 3: beverton_holt beta, %",
        "Section 3.2: %",
        "Table 6: % streams, %",
        "Table 4: Robertson SF85%",
        "Table 7: % forecast",
        "Table 8: Big Qualicum%",
        "Table 8: Quinsam%",
        "Table 9: Big Qualicum%",
        "Table 9: Quinsam%",
        "Table 9: Black%",
        "Table 9: Carnation%",
        "Table 14: North Thompson%",
        "Table 14: South Thompson%",
        "Table 14: Total Thompson%",
        "Table 16: % forecast",
        "Table 4: % error_sum_of_squares",
        "Table 5: % adjusted_mean_log_smolts",
        "Table 6: % standard error",
        "Table 11: Alaska%",
        "Table 13: % spawners%",
        "Table 15: %",
        "Appendix D: %",
        "Appendix E: %",
        "Appendix F: %",
        "Table 10: % change %",
        "Table 1: order %",
        "Appendix 1: %",
        "Table 5: % usable_area_m2",
    ],
)
def test_published_figures_agree(bundled, item):
    verdicts = bundled.rows("select item, verdict from marts.published_comparison where item like ?", item)
    assert verdicts and [row for row in verdicts if row[1] != "agrees"] == []


def test_every_published_figure_is_computed_or_explained(bundled):
    seeded = sum(len(path.read_text().splitlines()) - 1 for path in CHECKOUT.glob("seeds/*/published.csv"))
    assert bundled.value("select count(*) from marts.published_comparison") == seeded
    unexplained = "from marts.published_comparison where verdict = 'inputs_changed' or verdict != 'agrees' and note is null"
    assert bundled.rows(unexplained) == []


@pytest.mark.parametrize(
    ("sql", "expected", "tolerance"),
    [
        ("select smolts, spawners from marts.habitat_group_goals where unit_group = 'Area 3' and method = 'regression'", (4_049_084, 206_296), 0.003),
        ("select sum(adults), sum(smsy) from marts.steelhead_stocks", (80_438, 22_685), 0.015),
        ("select intercept, slope from marts.habitat_regressions where calibration = 'Georgia Strait'", (6.0, 1.106), 0.001),
        ("select peak_spawners, peak_smolts from marts.single_stream_fits where stream = 'Zolzap' and curve = 'ricker'", (1829, 22_639), 0.001),
        ("select peak_spawners, peak_smolts from marts.single_stream_fits where stream = 'Zolzap' and curve != 'ricker'", (967, 22_304), 0.001),
        ("select a, b from marts.forecasts where series = 'Carnation' and model = 'euphausiid'", (0.3256, 0.0592), 0.003),
        ("select forecast from marts.forecasts where model = 'salinity'", (0.688,), 0.001),
        ("select mean from marts.predictive_parameters where curve = 'beverton_holt' and parameter = 'beta'", (2052,), 0.05),
    ],
)  # fmt: skip
def test_headline_figures(bundled, sql, expected, tolerance):
    assert bundled.row(sql) == approx(expected, rel=tolerance)


def test_simpsons_series_are_forecast_for_2001_from_simpsons_figures(bundled):
    forecast = """select distinct return_year from marts.forecasts
        where series in (select stock from marts.cwt_returns) or variable != 'marine_survival'"""
    assert bundled.rows(forecast) == [(2001,)]
    chosen = dict(
        bundled.rows(
            """select series, arg_min(model, rmse) from marts.forecast_skill
            where scored_on = 'common_years' and model != 'state_space' group by series"""
        )
    )
    expected = {
        "Big Qualicum": "LLY",
        "Black": "3YRA",
        "Chilliwack": "RAT3",
        "Inch": "LLY",
        "Strait of Georgia-Fraser": "3YRA",
    }
    assert {series: chosen[series] for series in expected} == expected


def test_the_recommended_survival_forecasts_beat_the_ensemble(bundled):
    ratio = """select geomean(ratio) from (
        select sum(own.quantile_score) / sum(ensemble.quantile_score) as ratio
        from marts.hindcasts as own join marts.hindcasts as ensemble using (series, variable, return_year)
        where own.was_recommended and ensemble.model = 'ensemble' and ensemble.quantile_score is not null
            and variable = 'marine_survival'
        group by series)"""
    assert bundled.value(ratio) < 1


def test_both_accounts_of_a_stock_are_kept_and_compared(bundled):
    both = "select used_survival, other_survival from marts.survival_disagreements where stock = 'Big Qualicum' and return_year = 1980"
    assert bundled.row(both) == approx((21439 / 101224, 0.287))


def test_one_stream_under_several_spellings_is_joined_and_namesakes_are_not(bundled):
    black = "select stream_id from marts.spawner_smolt where stream = 'Black' limit 1"
    yields = f"select stream from marts.smolt_yields semi join marts.habitat using (stream_id) where stream_id = ({black})"
    assert sorted(bundled.rows(yields)) == [("Black Creek",), ("Black_Creek",)]
    assert (
        bundled.value(
            "select count(*) from marts.streams where stream = 'Seymour River' or stream = 'Seymour R'"
        )
        == 2
    )


def test_each_correction_quotes_the_printed_value_of_one_row():
    keys = {"table_1": ["stream"], "table_a1": ["stream", "brood_year"], "appendix_1": ["reach"]}
    for path in CHECKOUT.glob("seeds/*/corrections.csv"):
        for fix in csv.DictReader(path.read_text().splitlines()):
            seed = csv.DictReader((path.parent / f"{fix['seed']}.csv").read_text().splitlines())
            key = keys.get(fix["seed"], ["stock", "brood_year"])
            printed = [row[fix["field"]] for row in seed if " / ".join(row[k] for k in key) == fix["row_key"]]
            assert printed == [fix["printed"]] and fix["reason"]
