"""Runs every model for every year of a series, each time on what was known before that season."""

import polars as pl

from fishway_plugins.forecasting.paper_models import paper_models
from fishway_plugins.forecasting.series import Series
from fishway_plugins.forecasting.siblings import forecast_ages
from fishway_plugins.forecasting.state_space import state_space
from fishway_plugins.forecasting.tables import SCHEMAS, Row, Tables
from fishway_plugins.frames import Results, from_rows


def forecast_series(
    targets: pl.DataFrame,
    observations: pl.DataFrame,
    predictors: pl.DataFrame,
    ages: pl.DataFrame,
    spawners: pl.DataFrame,
    published_lines: pl.DataFrame,
    settings: pl.DataFrame,
) -> Results:
    """`targets` gives each variable of one series the year to forecast."""
    options = settings.row(0, named=True) | {
        "published_line": next(published_lines.iter_rows(named=True), None)
    }
    rows: dict[str, list[Row]] = {name: [] for name in SCHEMAS}
    for target in targets.iter_rows(named=True):
        key = {name: target[name] for name in ("series", "variable")}
        observed, predicting = (
            frame.filter(variable=key["variable"]) for frame in (observations, predictors)
        )
        series = Series.of(target, observed, predicting, ages, spawners, options)
        by_age = forecast_ages(series)
        tables = Tables(series, paper_models(series) | state_space(series, by_age))
        for name, made in {
            "forecasts": tables.forecasts(),
            "hindcasts": tables.hindcasts(),
            "skill": tables.skill(),
            "ages": tables.ages(by_age) if by_age else (),
        }.items():
            rows[name] += [key | row for row in made]
    return {name: from_rows(rows[name], schema) for name, schema in SCHEMAS.items()}
