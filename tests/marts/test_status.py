import numpy as np
import pytest
from pytest import approx
from tests.own_data import STATUS_CASES

LATEST = "select {} from marts.status where unit = ? and is_latest"


@pytest.mark.parametrize("unit", STATUS_CASES)
def test_every_branch_of_rapid_status(own, unit):
    assert own.row(LATEST.format("status, confidence"), unit) == STATUS_CASES[unit][3:]


def test_metrics_of_a_known_decline(own):
    spawners = np.array(STATUS_CASES["large and crashing"][0])
    generation = np.exp(np.log(spawners[-3:]).mean())
    expected = (generation, 100 * generation / np.exp(np.log(spawners).mean()), 100 * (0.8**9 - 1))
    metrics = LATEST.format("generation_mean, long_trend_pct, change_pct")
    assert own.row(metrics, "large and crashing") == approx(expected)
    assert "steep decline" in own.value(LATEST.format("reason"), "large and crashing")


def test_a_zero_counts_as_one_fish(own):
    assert own.value(LATEST.format("generation_mean"), "zero") == approx(100)


def test_colour_probabilities_are_shares_of_the_default_fits_draws(own):
    draws = str(own.root / "parquet" / "unit_draws.parquet")
    shares = own.rows(
        """select any_value(p_green), avg((generation_mean >= 1.1 * 0.8 * smsy(curve, alpha, beta))::int)
        from marts.status join read_parquet(?) using (unit)
        where unit = 'Known Ricker' and curve = 'logistic_hockey_stick' and generation_mean > 10000
        group by return_year""",
        draws,
    )
    published, recomputed = np.transpose(shares)
    assert published == approx(recomputed) and ((published > 0.1) & (published < 0.9)).any()
