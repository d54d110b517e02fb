"""Populations that are one stream under several names, and their counts joined end to end."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from fishway_plugins.escapement.surveys import Survey
from fishway_plugins.escapement.watersheds import Population, outnumbers
from fishway_plugins.frames import Array


def eras_of_streams(populations: list[Population], surveys: Mapping[int, Survey]) -> list[list[list[int]]]:
    """For each stream that changed its name, its eras, each as the populations that were counted in it."""
    by_place = defaultdict(list)
    for population in populations:
        if population.basin:
            by_place[population.basin, population.is_whole_river].append(population)

    streams = []
    for alike in (alike for alike in by_place.values() if len(alike) > 1):
        pop_ids = np.array([population.pop_id for population in alike])
        may_be_one = np.array([[_may_be_one(a, b, surveys) for b in alike] for a in alike])
        # A channel that was counted beside both names of its river is thus a stream apart.
        for stream in _linked(may_be_one):
            eras = _linked(~may_be_one[np.ix_(stream, stream)])
            if len(eras) > 1:
                streams.append([pop_ids[stream[era]].tolist() for era in eras])
    return streams


def _may_be_one(a: Population, b: Population, surveys: Mapping[int, Survey]) -> bool:
    one, other = surveys[a.pop_id], surveys[b.pop_id]
    if a.is_another_run_than(b) or (one.has_fish & other.has_fish).any():
        return False
    if not one.has_fish.any() or not other.has_fish.any():
        return False
    years, other_years = np.flatnonzero(one.has_fish), np.flatnonzero(other.has_fish)
    one_follows_the_other = years[-1] < other_years[0] or other_years[-1] < years[0]
    # A slough that was counted in a year when its river was not does not stand for that river.
    return bool(one_follows_the_other or not (outnumbers(one, other) or outnumbers(other, one)))


def _linked(is_link: Array) -> list[Array]:
    """The sets of rows that a chain of links joins."""
    from scipy.sparse.csgraph import connected_components

    count, set_of_row = connected_components(is_link, directed=False)
    return [np.flatnonzero(set_of_row == number) for number in range(count)]


def end_to_end(eras: list[Survey]) -> Survey:
    """A year with no fish goes by the name that last had any."""
    years = np.arange(len(eras[0].counts))
    has_fish = np.array([era.has_fish for era in eras])
    first_with_fish = has_fish.any(axis=0).argmax()
    last_with_fish = np.maximum.accumulate(np.where(has_fish.any(axis=0), years, first_with_fish))
    era_of_year = has_fish.argmax(axis=0)[last_with_fish]

    surveyed = np.array([era.surveyed for era in eras])
    # Where only another name has a record, which is a zero, that record stands.
    has_record = surveyed[era_of_year, years] > 0
    era_of_year = np.where(has_record | ~surveyed.any(axis=0), era_of_year, surveyed.argmax(axis=0))

    shares = {}
    for number, era in enumerate(eras):
        for pop_id, share in era.shares.items():
            usual_share = np.where(np.isnan(share), np.nanmean(share), share)
            shares[pop_id] = np.where(era_of_year == number, usual_share, np.nan)
    counts = np.array([era.counts for era in eras])
    return Survey(counts[era_of_year, years], surveyed[era_of_year, years], shares)
