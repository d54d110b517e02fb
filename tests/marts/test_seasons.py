"""Which season is forecast, and from what."""

from pytest import approx

RECOMMENDED = (
    "select return_year, forecast, is_current, note from marts.forecasts where series = ? and is_recommended"
)


def test_late_exploitation_is_assumed_and_said(tangled):
    year, forecast, is_current, note = tangled.row(RECOMMENDED, "Late rates")
    assert (year, forecast, is_current) == (2016, approx(1000), True)
    assert "missing for 2013 to 2015. The forecast takes it to be 40%" in note


def test_a_season_long_past_is_set_apart(tangled):
    year, _, is_current, note = tangled.row(RECOMMENDED, "Abandoned")
    assert (year, is_current) == (1995, False) and "no counts after 1994" in note


def test_a_pink_line_is_forecast_for_its_own_next_year(tangled):
    assert tangled.row(RECOMMENDED, "Odd line")[:3] == (2017, approx(10_000), True)
    assert tangled.row(RECOMMENDED, "Strays")[:2] == (2017, approx(10_000, rel=0.2))


def test_zeros_that_stand_for_no_survey_are_gaps(tangled):
    assert tangled.row(RECOMMENDED, "Blank zeros")[:2] == (2014, approx(1000))


def test_ages_take_the_scale_and_the_exclusions_of_abundance(tangled):
    assert tangled.row(RECOMMENDED, "Sampled")[:2] == (2016, approx(1000, rel=0.1))
    # Its fish of age 3 came in a year that lacks the other age.
    assert tangled.value("select recruits from marts.brood_table where unit = 'Sampled'") == approx(1000)


def test_smolts_of_a_nuseds_unit_are_of_its_species(tangled):
    assert tangled.value("select brood_year from marts.spawner_smolt where stream = 'Yew trap'") == 2000


def test_estimates_are_not_scored(tangled):
    scored = "select max(return_year) from marts.hindcasts where series = ? and is_scored"
    assert [tangled.value(scored, unit) for unit in ("Late rates", "Ponds")] == [2012, None]


def test_each_year_has_one_recommended_hindcast(tangled):
    counts = "select distinct count(*) filter (was_recommended) from marts.hindcasts group by series, variable, return_year"
    assert tangled.rows(counts) == [(1,)]


def test_ages_give_abundance_broods_and_forecasts_but_a_partial_year_is_no_return(tangled):
    assert tangled.row(
        "select max(return_year), max(abundance) from marts.abundance where unit = 'Aged'"
    ) == (2014, 700)
    assert tangled.value("select recruits from marts.brood_table where unit = 'Aged'") == approx(
        10 + 120 + 90
    )
    assert tangled.rows("select return_year, age from marts.age_forecasts where unit = 'Aged'") == [
        (2016, age) for age in (3, 4, 5)
    ]


def test_issued_forecasts_are_scored_beside_fishways_on_the_same_years(tangled):
    skill = "select n, issued_rmse, fishway_rmse, years_fishway_was_nearer from marts.issued_forecast_skill"
    assert tangled.row(skill) == approx((2, 300, 0, 2), abs=1e-6)


def test_smolts_are_paired_with_the_brood_that_they_came_from(tangled):
    broods = "select brood_year, spawners, smolts from marts.spawner_smolt where stream = ? and is_usable"
    assert tangled.rows(broods, "Plain") == [(2001, 30, 900), (2002, 20, 800)]
    assert tangled.rows(broods, "Aged") == [(2001, 11, 300 + 200), (2002, 12, 600 + 500)]


def test_smolts_forecast_the_year_after_they_leave_and_catch_gives_exploitation(tangled):
    smolts = "select return_year, value from marts.predictor_values where series = 'Plain'"
    assert tangled.rows(smolts) == [(2004, 900), (2005, 800)]
    assert tangled.rows("select exploitation_rate from marts.escapement where unit = 'Plain'") == [
        (0.25,),
        (0,),
    ]
