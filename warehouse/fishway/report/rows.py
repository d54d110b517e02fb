"""Query results as plain rows."""

import re
from typing import Any

from duckdb import DuckDBPyConnection

Row = dict[str, Any]

# An export that lost an accented letter may leave one of these in a name. No SVG or workbook can hold them.
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def fetch(warehouse: DuckDBPyConnection, sql: str) -> list[Row]:
    result = warehouse.execute(sql)
    columns = [column[0] for column in result.description]
    return [dict(zip(columns, map(_printable, row), strict=True)) for row in result.fetchall()]


def _printable(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    # Each becomes its own symbol, so that two names stay two.
    return UNPRINTABLE.sub(lambda found: f"\\x{ord(found[0]):02x}", value)


def by_subject(rows: list[Row], key: str) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(row[key], []).append(row)
    return groups


def shortened(value: Any) -> Any:
    """To four figures, which is finer than a chart can show and keeps the page small."""
    return float(f"{value:.4g}") if isinstance(value, float) else value
