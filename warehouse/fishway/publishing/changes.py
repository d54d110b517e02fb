"""Tells the user what a build changed, by comparing the new warehouse with the old."""

import duckdb

from fishway.display.rounding import rounded
from fishway.errors import FishwayError
from fishway.sql.connection import open_warehouse
from fishway.sql.quoting import identifier, literal
from fishway.workspaces.layout import Workspace

# The marts that hold what was observed, and their keys.
OBSERVATIONS = {
    "spawner_smolt": "stream, brood_year",
    "cwt_returns": "stock, brood_year",
    "marine_survival": "stock, return_year",
    "escapement": "unit, return_year",
    "abundance": "unit, return_year",
    "stream_escapement": "stream_id, return_year",
    "brood_table": "unit, brood_year",
    "predictor_values": "series, variable, model, return_year",
    "habitat": "stream_id, gradient_limit_pct",
    "smolt_yields": "region, stream",
    "steelhead_reaches": "stock, reach",
}
LINES_SHOWN = 20


def describe_changes(old: Workspace, new: Workspace) -> list[str]:
    try:
        with open_warehouse(old) as both:
            both.execute(f"attach {literal(new.warehouse)} as draft (read_only)")
            lines = _rows(both) + _first_few(_forecasts(both)) + _first_few(_statuses(both))
    except (FishwayError, duckdb.Error):
        # There is no earlier warehouse, or none that can be compared with this one.
        return []
    if not lines:
        return ["No observation, forecast or status changed."]
    return ["Since the last build:", *(f"  {line}" for line in lines)]


def _rows(both: duckdb.DuckDBPyConnection) -> list[str]:
    lines = []
    for mart, key in OBSERVATIONS.items():
        digest = _digest_of_row(both.sql(f"from marts.{mart}"))
        added, revised, removed = both.sql(f"""
            with
                before as (select {key}, {digest} as digest from marts.{mart}),
                after as (select {key}, {digest} as digest from draft.marts.{mart})
            select
                count(*) filter (before.digest is null),
                count(*) filter (before.digest != after.digest),
                count(*) filter (after.digest is null)
            from before
            full join after using ({key})
        """).fetchall()[0]
        parts = []
        for verb, count in {"added": added, "revised": revised, "removed": removed}.items():
            if count > 0:
                noun = "row" if count == 1 else "rows"
                parts.append(f"{count:,} {noun} {verb}")
        if parts:
            lines.append(f"{mart}: {', '.join(parts)}")
    return lines


def _digest_of_row(old_mart: duckdb.DuckDBPyRelation) -> str:
    """SQL for a hash of what a row observed. It has the old columns, so a release's new one is no change."""
    observed = []
    for name, dtype in zip(old_mart.columns, old_mart.dtypes, strict=True):
        if name == "source":
            continue  # A row may move within its file.
        if str(dtype) == "DOUBLE":
            # Single precision hides a difference in the last digits.
            observed.append(f"{identifier(name)}::float")
        else:
            observed.append(identifier(name))
    return f"hash({', '.join(observed)})"


def _forecasts(both: duckdb.DuckDBPyConnection) -> list[str]:
    def shown(catalog: str) -> dict[str, str]:
        rows = both.sql(f"""
            select series, variable, return_year, model, forecast
            from {catalog}.marts.forecasts where is_recommended
        """).fetchall()
        return {
            f"forecast of {series} {variable}": f"{rounded(value)} for {year} ({model})"
            for series, variable, year, model, value in rows
        }

    return _moves(shown("fishway"), shown("draft"))


def _statuses(both: duckdb.DuckDBPyConnection) -> list[str]:
    def shown(catalog: str) -> dict[str, str]:
        rows = both.sql(f"select unit, return_year, status from {catalog}.marts.status where is_latest")
        return {
            f"status of {unit}": f"{status or 'no status'} in {year}"
            for unit, year, status in rows.fetchall()
        }

    return _moves(shown("fishway"), shown("draft"))


def _moves(before: dict[str, str], after: dict[str, str]) -> list[str]:
    return [
        f"{subject}: {before.get(subject, 'none')} -> {after.get(subject, 'none')}"
        for subject in sorted(before | after)
        if before.get(subject) != after.get(subject)
    ]


def _first_few(lines: list[str]) -> list[str]:
    if len(lines) <= LINES_SHOWN:
        return lines
    return [*lines[:LINES_SHOWN], f"and {len(lines) - LINES_SHOWN:,} more"]
