"""The `state_space` forecast: a series' own structure, informed by its predictors and by its ages."""

from dataclasses import replace

import numpy as np

from fishway_plugins.forecasting import structure
from fishway_plugins.forecasting.history import LEVELS, MOST_FISH, Prediction, Record
from fishway_plugins.forecasting.series import Predictor, Series
from fishway_plugins.forecasting.siblings import AgeForecasts
from fishway_plugins.forecasting.structure import Regressor, Student
from fishway_plugins.frames import Array
from fishway_plugins.notes import Note

STATE_SPACE, SIBLINGS = "state_space", "siblings_by_age"
PRIOR_SIGMA = 0.6
WEIGHT_OF_AGES = 0.65
# The slope, and its SD, on the log of fish of the same brood; and the SD on an index, for each of its SDs.
BROOD_SLOPE, INDEX_SLOPE_SD = (0.5, 0.3), 0.3
# All of a user's covariates together have these odds of mattering.
ODDS_OF_COVARIATES = 0.5
YEARS_TO_STANDARDISE = 4
# No slope is followed further than this many SDs.
FARTHEST_SCORE = 3
NEXT_TO_NO_FISH = 0.5
# A ratio of two intervals' widths, on the log scale.
MUCH_WIDER = 1.5
FAR_TIMES = 8
NO_FISH, NO_AGES = Note("needs_years_with_fish"), Note("needs_ages")


def state_space(series: Series, ages: AgeForecasts | None) -> dict[str, Record]:
    history = series.history
    z = np.append(history.transformed, np.nan)
    if not history.is_rate:
        # A zero is seldom a small count, so it speaks to the chance of no run, and not to the run's size.
        z[series.observed == 0] = np.nan
    own = structure.predict(z, PRIOR_SIGMA, series.generation_years, tried=_regressors(series))
    doubts = [_doubt(name, predictor) for name, predictor in series.predictors.items()]
    doubts.append(_widened_by_one_year(series, z, own))
    if ages is None:
        return {STATE_SPACE: _with_doubts(doubts, _record(series, own, NO_FISH))}

    def blended(of_ages: Array, of_totals: Array) -> Array:
        mixed = WEIGHT_OF_AGES * of_ages + (1 - WEIGHT_OF_AGES) * of_totals
        return np.where(np.isfinite(ages.total.centre), mixed, of_totals)

    both = Student(blended(ages.total.centre, own.centre), blended(ages.total.scale, own.scale), own.freedom)
    return {
        STATE_SPACE: _with_doubts(doubts, _record(series, both, NO_FISH)),
        SIBLINGS: _record(series, ages.total, NO_AGES),
    }


def _regressors(series: Series) -> list[Regressor]:
    covariates = sum(name.startswith("covariate") for name in series.predictors)
    regressors = []
    for name, predictor in series.predictors.items():
        match name.partition(":")[0]:
            case "sibling":
                released = np.where(predictor.released > 0, predictor.released, np.nan)
                regressors.append(Regressor(np.log((predictor.values + 0.5) / released), *BROOD_SLOPE))
            case "smolts":
                # No smolts at all is more often a trap that was not run.
                smolts = np.where(predictor.values > 0, predictor.values, np.nan)
                regressors.append(Regressor(np.log(smolts + 0.5), *BROOD_SLOPE))
            case kind:
                odds = ODDS_OF_COVARIATES / covariates if kind == "covariate" else 1
                regressors.append(Regressor(_standardised(predictor), 0, INDEX_SLOPE_SD, odds))
    return regressors


def _widened_by_one_year(series: Series, z: Array, own: Student) -> Note | None:
    """The year farthest from the usual, if the interval would be much narrower without it."""
    if series.history.is_rate or np.isfinite(z).sum() < YEARS_TO_STANDARDISE:
        return None
    distances = np.abs(z - np.nanmedian(z))
    farthest = np.nanargmax(distances)
    # Most series have no such year, and are spared a second fit.
    if distances[farthest] < np.log(FAR_TIMES):
        return None
    without = np.where(np.arange(len(z)) == farthest, np.nan, z)
    other = structure.predict(without, PRIOR_SIGMA, series.generation_years, tried=_regressors(series))
    if own.scale[-1] < MUCH_WIDER * other.scale[-1]:
        return None
    return Note("widened_by_one_year", year=series.years[farthest], returned=series.observed[farthest])


