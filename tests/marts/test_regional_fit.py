"""Fits of smolts on spawners, for made-up streams with known answers."""

import numpy as np
from pytest import approx
from scipy.special import lambertw
from tests.cases import given, table

TRUTH = {"mu_log_alpha": 4, "sd_log_alpha": 0.3, "mu_log_beta": 7, "sd_log_beta": 0.4, "sigma": 0.3}


def eight_creeks():
    """Twenty broods of each, on Beverton-Holt curves drawn from `TRUTH`."""
    rng = np.random.default_rng(7)
    # Eight random streams could have any spread. These have an SD of exactly 1.
    spread = (np.arange(8) - 3.5) / np.sqrt(6)
    for creek in range(8):
        alpha = np.exp(TRUTH["mu_log_alpha"] + TRUTH["sd_log_alpha"] * spread[creek])
        beta = np.exp(TRUTH["mu_log_beta"] + TRUTH["sd_log_beta"] * spread[creek - 2])
        km = 2 + creek
        for year in range(1990, 2010):
            spawners = rng.lognormal(3, 1.2)
            smolts = spawners / (1 / alpha + spawners / beta) * rng.lognormal(0, TRUTH["sigma"])
            # One row's length holds for the whole stream.
            yield f"Creek {creek}", year, spawners * km, smolts * km, km if year == 1990 else None


# The fit pools every stream of the workspace, so all its tests have the same rows.
REGION = given(
    "altered",
    spawner_smolt={
        "creeks.csv": table("stream, brood_year, spawners, smolts, accessible_km", eight_creeks()),
        "other_species.csv": """
            stream, unit, brood_year, spawners, smolts, km
            In trout, Trout, 2000, 10, 600, 2
            In trout, Trout, 2001, 30, 1320, 2
            In trout, Trout, 2002, 90, 2380, 2
            In trout, Trout, 2003, 200, 1600, 2
            In trout, Trout, 2004, 400, 2520, 2
            # A stream with no unit is of the unit that has its name.
            Dog, , 2000, 10, 720, 2
            Dog, , 2001, 30, 1540, 2
            Dog, , 2002, 90, 1700, 2
            Dog, , 2003, 200, 1920, 2
            Dog, , 2004, 400, 2940, 2
        """,
    },
    units="""
        unit, species
        Trout, steelhead
        Dog, chum
    """,
    survival_scenarios="""
        scenario, marine_survival
        grim, 0.1%
    """,
    harvest_rules="""
        rule, from_adults_per_km, harvest_rate
        mine, 1000000000, 0.5
    """,
)


@REGION
def test_own_streams_alone_give_their_regional_parameters(built):
    fitted = built.rows(
        "select parameter, mean, sd from marts.regional_parameters where curve = 'beverton_holt' and is_converged"
    )
    assert sorted(name for name, _, _ in fitted) == sorted(TRUTH)
    for name, mean, sd in fitted:
        assert abs(mean - TRUTH[name]) < 2 * sd < 0.5, name


@REGION
def test_streams_of_other_species_are_used_but_not_pooled(built):
    assert built.rows("select distinct streams, observations from marts.regional_fits") == [(8, 8 * 20)]
    assert "The stream is steelhead, and the regional fits are of coho" in built.warnings("In trout")
    assert built.fates("spawner_smolt/creeks.csv") == {"used": 8 * 20}
    assert built.fates("spawner_smolt/other_species.csv") == {"used": 10}


@REGION
def test_regional_draws_that_are_not_viable_are_counted(built):
    grim = "select p_not_viable from marts.regional_benchmarks where scenario = 'grim' and curve = 'beverton_holt' limit 1"
    assert built.value(grim) > 0.99


@REGION
def test_a_users_harvest_rule_that_never_opens_yields_nothing(built):
    assert built.value("select max(yield_per_km) from marts.harvest_tradeoffs where rule = 'mine'") == 0


@given(
    spawner_smolt={
        "rough.csv": """
            stream, brood_year, spawners, smolts, accessible_km
            Rough Creek, 2000, 40, 900, 2
            Rough Creek, 2001, 50, 1000
            rough  creek, 2002, 0, 5
            Rough Creek, 2003, 5,
            Rough Creek, 2004, 60, 1100
            Unmeasured, 2000, 5, 50
        """,
        "rough_exclusions.csv": """
            stream, brood_year, excluded, reason
            Rough Creek, 2004, yes, Flood
        """,
    }
)
def test_unusable_rows_say_why_and_where_they_came_from(built):
    left_out = built.rows(
        """select stream, brood_year, left_out_reason, source from marts.spawner_smolt
        where stream in ('Rough Creek', 'Unmeasured') and not is_in_regional_fit"""
    )
    assert [(stream, year, reason[:10]) for stream, year, reason, _ in left_out] == [
        ("Rough Creek", 2002, "No spawner"),
        ("Rough Creek", 2003, "A count is"),
        ("Rough Creek", 2004, "Flood"),
        ("Unmeasured", 2000, "The stream"),
    ]
    assert left_out[0][3] == "data/spawner_smolt/rough.csv, row 4"


SPAWNERS = np.random.default_rng(11).lognormal(10, 0.7, 24) / 20


@given(
    spawner_smolt=table(
        "stream, brood_year, spawners, smolts, pooled",
        [("Alone", year, n, 40 * n * np.exp(-n / 2000), "no") for year, n in enumerate(SPAWNERS, 1985)],
    )
)
def test_a_stream_outside_the_regional_fit_has_benchmarks_of_its_own(built):
    alone = """select basis, q50 from marts.stream_benchmarks
        where stream = 'Alone' and curve = 'ricker' and scenario = 'survival_10' and benchmark = 'smsy'"""
    # At a survival of 10%, 40 smolts for each spawner are 4 adults.
    assert built.row(alone) == ("own_counts", approx((1 - lambertw(np.e / 4).real) * 2000, rel=0.1))
