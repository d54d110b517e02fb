"""Query results as plain rows."""

from typing import Any

from duckdb import DuckDBPyConnection

Row = dict[str, Any]


def fetch(warehouse: DuckDBPyConnection, sql: str) -> list[Row]:
    result = warehouse.execute(sql)
    columns = [column[0] for column in result.description]
    return [dict(zip(columns, row, strict=True)) for row in result.fetchall()]


def by_subject(rows: list[Row], key: str) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(row[key], []).append(row)
    return groups


def shortened(value: Any) -> Any:
    """To four figures, which is finer than a chart can show and keeps the page small."""
    return float(f"{value:.4g}") if isinstance(value, float) else value
