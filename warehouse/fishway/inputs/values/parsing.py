"""From the text of one cell to a value of its column's type, within its column's limits."""

import contextlib
import functools
import math
import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

import polars as pl

from fishway.inputs.cells.grid import MARKERS, SHOWN_AS_PERCENT, UNCALCULATED
from fishway.inputs.declarations import Column, Value
from fishway.inputs.findings import CellError
from fishway.inputs.spelling import MISSING_WORDS, fold_header, tidy
from fishway.inputs.values import ages, numerals
from fishway.inputs.values.years import plain_year

DTYPES: dict[str, type[pl.DataType]] = {
    "name": pl.String,
    "text": pl.String,
    "choice": pl.String,
    "flag": pl.Boolean,
    "year": pl.Int32,
    "integer": pl.Int32,
    "count": pl.Float64,
    "rate": pl.Float64,
    "number": pl.Float64,
}
NUMERIC = ("year", "integer", "count", "rate", "number")
FLAGS = dict.fromkeys(("yes", "y", "true", "t", "1", "x", "oui", "vrai"), True) | dict.fromkeys(
    ("no", "n", "false", "f", "0", "non", "faux"), False
)
MISSING_NUMBERS = (-999, -9999, -99999, -989898)
# DFO's: not inspected, adults present but not counted, unknown, and none observed.
SURVEY_CODES = {"N/I": None, "A/P": None, "UNK": None, "N/O": 0.0}
FIRST_YEAR, LAST_YEAR = 1800, 2200
LARGEST = {"integer": 2e9, "count": 1e10, "number": 1e15}


@dataclass(frozen=True)
class Notation:
    """What a cell's file and header say about how its numbers are written."""

    delimiter: str | None = None
    decimal_marks: set[str] = field(default_factory=set)
    in_percent: bool = False
    may_be_percent: bool = False  # Its title says so, but may mean another column.
    typed_as_text: frozenset[str] = frozenset()
    missing: frozenset[str] = frozenset()  # Further codes, in lower case.
    factor: Decimal = Decimal(1)
    offset: int = 0
    ages: str | None = None
    year_of_season: str | None = None


def parse(cell: str, column: Column, notation: Notation) -> Value | None:
    """None if the cell is missing. A ValueError says what is wrong and how to correct it."""
    if cell == UNCALCULATED:
        raise ValueError(
            "is a formula that was never calculated. Open the workbook, recalculate it and save it."
        )
    text = tidy(cell).rstrip(MARKERS)
    if text.casefold() in MISSING_WORDS or is_code(cell, notation):
        return None
    if column.type == "count" and text.upper() in SURVEY_CODES:
        return SURVEY_CODES[text.upper()]
    if column.type == "year":
        text = plain_year(text, notation.year_of_season)
    if column.has_life_history:
        text = _total_age(text, notation.ages)
    if column.type in NUMERIC:
        if cell[-1] in MARKERS and _holds_percentages(column) and re.fullmatch(r"[-\d.]+", text):
            shown = Decimal(text) * (100 if cell[-1] == SHOWN_AS_PERCENT else 1)
            text, notation = f"{shown:.12f}%", replace(notation, factor=Decimal(1))
        return _number(text.replace("\N{MINUS SIGN}", "-"), column, notation)
    if column.type == "flag":
        if text.casefold() not in FLAGS:
            raise ValueError("is neither yes nor no. Write one of them.")
        return FLAGS[text.casefold()]
    if column.type == "choice":
        for choice in column.choices:
            if fold_header(choice) == fold_header(text):
                return choice
        raise ValueError(f"is not a choice here. Write {' or '.join(column.choices)}.")
    if column.type == "name" and "\n" in cell.strip():
        raise ValueError("runs over several lines. Close its quotation mark, or join the lines.")
    return text


