"""One spelling for each stream, stock or unit, across the seeds and all of the user's files."""

import csv
from collections import defaultdict
from functools import cache

import polars as pl

from fishway.inputs.declarations import BUNDLED_NAMES, Column
from fishway.inputs.findings import Finding, Findings
from fishway.inputs.spelling import differ_in_a_label, fold_name, one_slip_from
from fishway.workspaces import bundled

# Comparing every name with every other is too slow beyond this many.
MOST_NAMES_COMPARED = 2000
SERIES_KINDS = ("stock", "unit", "distribution_series")


class Names:
    def __init__(self, findings: Findings, *, papers: bool) -> None:
        self._findings = findings
        self._known: dict[str, dict[str, str]] = defaultdict(dict)
        for kind, places in BUNDLED_NAMES.items():
            for place in places:
                if papers or place.startswith("defaults/"):
                    self.learn(kind, seed_column(place))

    def learn(self, kind: str, names: list[str]) -> None:
        for name in names:
            self._known[kind].setdefault(fold_name(name), name)

    def learn_alias(self, kind: str, alias: str, name: str) -> None:
        self._known[kind].setdefault(fold_name(alias), name)

    def respell(self, rows: pl.DataFrame, column: Column) -> pl.DataFrame:
        """Give each name its known spelling. New names become known, the most used spelling first."""
        known = self._known[str(column.names)]
        if column.names == "series":
            known = {k: v for kind in SERIES_KINDS for k, v in self._known[kind].items()}
        spelt = pl.col(column.name)
        is_one_case = (spelt == spelt.str.to_uppercase()) | (spelt == spelt.str.to_lowercase())
        uses = (
            rows.drop_nulls(column.name)
            .group_by(column.name, maintain_order=True)
            .agg(pl.col("file", "row").first(), uses=pl.len())
            # Ties go to mixed case and then to the alphabet, so that the order of the files is nothing.
            .sort(-pl.col("uses").cast(pl.Int64), is_one_case, column.name)
        )
        # A segment's code is as likely as not one character from its neighbour's.
        compare = column.names != "segment" and len(known) + len(uses) <= MOST_NAMES_COMPARED
        spellings = {}
        for name, file, row, _ in uses.rows():
            folded = fold_name(name)
            # RMIS groups that are kept apart are named as `Place / unclipped`.
            place, _, traits = name.partition(" / ")
            if traits and fold_name(place) in self._known["stock"] and column.names in ("stock", "series"):
                known.setdefault(folded, f"{self._known['stock'][fold_name(place)]} / {traits.lower()}")
            if folded not in known:
                nearest = one_slip_from(folded, known) if compare else None
                hint = f" Did you mean '{known[nearest]}'?" if nearest else ""
                kind = str(column.names).replace("_", " ")
                if column.refers:
                    message = f"is not a known {kind}. Correct it, or add that {kind}.{hint}"
                    self._findings.errors.append(Finding(file, message, row, column.name, name))
                    continue
                if nearest and not differ_in_a_label(name, known[nearest]):
                    message = f"is read as a new {kind}.{hint}"
                    self._findings.warnings.append(Finding(file, message, row, column.name, name))
                known[folded] = name
            if known[folded] != name:
                spellings[name] = known[folded]
        return rows.with_columns(pl.col(column.name).replace(spellings)) if spellings else rows


@cache
def seed_column(place: str) -> list[str]:
    seed, column = place.split(".")
    return list(dict.fromkeys(row[column] for row in seed_rows(seed) if row[column]))


@cache
def seed_rows(seed: str) -> list[dict[str, str]]:
    with (bundled.SEEDS / f"{seed}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
