import numpy as np
from pytest import approx


def test_a_unit_with_only_lengths_says_which_defaults_it_used(own):
    goal = "select calibration, defaults_used, spawners / smolts from marts.habitat_goals where unit = 'Bare'"
    calibration, defaults, ratio = own.row(goal)
    assert calibration == "Alaska and BC" and "calibration" in defaults and "fecundity" in defaults
    assert ratio == approx(2 / (0.198 * 0.076 * 2500))


def test_totals_match_a_simulation_with_shared_regression_error(own):
    rng, trials = np.random.default_rng(1), 400_000
    n, intercept, slope, sd, centre, squares = 28, 7.87868, 0.83923, 0.71187, 1.80268, 43.33155
    log_km = np.log([2, 5, 10, 40])
    level, tilt = rng.normal(0, sd / np.sqrt([[[n]], [[squares]]]), (2, trials, 1))
    smolts = np.exp(
        intercept + slope * log_km + level + tilt * (log_km - centre) + rng.normal(0, sd, (trials, 4))
    ).sum(axis=1)
    variance = np.log(1 + 0.3**2)
    spawners = smolts * 2 / (0.198 * 0.076 * 2500) * rng.lognormal(-variance / 2, np.sqrt(variance), trials)

    for name, simulated in {"smolts": smolts, "spawners": spawners}.items():
        published = own.row(
            f"select {name}, {name}_sd, {name}_q025, {name}_q975 from marts.habitat_goals where unit = 'Bare'"
        )
        assert published[:2] == approx((simulated.mean(), simulated.std()), rel=0.015)
        assert published[3] == approx(np.quantile(simulated, 0.975), rel=0.03)
        # One stream dominates this unit, which is the hardest case for a log-normal interval.
        assert 0.94 < np.mean((published[2] < simulated) & (simulated < published[3])) < 0.98


def test_a_large_units_interval_matches_simulation(bundled):
    rng, trials = np.random.default_rng(2), 100_000
    line = "select streams, intercept, slope, residual_sd, mean_log_km, sum_of_squares_log_km from marts.habitat_regressions"
    n, intercept, slope, sd, centre, squares = bundled.row(f"{line} where calibration = 'Alaska and BC'")
    lengths = "select ln(accessible_km) from marts.stream_goals join marts.unit_groups using (unit)"
    log_km = np.ravel(bundled.rows(f"{lengths} where unit_group = 'Area 3' and method = 'regression'"))
    level, tilt = rng.normal(0, sd / np.sqrt([[[n]], [[squares]]]), (2, trials, 1))
    own_error = rng.normal(0, sd, (trials, len(log_km)))
    smolts = np.exp(intercept + slope * log_km + level + tilt * (log_km - centre) + own_error).sum(axis=1)
    total = "select smolts_q025, smolts_q975, smolts_sd from marts.habitat_group_goals where unit_group = 'Area 3' and method = 'regression'"
    assert bundled.row(total) == approx((*np.quantile(smolts, (0.025, 0.975)), smolts.std()), rel=0.05)


def test_a_network_feeds_goals_and_sensitivity(own):
    lengths = own.rows(
        "select gradient_limit_pct, accessible_km from marts.habitat where stream_id = 'Mapped / Fork'"
    )
    assert dict(lengths) == {2: 1.25, 4: 1.25, 6: 2.25, 8: 2.25}
    assert own.value("select accessible_km from marts.habitat_goals where unit = 'Mapped'") == 2.25
    changes = "select value, change from marts.habitat_sensitivity where unit = 'Mapped' and parameter = 'min_stream_order'"
    assert dict(own.rows(changes)) == approx(
        {1: (4.25 / 2.25) ** 0.84 - 1, 2: 0, 3: (1 / 2.25) ** 0.84 - 1}, abs=0.02
    )


def test_counted_streams_expand_to_the_unit_in_proportion_to_their_goals(own):
    goals = dict(own.rows("select stream, spawners from marts.stream_goals where unit = 'Bare'"))
    expected = 3000 * sum(goals.values()) / (goals["Stream 3"] + goals["Stream 4"])
    assert own.value("select spawners from marts.expanded_escapement where unit = 'Bare'") == approx(expected)


def test_a_users_steelhead_reach_runs_through_the_whole_chain(own):
    # The reach has a discharge of 1, and the standard stream's smolt age.
    usable = 10_000 * 5.42 * (10 ** (2.39 - 0.275 * np.log10(2) - 0.8) - 1) / 100
    adults = usable * 7500 / 129_400 * 2 * 0.14
    recruits = 0.5 * np.exp(2.099 * np.log(750) - 5.156) * 0.1 * np.exp(-0.7174 * 2.8) * 0.14
    stock = "select adults, umsy, smsy, note from marts.steelhead_stocks where stock = ?"
    assert own.row(stock, "Mine")[:3] == approx((adults, 1 - 1 / recruits, adults / (recruits + 1)))
    assert (
        own.row(stock, "Unknown")[:3] == (None, None, None) and "alkalinity" in own.row(stock, "Unknown")[3]
    )