def _with_doubts(doubts: list[Note | None], record: Record) -> Record:
    """They are of the coming forecast."""
    coming = record[-1]
    if isinstance(coming, Note):
        return record
    return [*record[:-1], replace(coming, notes=(*coming.notes, *filter(None, doubts)))]


def _doubt(name: str, predictor: Predictor) -> Note | None:
    """Whether the predictor's latest value is unlike any before."""
    kind, latest = name.partition(":")[0], predictor.values[-1]
    earlier = np.append(predictor.earlier, predictor.values[:-1])
    earlier = earlier[np.isfinite(earlier)]
    if len(earlier) < YEARS_TO_STANDARDISE:
        return None
    if kind == "smolts" and latest == 0:
        return Note("no_smolts_counted")
    low, high = earlier.min(), earlier.max()
    if kind in ("sibling", "smolts"):
        is_far = latest > 2 * high or latest < low / 2
    else:
        is_far = latest > 2 * high - low or latest < 2 * low - high
    if not is_far:
        return None
    called = "jacks" if kind == "sibling" else name
    return Note("predictor_far_outside", predictor=called, latest=latest, low=low, high=high)


def _standardised(predictor: Predictor) -> Array:
    """Each value against the mean and SD up to its own year."""
    values = np.append(predictor.earlier, predictor.values)
    values -= np.append(values[np.isfinite(values)], 0)[0]
    years = np.cumsum(np.isfinite(values))
    with np.errstate(all="ignore"):
        mean = np.nancumsum(values) / years
        scores = (values - mean) / np.sqrt(np.nancumsum(values**2) / years - mean**2)
    is_known = (years >= YEARS_TO_STANDARDISE) & np.isfinite(scores)
    return np.where(is_known, scores.clip(-FARTHEST_SCORE, FARTHEST_SCORE), np.nan)[len(predictor.earlier) :]


def _record(series: Series, student: Student, reason_for_none: Note) -> Record:
    record: Record = []
    for index, centre in enumerate(student.centre):
        earlier = series.observed[:index]
        zeros = _last_zeros(earlier[index % 2 :: 2] if series.has_two_lines else earlier)
        fitted_years = int(np.isfinite(earlier).sum())
        if zeros > 1:
            record.append(_vanished(series, earlier, zeros, fitted_years))
        elif np.isnan(centre):
            record.append(reason_for_none)
        else:
            quantiles = series.history.untransform(student.quantiles(index))
            notes = (Note("lone_zero"),) if zeros and not series.history.is_rate else ()
            record.append(Prediction(np.minimum(quantiles, MOST_FISH), fitted_years, notes=notes))
    return record


def _last_zeros(values: Array) -> int:
    known = values[np.isfinite(values)]
    return len(known) - len(np.trim_zeros(known, "b"))


def _vanished(series: Series, earlier: Array, zeros: int, fitted_years: int) -> Prediction:
    """By the rule of succession it stays at zero. If it comes back, it is no larger than it last was."""
    with_fish = earlier[earlier > 0]
    last = with_fish[-1] if len(with_fish) else 0.0
    floor = last / 1000 if series.history.is_rate else NEXT_TO_NO_FISH
    p_back = 1 / (zeros + 2)
    share = np.clip(1 - (1 - np.array(list(LEVELS.values()))) / p_back, 0, 1)
    quantiles = floor * (max(last / floor, 1) if last else 1) ** share
    return Prediction(quantiles.clip(max=MOST_FISH), fitted_years, notes=(Note("run_vanished", zeros=zeros),))
