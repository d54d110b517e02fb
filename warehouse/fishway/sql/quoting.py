"""Quoting for the SQL statements that take no parameters: ATTACH, COPY, COMMENT and views."""

from collections.abc import Iterable
from pathlib import Path


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def read_parquet(paths: Iterable[Path]) -> str:
    """A table function over exactly these files, whatever wildcard characters their paths hold."""
    escapes = str.maketrans({character: f"[{character}]" for character in "[*?"})
    files = ", ".join(literal(str(path).translate(escapes)) for path in paths)
    return f"read_parquet([{files}], hive_partitioning = false)"
