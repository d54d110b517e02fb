"""Salinity and ocean indices, and the forecasts that are made from them."""

import numpy as np
from pytest import approx
from tests.cases import given, table, yearly

FRENCH_DAYS = [
    "PHARE DE L'ÎLE CHROME : TEMPÉRATURE ET SALINITÉ QUOTIDIENNES;;",
    "DATE (AAAA-MM-JJ);SALINITÉ (PSS);TEMPÉRATURE ( C )",
    *(f"2016-02-{day:02};29,5;8,1" for day in range(1, 21)),
    *(f"2016-02-{day:02};999,9;8,1" for day in range(21, 29)),
    "",
]


@given(
    lightstations={
        "phare.csv": "\r\n".join(FRENCH_DAYS).encode("cp1252"),
        "s.csv": b"SISTERS ISLETS LIGHTSTATION: AVERAGE MONTHLY SEA SURFACE SALINITIES (PSU)\nYEAR,JAN,FEB\n2016,1,28.5\n",
        "t.csv": b"SISTERS ISLETS LIGHTSTATION: AVERAGE MONTHLY SEA SURFACE TEMPERATURES (C)\nYEAR,JAN,FEB\n2016,1,8\n",
    },
    # The season is the salinity's, though the series ended earlier.
    p_inside="""
        series, return_year, p_inside
        Strait of Georgia, 2013, 0.75
    """,
)
def test_french_daily_and_english_monthly_salinity_give_the_forecast(built):
    februaries = "select station, february_salinity from marts.lightstation_salinity"
    assert built.rows(februaries) == [("Chrome", 29.5), ("Sisters", 28.5)]
    logit = """select return_year, ln(forecast / (1 - forecast)) from marts.forecasts
        where series = 'Strait of Georgia' and model = 'salinity'"""
    # The bundled line, at the mean of the two stations.
    assert built.row(logit) == (2016, approx(-28.9 + 1.002 * 29))


@given(
    covariates={
        "index.dat": """
            Made-up PDO
            Year Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
            2000 1.00 2.00 3.00 4.00 5.00 6.00 7.00 8.00 9.00 10.00 11.00 12.00
            2001 1.01 2.01 3.01 4.01 5.01 6.01 7.01 8.01 9.01 10.01 11.01 12.01
            2002 1.02 2.02 3.02 4.02 5.02 6.02 7.02 8.02-99.99 10.02 11.02 12.02
        """,
        "winter.data": """
            2000 2002
            2000 1.00 2.00 3.00 4.00 5.00 6.00 7.00 8.00 9.00 10.00 11.00 12.00
            2001 1.01 2.01 3.01 4.01 5.01 6.01 7.01 8.01 9.01 10.01 11.01 12.01
            2002 1.02 2.02 3.02 4.02 5.02 6.02 7.02 8.02-99.99 10.02 11.02 12.02
            -99.99
            A note
        """,
    },
    covariate_months="""
        covariate, first_month, last_month
        winter, 12, 2
    """,
    abundance=table("unit, return_year, abundance", yearly("Seaward", 2000, [90, 90, 90, 90])),
    predictors="""
        series, predictor, lag
        Seaward, PDO, 0
        Seaward, winter, 0
    """,
    # A series with no link to either.
    survival_rates="""
        stock, brood_year, marine_survival
        Landward, 1999, 0.05
    """,
)
def test_an_index_uses_only_whole_spans_that_ended_before_the_season(built):
    values = "select series, return_year, value from marts.predictor_values where model = ?"
    # May to September, unless other months are chosen.
    assert built.rows(values, "covariate: PDO") == [
        ("Seaward", 2001, approx(7)),
        ("Seaward", 2002, approx(7.01)),
    ]
    assert built.rows(values, "covariate: winter") == [
        ("Seaward", 2001, approx((12 + 1.01 + 2.01) / 3)),
        ("Seaward", 2002, approx((12.01 + 1.02 + 2.02) / 3)),
    ]
    assert "not over before its season" in built.warnings("Seaward")


# fmt: off
PDO = np.array([
    0.16, -1.67, -0.38, 0.98, -1.25, 1.07, 0.34, -1.04, -0.5, -0.46, -0.05,
    -0.54, -0.83, -0.3, -1.03, -1.29, -0.05, 0.88, -1.53, 0.0, -0.65,
])
# fmt: on
# Logit survival is -3 - 0.5 PDO, in the year that a brood went to sea. The last year's fish are not yet back.
ADULTS = 1e6 / (1 + np.exp(3 + 0.5 * PDO[:-1]))


@given(
    "altered",
    covariates=table("covariate, year, value", yearly("PDO", 1994, PDO)),
    cwt_returns=table("stock, brood_year, adults, smolts_released", yearly("Ocean-led", 1992, ADULTS, 1e6)),
)
def test_a_covariate_is_joined_at_its_lag_and_informs_the_forecast_where_it_is_the_cause(built):
    chosen = "select model, return_year, a, b from marts.forecasts where series = 'Ocean-led' and model like 'cov%'"
    assert built.row(chosen) == ("covariate: PDO", 2015, approx(-3), approx(-0.5))
    forecast = "select forecast from marts.forecasts where series = 'Ocean-led' and model = ?"
    assert built.value(forecast, "state_space") == approx(built.value(forecast, "covariate: PDO"), rel=0.15)
