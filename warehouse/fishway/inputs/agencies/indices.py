"""NOAA's files of monthly and seasonal indices, which are known by their shape."""

import re
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from fishway.inputs.cells.delimited import TextFile
from fishway.inputs.cells.formats import TEXT_SUFFIXES
from fishway.inputs.findings import UnreadableError
from fishway.inputs.spelling import MISSING_WORDS, words
from fishway.inputs.values.parsing import FIRST_YEAR, LAST_YEAR, MISSING_NUMBERS

MOST_BYTES = 1_000_000
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
SEASONS = ("djf", "jfm", "fma", "mam", "amj", "mjj", "jja", "jas", "aso", "son", "ond", "ndj")
KNOWN_INDICES = ("pdo", "oni", "roni", "npgo", "mei", "soi", "npi", "alpi", "pna", "ao", "nao")
MISSING = {*MISSING_NUMBERS, -9.9, -9.99, -99, 99.9, -99.9, 99.99, -99.99, 999.9, -999.9, 999.99, -999.99}
# An upwelling index may really be this, if its file declares another code.
POSSIBLE_VALUE = -99
NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?")
DATE = re.compile(r"(\d{4})-?(\d\d)(-\d\d)?")
SCHEMA = {
    "row": pl.UInt32,
    "calendar_year": pl.Int32,
    "month": pl.Int32,
    "is_seasonal": pl.Boolean,
    "value": pl.Float64,
}
Month = tuple[int, int, bool, str]


def read_index_file(path: Path, file_name: str) -> pl.DataFrame | None:
    if path.stat().st_size > MOST_BYTES or path.suffix.lower() not in TEXT_SUFFIXES:
        return None
    return read_index(path.read_text(TextFile.open(path).encoding).splitlines(), file_name)


def read_index(lines: list[str], file_name: str) -> pl.DataFrame | None:
    """A row for each month, or None if the lines have none of these shapes."""
    # Columns of fixed width run together where a value fills one, as in 0.5-99.99.
    rows = [
        re.sub(r"(\.\d+|^\d{4}(?=-\d+\.))-", r"\1 -", line.strip().lower().replace('"', "")) for line in lines
    ]
    rows = [row.replace(",", ".").replace(";", ",") if ";" in row else row for row in rows]
    # Some write even the year and month as 1.95e+03.
    rows = [re.sub(r"^(\S+e\+03)\s+(\S+e\+0\d)", _whole_numbers, row) for row in rows]
    cells = [[c.strip() for c in row.split(",")] if "," in row else row.split() for row in rows]
    first = next((i for i, row in enumerate(cells) if len(list(_months(row, [], False))) in (1, 12)), None)
    if first is None:
        return None
    header = next((row for row in reversed(cells[:first]) if row), [])
    is_seasonal = "djf" in header or bool({"oni", "roni", "mei"} & set(words(" ".join([*lines, file_name]))))
    is_wide = len(cells[first]) > 12
    if (
        header[1:2]
        and header[1][:3] in MONTHS + SEASONS
        and not (is_wide and header[1][:3] in ("jan", "djf"))
    ):
        raise UnreadableError("needs all twelve months from January, or else one value for each year.")
    missing, found = set(MISSING), list[tuple[int, int, int, bool, float | None]]()
    for number, row in enumerate(cells[first:], first + 1):
        if len(row) == 1 and NUMBER.fullmatch(row[0]) and not _is_year(row[0]):
            # NOAA PSL ends its values with the code for a missing one, and then notes.
            missing = missing - {POSSIBLE_VALUE} | {float(row[0])}
            break
        months = list(_months(row, header, is_seasonal, is_wide=is_wide))
        if not months and row and NUMBER.match(row[0]):
            raise UnreadableError(f"row {number} is not laid out as row {first + 1} is. Download it again.")
        if months and found and months[0][:2] == found[0][1:3]:
            break  # A second block, such as the same index standardised.
        found += [(number, *month[:3], _value(month[3], number)) for month in months]
    values = pl.DataFrame(found, SCHEMA, orient="row")
    if values["month"].n_unique() < 2:
        return None
    return values.with_columns(
        pl.when(~pl.col("value").is_in(list(map(float, missing)))).then("value"),
        covariate=pl.lit(_name(lines[:first], file_name)),
    )


def _months(
    row: list[str], header: list[str], is_seasonal: bool, *, is_wide: bool = False
) -> Iterator[Month]:
    if len(row) < 2:
        return
    if _is_year(row[0]) and (is_wide or len(row) > 12):
        # A last year may be short, and a thirteenth column is the year's mean.
        yield from ((int(row[0]), month, is_seasonal, cell) for month, cell in enumerate(row[1:13], 1))
    elif row[0] in SEASONS and _is_year(row[1]) and len(row) > 2:
        yield int(row[1]), SEASONS.index(row[0]) + 1, True, row[-1]
    elif _is_year(row[0]) and row[1].isdecimal() and 1 <= int(row[1]) <= 12:
        if len(row) == 3 or (len(row) > 3 and (not header or header[-1] == "anom")):
            yield int(row[0]), int(row[1]), is_seasonal, row[-1]
    elif (date := DATE.fullmatch(row[0])) and len(row) == 2 and 1 <= int(date[2]) <= 12:
        yield int(date[1]), int(date[2]), is_seasonal, row[1]


def _whole_numbers(found: re.Match[str]) -> str:
    return " ".join(f"{float(cell):g}" if NUMBER.fullmatch(cell) else cell for cell in found.groups())


def _is_year(cell: str) -> bool:
    return len(cell) == 4 and cell.isdecimal() and FIRST_YEAR <= int(cell) <= LAST_YEAR


def _value(cell: str, row: int) -> float | None:
    if cell in MISSING_WORDS:
        return None
    if not NUMBER.fullmatch(cell):
        raise UnreadableError(f"row {row} has {cell!r}, which is not a number. Download it again.")
    return float(cell)


def _name(title: list[str], file_name: str) -> str:
    stem = Path(file_name).stem
    named = (word for text in (file_name, *title) for word in words(text) if word in KNOWN_INDICES)
    return next(named, "").upper() or stem
