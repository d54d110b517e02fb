import numpy as np
from pytest import approx
from tests.cases import given

BARE = given(
    "altered",
    habitat="""
        unit, stream, accessible_km
        Bare, Stream 0, 0
        Bare, Stream 1, 2
        Bare, Stream 2, 5
        Bare, Stream 3, 10
        Bare, Stream 4, 40
        # A namesake in another unit adds nothing.
        Elsewhere, Stream 1, 7
    """,
    settings="""
        setting, value
        egg_to_fry_cv, 0.3
    """,
)


@BARE
def test_a_unit_with_only_lengths_says_which_defaults_it_used(built):
    goal = "select calibration, defaults_used, spawners / smolts from marts.habitat_goals where unit = 'Bare'"
    calibration, defaults, ratio = built.row(goal)
    assert calibration == "Alaska and BC" and "calibration" in defaults and "fecundity" in defaults
    assert ratio == approx(2 / (0.198 * 0.076 * 2500))


@BARE
def test_totals_match_a_simulation_with_shared_regression_error(built):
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
        published = built.row(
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


@given(
    # a is of order 3, b and c of order 2, and the rest of order 1.
    stream_segments="""
        unit, segment, downstream_segment, stream, length_m, gradient_pct
        Mapped, a, , Branching, 1000, 1
        Mapped, b, a, , 1000, 5
        Mapped, c, a, , 1000, 1
        Mapped, d, b, , 1000, 1
        Mapped, e, b, , 1000, 1
        Mapped, f, c, , 1000, 1
        Mapped, g, c, , 1000, 1
    """,
    barriers="""
        unit, segment, position_m, height_m
        Mapped, c, 250, 2
        # Just too low to stop fish.
        Mapped, a, 0, 1.9
    """,
)
def test_a_network_feeds_goals_and_sensitivity(built):
    lengths = built.rows(
        "select gradient_limit_pct, accessible_km from marts.habitat where stream_id = 'Mapped / Branching'"
    )
    assert dict(lengths) == {2: 1.25, 4: 1.25, 6: 2.25, 8: 2.25}
    assert built.value("select accessible_km from marts.habitat_goals where unit = 'Mapped'") == 2.25
    changes = "select value, change from marts.habitat_sensitivity where unit = 'Mapped' and parameter = 'min_stream_order'"
    assert dict(built.rows(changes)) == approx(
        {1: (4.25 / 2.25) ** 0.84 - 1, 2: 0, 3: (1 / 2.25) ** 0.84 - 1}, abs=0.02
    )


@given(
    habitat="""
        unit, stream, accessible_km
        Expanded, Brook 0, 0
        Expanded, Brook 1, 2
        Expanded, Brook 2, 5
        Expanded, Brook 3, 10
        Expanded, Brook 4, 40
    """,
    stream_escapement="""
        unit, stream, return_year, spawners
        Expanded, brook 3, 2010, 500
        Expanded, The Big One, 2010, 2500
    """,
    stream_names="""
        unit, spelling, stream
        Expanded, The Big One, Brook 4
    """,
)
def test_counted_streams_expand_to_the_unit_in_proportion_to_their_goals(built):
    goals = dict(built.rows("select stream, spawners from marts.stream_goals where unit = 'Expanded'"))
    expected = (500 + 2500) * sum(goals.values()) / (goals["Brook 3"] + goals["Brook 4"])
    expanded = "select spawners from marts.expanded_escapement where unit = 'Expanded'"
    assert built.value(expanded) == approx(expected)


@given(
    habitat="""
        unit, stream, gradient, km
        Steep, Gorge, 4, 40
        Steep, Gorge, 8, 4
        Steep, Gutter, 8, 0
        Steep, Flat, 8, 4
    """,
    stream_escapement="""
        unit, stream, return_year, spawners
        Steep, Gorge, 2010, 100
        Steep, Gutter, 2010, 30
        Steep, Unmapped, 2010, 4
    """,
)
def test_fish_in_a_stream_with_no_goal_are_added_unexpanded(built):
    # Gorge has half the unit's goal.
    expanded = "select spawners from marts.expanded_escapement where unit = 'Steep'"
    assert built.value(expanded) == approx(2 * 100 + 30 + 4)
    assert "Unmapped has counts but no goal" in built.warnings("Steep")


@given(
    habitat="""
        unit, stream, gradient, km, excluded, reason
        Impounded, Free, 8, 10
        Impounded, Dammed, 8, 5
        Impounded, Dammed, 4, 3
        Impounded, Dammed, , , yes, Dam
    """
)
def test_an_exclusion_with_no_length_holds_at_every_gradient_limit(built):
    assert built.rows("select left_out_reason from marts.habitat where stream = 'Dammed'") == [("Dam",)] * 2


@given(
    units="""
        unit, species
        Dog, chum
    """,
    habitat="""
        unit, stream, km
        Dog, Slough, 12
    """,
)
def test_a_unit_of_another_species_gets_no_coho_goal(built):
    assert built.rows("from marts.habitat_goals where unit = 'Dog'") == []
    assert "not of the species of its calibration" in built.warnings("Dog")


@given(
    # It adds a section to the report, which the usual build is without.
    "altered",
    steelhead_reaches="""
        stock, reach, length_km, lower_catchment_km2, upper_catchment_km2, water_yield, low_flow_pct
        Mine, lower, 10, 100, 100, 1, 99
        Unknown, lower, 10, 100, 100, 1, 99
    """,
    steelhead_stocks=f"""
        stock, alkalinity_mg_l, growth_increment_mm, female_length_mm
        Mine, 64, {137.5 / 2.8}, 750
    """,
)
def test_a_users_steelhead_reach_runs_through_the_whole_chain(built):
    # The reach has a discharge of 1, and the standard stream's smolt age.
    usable = 10_000 * 5.42 * (10 ** (2.39 - 0.275 * np.log10(2) - 0.8) - 1) / 100
    adults = usable * 7500 / 129_400 * 2 * 0.14
    recruits = 0.5 * np.exp(2.099 * np.log(750) - 5.156) * 0.1 * np.exp(-0.7174 * 2.8) * 0.14
    stock = "select adults, umsy, smsy, note from marts.steelhead_stocks where stock = ?"
    assert built.row(stock, "Mine")[:3] == approx((adults, 1 - 1 / recruits, adults / (recruits + 1)))
    assert (
        built.row(stock, "Unknown")[:3] == (None, None, None)
        and "alkalinity" in built.row(stock, "Unknown")[3]
    )
