"""`fishway query`: runs SQL or a named query, and prints the answer."""

import csv
import difflib
import io
import json
import math
import re
import sys
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

import duckdb

from fishway.display.rounding import rounded
from fishway.errors import FishwayError
from fishway.sql.connection import connect, open_warehouse
from fishway.workspaces import bundled
from fishway.workspaces.layout import Workspace

Rows = Sequence[Sequence[object]]

CALLS_A_UDF = re.compile(r"\b(umsy|smsy|sgen)\"?\s*\(", re.IGNORECASE)
# A spreadsheet would run a cell that starts with one of these as a formula.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def named_queries() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled.QUERIES.glob("*.sql"))}


def list_queries() -> None:
    """A query's first line is its question."""
    queries = named_queries()
    width = max(map(len, queries))
    for name, path in queries.items():
        question = path.read_text(encoding="utf-8").splitlines()[0].removeprefix("-- ")
        print(f"{name:{width}}  {question}")


def run_query(workspace: Workspace, sql_or_name: str, output_format: str) -> None:
    sql = _sql(sql_or_name)
    needs_udfs = CALLS_A_UDF.search(sql)
    with connect(workspace.root) if needs_udfs else open_warehouse(workspace) as connection:
        try:
            result = connection.execute(sql)
            if result is None or result.description is None:
                raise FishwayError("The query holds no statement.")
            columns, rows = [column[0] for column in result.description], result.fetchall()
        except duckdb.Error as error:
            raise FishwayError(str(error).split("\nAt:")[0].strip()) from error
    if output_format != "table" and isinstance(sys.stdout, io.TextIOWrapper):
        # Windows would write a redirected file in its own code page.
        sys.stdout.reconfigure(encoding="utf-8")
    {"table": _print_table, "csv": _print_csv, "json": _print_json}[output_format](columns, rows)


def _sql(sql_or_name: str) -> str:
    name = sql_or_name.removesuffix(".sql")
    if not re.fullmatch(r"[\w-]*", name):
        return sql_or_name
    queries = named_queries()
    if name in queries:
        return queries[name].read_text(encoding="utf-8")
    nearest = difflib.get_close_matches(name, queries, n=1)
    hint = f" Did you mean {nearest[0]}?" if nearest else ""
    raise FishwayError(f"No query is named '{name}'.{hint} `fishway query` lists them.")


def _print_table(columns: list[str], rows: Rows) -> None:
    from tabulate import tabulate

    def shown(value: object) -> str:
        if isinstance(value, float):
            return rounded(value, digits=4)
        return "" if value is None else str(value)

    numeric = [any(type(row[i]) in (int, float, Decimal) for row in rows) for i in range(len(columns))]
    alignment = ["right" if is_number else "left" for is_number in numeric] if rows else None
    cells = [[shown(value) for value in row] for row in rows]
    print(tabulate(cells, columns, colalign=alignment, disable_numparse=True))


def _print_csv(columns: list[str], rows: Rows) -> None:
    def as_text(value: object) -> object:
        return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value

    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows(map(as_text, row) for row in rows)


def _print_json(columns: list[str], rows: Rows) -> None:
    def plain(value: object) -> object:
        if isinstance(value, float | Decimal):
            return float(value) if math.isfinite(value) else None
        return value

    names = [
        f"{name}_{columns[:i].count(name)}" if name in columns[:i] else name for i, name in enumerate(columns)
    ]
    records = [dict(zip(names, map(plain, row), strict=True)) for row in rows]
    print(json.dumps(records, indent=2, default=str, ensure_ascii=False))
