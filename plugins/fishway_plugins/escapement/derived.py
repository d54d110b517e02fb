"""The figures that rest on others' final values: a group's sums, and abundance from hatchery returns.

A group's members may be groups, to any depth, so units are settled one at a time, from the smallest up.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.escapement import groups, hatcheries
from fishway_plugins.escapement.ledger import Ledger
from fishway_plugins.frames import Array, Results, columns, from_blocks

CANDIDATES = columns(text="unit quantity basis", whole="return_year", real="value survey_coverage")
HATCHERIES = columns(
    text="unit hatchery",
    whole="return_year",
    real="total_return share_of_abundance mean_earlier_share estimated_abundance",
    flag="is_pooled",
)
Block = dict[str, Any]


def derive_candidates(
    candidates: pl.DataFrame,
    precedence: pl.DataFrame,
    members: pl.DataFrame,
    not_infilled: pl.DataFrame,
    hatchery_returns: pl.DataFrame,
    settings: pl.DataFrame,
) -> Results:
    years = np.union1d(candidates["return_year"], hatchery_returns["return_year"])
    ranks = {(quantity, basis): rank for quantity, rank, basis in precedence.rows()}
    ledgers: dict[str, Ledger] = defaultdict(lambda: Ledger(ranks, len(years)))
    for (unit, quantity, basis), rows in candidates.group_by("unit", "quantity", "basis"):
        counted = rows.with_columns(pl.col("survey_coverage").fill_null(1)).drop_nulls("value")
        ledgers[unit].offer(
            quantity, basis, *(_by_year(counted, c, years) for c in ("value", "survey_coverage"))
        )
        ledgers[unit].exclude(quantity, basis, np.isin(years, rows.filter("is_exclusion")["return_year"]))

    parts = groups.parts_of_groups(
        dict(members.group_by("unit_group", maintain_order=True).agg("unit").rows())
    )
    returns = hatchery_returns.partition_by("unit", as_dict=True)
    found: list[Block] = []
    by_hatchery: list[Block] = []
    for unit in dict.fromkeys([*parts, *hatchery_returns["unit"]] if len(years) else []):
        ledger, label = ledgers[unit], {"unit": unit, "return_year": years}
        if parts.get(unit):
            limits = None if unit in not_infilled["unit"] else groups.Limits(**settings.row(0, named=True))
            found += [label | block for block in _add_up(ledger, [ledgers[p] for p in parts[unit]], limits)]
        else:
            _offer_own_abundance(ledger, np.ones(len(years), dtype=bool))
        if (unit,) in returns:
            estimates = [label | block for block in _from_hatcheries(ledger, returns[unit,], years)]
            by_hatchery += estimates
            value = estimates[-1]["estimated_abundance"]
            # No part of it was counted, which a group above this unit must know.
            ledger.offer("abundance", "hatchery_returns", value, 0.0)
            found.append(label | {"quantity": "abundance", "basis": "hatchery_returns", "value": value})

    has_figure = pl.col("value").is_not_null() | pl.col("survey_coverage").is_not_null()
    return {
        "candidates": from_blocks(found, CANDIDATES).fill_nan(None).filter(has_figure),
        "hatcheries": from_blocks(by_hatchery, HATCHERIES).drop_nans("total_return"),
    }


def _add_up(group: Ledger, members: Sequence[Ledger], limits: groups.Limits | None) -> Iterator[Block]:
    def stacked(quantity: str, field: str = "value") -> Array:
        return np.array([getattr(member[quantity], field) for member in members])

    def offered(quantity: str, value: Array, filled: groups.Filled | None = None) -> Block:
        block = {"quantity": quantity, "basis": "members", "value": value}
        if filled is None:
            group.offer(quantity, "members", value)
            return block
        # To exclude a group's escapement is to doubt its sum of catch too.
        is_sound = ~group["spawners"].is_excluded
        group.offer(quantity, "members", np.where(is_sound, value, np.nan), filled.coverage)
        group.keep_part(quantity, filled.counted * is_sound, filled.coverage * is_sound)
        is_shown = np.isfinite(value) | (limits is not None)
        return block | {"survey_coverage": np.where(is_shown, filled.coverage, np.nan)}

    counts, rates = stacked("spawners"), stacked("exploitation_rate")
    spawners = groups.fill(counts, stacked("spawners", "coverage"), stacked("spawners", "part"), limits)
    has_own_figure = group.is_above("spawners", "members") | group.is_above("exploitation_rate", "members")
    yield offered("spawners", spawners.total, spawners)
    returns, counted = stacked("abundance"), stacked("abundance", "part")
    fished = np.where(
        np.isnan(rates), 1 - counts / np.where(returns >= counts.clip(1), returns, np.nan), rates
    )
    yield offered("exploitation_rate", groups.pooled_rate(spawners.members, fished, np.isfinite(counts)))

    # A member with no abundance is taken to be fished at its own rate, or else at the group's.
    rates = np.where(np.isnan(rates), group["exploitation_rate"].value, rates)
    implied = np.maximum(_abundance(spawners.members, rates), counted)
    is_implied = np.isnan(returns) & np.isfinite(implied) & ~stacked("abundance", "is_excluded")
    coverage = np.where(is_implied, stacked("spawners", "coverage"), stacked("abundance", "coverage"))
    filled = groups.fill(np.where(is_implied, implied, returns), coverage, counted, limits)
    lacks_rate = np.isfinite(filled.members) & ~is_implied & ~stacked("abundance", "is_excluded")
    by_count = np.where(lacks_rate, groups.fished_alike(counts, returns), np.nan)
    estimated = np.maximum(np.where(np.isnan(by_count), filled.members, by_count), np.nan_to_num(counts))
    yield offered("abundance", np.where(np.isnan(returns), estimated, returns).sum(axis=0), filled)
    _offer_own_abundance(group, has_own_figure)


def _offer_own_abundance(ledger: Ledger, years: Array) -> None:
    abundance = _abundance(ledger["spawners"].value, ledger["exploitation_rate"].value)
    ledger.offer("abundance", "escapement", np.where(years, abundance, np.nan), ledger["spawners"].coverage)


def _abundance(spawners: Array, rate: Array) -> Array:
    return np.asarray(spawners / np.where(rate < 1, 1 - rate, np.nan))


def _from_hatcheries(ledger: Ledger, returns: pl.DataFrame, years: Array) -> Iterator[Block]:
    each = returns.partition_by("hatchery", as_dict=True)
    table = np.array([_by_year(rows, "total_return", years) for rows in each.values()])
    estimates = hatcheries.estimate(table, ledger["abundance"].value)
    for row, (name,) in enumerate([*each, ("all hatcheries",)]):
        yield {"hatchery": name, "is_pooled": row == len(each)} | {k: v[row] for k, v in estimates.items()}


def _by_year(rows: pl.DataFrame, column: str, years: Array) -> Array:
    values = np.full(len(years), np.nan)
    values[np.searchsorted(years, rows["return_year"])] = rows[column]
    return values
