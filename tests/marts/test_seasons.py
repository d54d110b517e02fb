"""Which season is forecast, and from what."""

import re

from pytest import approx
from tests.cases import given, table, yearly

COUNTS = "unit, return_year, spawners, exploitation_rate"
RECOMMENDED = (
    "select return_year, forecast, is_current, note from marts.forecasts where series = ? and is_recommended"
)

LATE_RATES = given(
    escapement="""
        unit, return_year, spawners, exploitation_rate
        Late rates, 2008, 600, 0.4
        Late rates, 2009, 600, 0.4
        Late rates, 2010, 600, 0.4
        Late rates, 2011, 600, 0.4
        Late rates, 2012, 600, 0.4
        Late rates, 2013, 600
        Late rates, 2014, 600
        Late rates, 2015, 600
    """,
    issued_forecasts="""
        series, return_year, forecast
        Late rates, 2011, 1300
        Late rates, 2012, 1300
        Late rates, 2013, 1300
    """,
)


@LATE_RATES
def test_late_exploitation_is_assumed_and_said(built):
    year, forecast, is_current, note = built.row(RECOMMENDED, "Late rates")
    assert (year, forecast, is_current) == (2016, approx(1000), True)
    assert "missing for 2013 to 2015. The forecast takes it to be 40%" in note


@LATE_RATES
def test_returns_at_an_assumed_rate_are_not_scored(built):
    last_scored = "select max(return_year) from marts.hindcasts where series = 'Late rates' and is_scored"
    assert built.value(last_scored) == 2012


@LATE_RATES
def test_issued_forecasts_are_scored_beside_fishways_on_the_same_years(built):
    skill = """select n, issued_rmse, fishway_rmse, years_fishway_was_nearer
        from marts.issued_forecast_skill where series = 'Late rates'"""
    assert built.row(skill) == approx((2, 300, 0, 2), abs=1e-6)


@given(escapement=table(COUNTS, [*yearly("Abandoned", 1990, [600] * 5, 0.4), ("Still counted", 2015, 600)]))
def test_a_season_long_past_is_set_apart(built):
    year, _, is_current, note = built.row(RECOMMENDED, "Abandoned")
    assert (year, is_current) == (1995, False)
    assert "no counts after 1994" in note


@given(
    escapement=table(
        COUNTS,
        [
            *(("Odd line", year, 8000, 0.2) for year in (2009, 2011, 2013, 2015)),
            *yearly("Strays", 2008, [3, 8000, 3, 8000, 3, 8000, 3, 8000], 0.2),
        ],
    ),
    units="""
        unit, species
        Odd line, pink
        Strays, pink
    """,
)
def test_a_pink_line_is_forecast_for_its_own_next_year(built):
    assert built.row(RECOMMENDED, "Odd line")[:3] == (2017, approx(10_000), True)
    assert built.row(RECOMMENDED, "Strays")[:2] == (2017, approx(10_000, rel=0.2))


@given(
    escapement=table(COUNTS, yearly("Blank zeros", 2010, [600, 600, 600, 600, 0, 0], 0.4)),
    units="""
        unit, zero_counts
        Blank zeros, unsurveyed
    """,
)
def test_zeros_that_stand_for_no_survey_are_gaps(built):
    assert built.row(RECOMMENDED, "Blank zeros")[:2] == (2014, approx(1000))


@given(
    # The ages are of a sample, and the last year is a slip that is excluded from abundance alone.
    returns_by_age=table(
        "unit, return_year, returns, age",
        [
            *yearly("Sampled", 2008, [5, 5, 5, 5, 5, 5, 5, 500], 3),
            *yearly("Sampled", 2008, [5, 5, 5, 5], 4),
            *yearly("Sampled", 2013, [5, 5, 500], 4),
        ],
    ),
    abundance=table(
        "unit, return_year, abundance, excluded, reason",
        [*yearly("Sampled", 2008, [1000] * 7), ("Sampled", 2015, None, "yes", "A slip")],
    ),
    escapement="""
        unit, return_year, spawners
        Sampled, 2009, 400
    """,
)
def test_ages_take_the_scale_and_the_exclusions_of_abundance(built):
    assert built.row(RECOMMENDED, "Sampled")[:2] == (2016, approx(1000, rel=0.1))
    # Its fish of age 3 came in 2012, which lacks the other age.
    assert built.value("select recruits from marts.brood_table where unit = 'Sampled'") == approx(1000)


@given(
    returns_by_age=table(
        "unit, return_year, returns, age",
        [
            *yearly("Aged", 2008, [10, 20, 30, 40, 50, 60, 70, 80], 3),
            *yearly("Aged", 2008, [60, 120, 180, 240, 300, 360, 420], 4),
            *yearly("Aged", 2008, [30, 60, 90, 120, 150, 180, 210], 5),
        ],
    ),
    escapement="""
        unit, return_year, spawners
        Aged, 2005, 100
    """,
    units="""
        unit, species
        Aged, sockeye
    """,
)
def test_ages_give_abundance_broods_and_forecasts_but_a_partial_year_is_no_return(built):
    last = "select max(return_year), max(abundance) from marts.abundance where unit = 'Aged'"
    assert built.row(last) == (2014, 70 + 420 + 210)
    assert built.value("select recruits from marts.brood_table where unit = 'Aged'") == approx(10 + 120 + 90)
    by_age = "select return_year, age from marts.age_forecasts where unit = 'Aged'"
    assert built.rows(by_age) == [(2016, 3), (2016, 4), (2016, 5)]


@given(
    cwt_returns=table(
        "stock, brood_year, adults, smolts_released, jacks",
        [
            (stock, 2000 + t, adults, 100, t % 2)
            for stock, returns in {
                "One year": [5],
                "Two years": [5, 8],
                "All zero": [0, 0, 0, 0, 0, 0],
                "Extremes": [0, 100, 50, 50, 0, 100, 7],
                "Gappy": [5, 6, 7, 8, None, 9],
            }.items()
            for t, adults in enumerate(returns)
        ],
    )
)
def test_awkward_series_get_a_forecast_or_a_reason(built):
    def forecast(series, model):
        made = "select forecast, q95, coalesce(note, '') from marts.forecasts where series = ? and model = ?"
        median, q95, note = built.row(made, series, model)
        return median, q95, re.sub(r"^The forecast is of a year long past.*?\. ", "", note)

    assert forecast("One year", "LLY") == (
        approx(0.05),
        None,
        "No interval yet: that needs two earlier hindcasts.",
    )
    assert forecast("Gappy", "3YRA") == (None, None, "Needs a value for every year from 2006 to 2008.")
    assert forecast("All zero", "LLY")[0] is None
    assert forecast("Extremes", "LLY")[0] == approx(0.07)
