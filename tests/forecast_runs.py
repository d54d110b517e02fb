"""Runs the forecasting plugin on one series that starts in 2000."""

import json

import polars as pl

from fishway.messages.sentences import sentence
from fishway_plugins.forecasting.retrospective import forecast_series


def by_year(name, values, **constants):
    frame = pl.DataFrame(
        {"return_year": range(2000, 2000 + len(values)), name: pl.Series(values, dtype=float)}
    )
    return frame.drop_nulls().with_columns(**{column: pl.lit(value) for column, value in constants.items()})


def run(
    values,
    predictor=(),
    variable="marine_survival",
    models=("sibling", "euphausiid", "covariate: x", "smolts"),
    *,
    scored=True,
    rule="state_space",
    generation=3,
    ages=None,
    spawners=(),
):
    """`predictor` is one list for all the `models`, or a list for each by its name."""
    predictors = predictor if isinstance(predictor, dict) else dict.fromkeys(models, predictor)
    target = {"series": "S", "variable": variable, "return_year": 2000 + len(values)}
    made = forecast_series(
        pl.DataFrame(target | {"generation_years": generation, "has_two_lines": generation == 2}),
        by_year("observed", values, variable=variable, is_scored=scored),
        pl.concat(
            by_year("value", v, variable=variable, model=m, smolts_released=1e4)
            for m, v in predictors.items()
        ),
        pl.concat(by_year("returns", v, age=age) for age, v in (ages or {0: []}).items()),
        by_year("spawners", spawners),
        pl.DataFrame(),
        pl.DataFrame({"min_scored_years": 5, "min_regression_years": 4, "recommendation": rule}),
    )
    notes = pl.Series("note", map(worded, made["forecasts"]["notes"].to_list()), pl.String)
    return made | {"forecasts": made["forecasts"].with_columns(notes)}


def worded(notes):
    """As the mart would word them."""
    return " ".join(sentence(note["code"], json.loads(note["facts"])) for note in notes) or None
