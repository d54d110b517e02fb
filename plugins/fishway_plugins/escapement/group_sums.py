"""A group's spawners, hatchery share, exploitation and abundance, from its members' settled figures."""

import numpy as np
import polars as pl

from fishway_plugins.escapement.groups import Filled, Limits, fill, fished_alike, pooled_rate
from fishway_plugins.escapement.members import Figures, Members
from fishway_plugins.escapement.strays import wild_weights, with_strays
from fishway_plugins.frames import Array, columns, from_blocks

SUMS = columns(
    text="subject quantity",
    whole="return_year",
    real="value survey_coverage counted unsampled natural_alone",
    flag="may_be_filled_in",
)


def sum_spawners(group: str, members: Members, limits: Limits | None, own: pl.DataFrame) -> pl.DataFrame:
    """Its spawners, their share, and its catch over its return. Without `limits`, none is filled in.

    `own` has the group's own counts of spawners.
    """
    spawners = _filled_spawners(members, limits)
    # Rates and returns are of natural-origin fish.
    counts, returns = members.spawners.value * members.wild_shares, members.abundance.value
    natural = spawners.members * members.wild_shares

    # A member with no rate may still show one, by its count and its abundance.
    holds_its_spawners = returns >= np.maximum(counts, 1)
    shown_rates = 1 - counts / np.where(holds_its_spawners, returns, np.nan)
    rates = _or_else(members.rates.value, shown_rates)
    # Where none escaped, no rate can give the return, and the member's abundance is its catch.
    has_rate_below_one = members.rates.value < 1
    is_all_caught = (counts == 0) & (returns > 0) & np.isfinite(natural) & ~has_rate_below_one
    fished = np.where(is_all_caught, returns, _returns_at(rates, natural))
    rate = pooled_rate(natural, fished, np.isfinite(counts))

    label = {"subject": group, "return_year": members.years, "may_be_filled_in": limits is not None}
    fish = _weights_of_members(members, spawners, _by_year(own, members.years))
    total = {"value": spawners.total, "natural_alone": _mean(members.spawners.natural_alone, fish)}
    blocks = [
        label | {"quantity": "spawners"} | total | _how_much_was_counted(spawners),
        label | {"quantity": "exploitation_rate", "value": rate},
    ]
    if np.isfinite(members.hatchery_shares.value).any():
        blocks.append(label | {"quantity": "hatchery_share"} | _pooled_share(members.hatchery_shares, fish))
    return from_blocks(blocks, SUMS).fill_nan(None)


def _weights_of_members(members: Members, spawners: Filled, own_count: Array) -> Array:
    """Their spawners, or their usual ones in a year with no total or no fish."""
    counts = members.spawners.value
    usual = np.nansum(counts, axis=1) / np.maximum(np.isfinite(counts).sum(axis=1), 1)
    if not usual.any():
        usual = np.ones(len(counts))
    fish = np.where(spawners.total > 0, spawners.members, usual[:, None])
    # Members that were never counted have whatever the group's own count leaves over.
    is_uncounted = np.isnan(counts).all(axis=1)
    if is_uncounted.any():
        fish = _or_else(counts, fish)
        fish[is_uncounted] += np.fmax(own_count - fish.sum(axis=0), 0) / is_uncounted.sum()
    return np.where(fish.any(axis=0), fish, usual[:, None])


def _pooled_share(shares: Figures, fish: Array) -> dict[str, Array]:
    return {
        "value": _mean(np.nan_to_num(shares.value), fish),
        "survey_coverage": _mean(np.where(np.isnan(shares.value), 1, shares.coverage), fish),
        "unsampled": _mean(shares.unsampled, fish),
    }


def _mean(values: Array, fish: Array) -> Array:
    return np.asarray(np.average(values, weights=fish, axis=0))


def sum_abundance(
    group: str, members: Members, limits: Limits | None, group_rates: pl.DataFrame
) -> pl.DataFrame:
    """Each member gives the first of these that it has.

    1. Its abundance.
    2. Its natural-origin spawners, counted or filled in, at its own rate or else at the group's.
    3. Its count, had it been fished as the other members were.
    4. Its usual share of the group's abundance.
    """
    counts, abundance = members.spawners.value * members.wild_shares, members.abundance
    rates = _or_else(members.rates.value, _by_year(group_rates, members.years))

    by_rate = _returns_at(rates, _filled_spawners(members, limits).members * members.wild_shares)
    by_rate = np.maximum(by_rate, abundance.counted)
    is_by_rate = np.isnan(abundance.value) & np.isfinite(by_rate) & ~abundance.is_excluded
    filled = fill(
        np.where(is_by_rate, by_rate, abundance.value),
        np.where(is_by_rate, members.spawners.coverage, abundance.coverage),
        abundance.counted,
        limits,
    )

    has_no_rate = np.isfinite(filled.members) & ~is_by_rate & ~abundance.is_excluded
    by_others = np.where(has_no_rate, fished_alike(counts, abundance.value), np.nan)
    # A return is never less than the spawners that were counted.
    estimated = np.maximum(_or_else(by_others, filled.members), np.nan_to_num(counts))
    total = _or_else(abundance.value, estimated).sum(axis=0)

    label = {"subject": group, "return_year": members.years, "may_be_filled_in": limits is not None}
    block = label | {"quantity": "abundance", "value": total} | _how_much_was_counted(filled)
    return from_blocks([block], SUMS).fill_nan(None)


def _filled_spawners(members: Members, limits: Limits | None) -> Filled:
    spawners, weights = members.spawners, wild_weights(members.hatchery_shares.value)
    natural = fill(spawners.value * weights, spawners.coverage, spawners.counted * weights, limits)
    if (weights == 1).all():
        return natural
    counts = _or_else(spawners.value, spawners.counted)
    both = np.maximum(with_strays(natural.members, weights, counts), counts)
    total = both.sum(axis=0)
    coverage = (both * spawners.coverage).sum(axis=0) / np.where(total > 0, total, np.nan)
    return Filled(both, _or_else(np.round(coverage, 9), natural.coverage), counts.sum(axis=0))


def _by_year(figures: pl.DataFrame, years: Array) -> Array:
    values = dict(figures.select("return_year", "value").rows())
    return np.array([values.get(year, np.nan) for year in years], dtype=float)


def _returns_at(rates: Array, spawners: Array) -> Array:
    return np.asarray(spawners / np.where(rates < 1, 1 - rates, np.nan))


def _how_much_was_counted(filled: Filled) -> dict[str, Array]:
    return {"survey_coverage": filled.coverage, "counted": filled.counted}


def _or_else(values: Array, fallback: Array) -> Array:
    return np.where(np.isnan(values), fallback, values)
