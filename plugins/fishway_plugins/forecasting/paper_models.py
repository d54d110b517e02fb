"""Simpson et al.'s models and their ensemble, each run for every year on what was known before it."""

from dataclasses import replace

import numpy as np

from fishway_plugins.forecasting import ensemble
from fishway_plugins.forecasting.ensemble import ENSEMBLE
from fishway_plugins.forecasting.history import (
    MEDIAN,
    MOST_FISH,
    History,
    Model,
    NoForecastError,
    Prediction,
    Record,
    quantiles_of,
    transform,
)
from fishway_plugins.forecasting.regressions import REGRESSIONS
from fishway_plugins.forecasting.series import Series
from fishway_plugins.forecasting.time_series import TIME_SERIES_MODELS
from fishway_plugins.frames import Array
from fishway_plugins.notes import Note

# A forecast this many times beyond the series' least or most has no weight in the ensemble.
FAR_OUTSIDE = 10


def paper_models(series: Series) -> dict[str, Record]:
    models: dict[str, tuple[Model, History]] = {
        name: (model, series.history) for name, model in TIME_SERIES_MODELS.items()
    }
    for name, predictor in series.predictors.items():
        if model := REGRESSIONS.get(name.partition(":")[0]):
            models[name] = (
                model,
                replace(series.history, predictor=predictor.values, released=predictor.released),
            )
    records = {
        name: [_attempt(model, history.before(year)) for year in series.years]
        for name, (model, history) in models.items()
    }
    medians = {name: _usable_medians(record, series) for name, record in records.items()}
    return records | {ENSEMBLE: _ensemble(series, records, medians)}


def _attempt(model: Model, history: History) -> Prediction | Note:
    try:
        return _checked(model(history))
    except NoForecastError as error:
        return error.reason


def _checked(prediction: Prediction) -> Prediction:
    if not 0 <= prediction.median < MOST_FISH:
        raise NoForecastError("impossible_forecast")
    if np.isnan(prediction.quantiles[0]):
        return replace(prediction, notes=(Note("no_interval_yet"),))
    if prediction.quantiles[-1] > MOST_FISH:
        return replace(prediction, quantiles=np.minimum(prediction.quantiles, MOST_FISH))
    return prediction


def _usable_medians(record: Record, series: Series) -> Array:
    """On the logit or log scale. A wild one is NaN, and gets a note in `record`."""
    medians = transform(quantiles_of(record)[:, MEDIAN], series.history.is_rate)
    earlier = np.append(np.nan, series.history.transformed)
    beyond = np.fmax(medians - np.fmax.accumulate(earlier), np.fmin.accumulate(earlier) - medians)
    is_wild = beyond > np.log(FAR_OUTSIDE)
    for index in np.flatnonzero(is_wild):
        if isinstance(made := record[index], Prediction):
            record[index] = replace(made, notes=(Note("outside_the_record"),), ensemble_weight=0.0)
    # A median of exactly 0 or 1 has no logit, and says nothing of size.
    return np.where(np.isfinite(medians) & ~is_wild, medians, np.nan)


def _ensemble(series: Series, records: dict[str, Record], medians: dict[str, Array]) -> Record:
    """It writes each member's weight into that member's record."""
    record: Record = []
    own = np.full(len(series.years), np.nan)
    for index, year in enumerate(series.years):
        members = {name: values[: index + 1] for name, values in medians.items()}
        try:
            prediction, weights = ensemble.combine(series.history.before(year), members, own[:index])
            record.append(_checked(replace(prediction, ensemble_weight=weights.pop(ENSEMBLE, None))))
        except NoForecastError as error:
            record.append(error.reason)
            continue
        own[index] = transform(prediction.median, series.history.is_rate)
        for name, weight in weights.items():
            if isinstance(made := records[name][index], Prediction):
                records[name][index] = replace(made, ensemble_weight=weight)
    return record