def amount(cell: str, notation: Notation) -> float | None:
    """The number that a cell shows, whatever its column, or None. A percentage is its proportion."""
    text = tidy(cell).rstrip(MARKERS).replace("\N{MINUS SIGN}", "-")
    for is_count in (True, False):
        with contextlib.suppress(ValueError):
            numeral = plain_year(text, notation.year_of_season or "first").removesuffix("%").rstrip()
            value = _to_float(numeral, text, notation, is_count=is_count)
            is_unscaled = is_percentage(cell) and not cell.endswith(SHOWN_AS_PERCENT)
            return float(Decimal(repr(value)) / 100) if is_unscaled else value
    return None


def is_percentage(cell: str) -> bool:
    return cell.rstrip().endswith(("%", *MARKERS))


def is_code(cell: str, notation: Notation) -> bool:
    """Whether it is one of a description's codes for no value, as text or by value."""
    if not notation.missing:
        return False
    if tidy(cell).rstrip(MARKERS).casefold() in notation.missing:
        return True
    return amount(cell, notation) in _numeric_codes(notation.missing)


@functools.cache
def _numeric_codes(codes: frozenset[str]) -> set[float]:
    return {number for code in codes if (number := amount(code, Notation())) is not None}


def _total_age(text: str, notation: str | None) -> str:
    code = None if text.startswith("-") else ages.code_in(text)
    if notation or (code and ages.are_total_ages([code])):
        return str(ages.total_age(text, notation))
    if code:
        raise ValueError(
            "is not a total age from 1 to 10. If it is written another way, say `ages: european` or "
            "`ages: gilbert_rich` in a description."
        )
    return text


def _to_float(numeral: str, cell: str, notation: Notation, *, is_count: bool) -> float:
    # A workbook's text was typed as it would be in a CSV file.
    delimiter = "," if cell in notation.typed_as_text else notation.delimiter
    mark = numerals.decimal_mark(numeral, notation.decimal_marks, delimiter, is_count=is_count)
    return numerals.to_float(numeral, mark)


def _holds_percentages(column: Column) -> bool:
    return column.type == "rate" or column.name.endswith("_pct")


def _number(text: str, column: Column, notation: Notation) -> float | int | None:
    has_percent_sign = text.endswith("%")
    if has_percent_sign and not _holds_percentages(column):
        raise ValueError("is a percentage, which this column does not hold. Write the number itself.")
    numeral = text.removesuffix("%").rstrip()
    is_whole = column.type in ("year", "integer")
    value = _to_float(numeral, text, notation, is_count=is_whole or column.type == "count")
    if value in MISSING_NUMBERS or value in column.missing:
        return None
    if column.type == "rate" and (has_percent_sign or notation.in_percent):
        # In decimal, so that 65.3% is exactly the float that 0.653 is.
        value = float(Decimal(repr(value)) / 100)
    elif notation.factor != 1 or notation.offset:
        value = float(Decimal(repr(value)) * notation.factor + notation.offset)
    _check_limits(value, column)
    if is_whole and not value.is_integer():
        raise ValueError("is not a whole number. Write one.")
    return int(value) if is_whole else value + 0.0


def _check_limits(value: float, column: Column) -> None:
    if column.type == "year" and not FIRST_YEAR <= value <= LAST_YEAR:
        raise ValueError(f"is not a year from {FIRST_YEAR} to {LAST_YEAR}. Write all four digits.")
    if column.type in ("count", "rate") and value < 0:
        raise ValueError("is negative. Correct it, or leave the cell empty if it is unknown.")
    if column.type == "rate" and value > 1:
        remedy = f" If you mean {value:g}%, write {value / 100:g} or {value:g}%, or put (%) in the header."
        hint = remedy if value <= 100 else ""
        raise CellError(f"is above 1, and a rate is a proportion from 0 to 1.{hint}", "rate above 1")
    if abs(value) > LARGEST.get(column.type, math.inf):
        raise ValueError("is too large to be meant. Correct it.")
    if column.min is not None and value < column.min:
        raise ValueError(f"is too low. It must be at least {column.min:g}.")
    if column.above is not None and value <= column.above:
        raise ValueError(f"is too low. It must be above {column.above:g}.")
    if column.max is not None and value > column.max:
        raise ValueError(f"is too high. It must be at most {column.max:g}.")
