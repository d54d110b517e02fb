"""A column of text as typed values, with a finding for each cell that is wrong or doubtful."""

import re
from collections.abc import Iterable

import polars as pl

from fishway.inputs.cells.grid import MARKERS, Sheet
from fishway.inputs.declarations import Column
from fishway.inputs.findings import CellError, Place
from fishway.inputs.spelling import tidy
from fishway.inputs.values import numerals
from fishway.inputs.values.parsing import DTYPES, MISSING_NUMBERS, Notation, amount, parse

# Numerals that can be read only one way, and so need no parsing one by one.
PLAIN = r"^(-?0\.[0-9]+|[0-9]{1,9}(\.[0-9]{1,2}|\.[0-9]{4,})?)$"
# What accents become when text is saved in one code page and read in another.
GARBLED = re.compile(
    "[ÃÂÅ][\x80-\xbfŒ-™]|â€|[\ufffd\x01-\x08\x0e-\x1b\x7f]|[\xa1-\xff]{4}|[a-z][ŠŽ\u201aƒ„†‡\u02c6‰\u2039ŒŸ¿½¤¢©¨][a-z]"
)


def notation_of(sheet: Sheet, numbers: list[pl.Series]) -> Notation:
    """How the sheet writes numbers, as these columns show it."""
    if sheet.typed_as_text:
        # A workbook's true numbers say nothing of how its text was typed.
        numbers = [text.filter(text.str.strip_chars().is_in(list(sheet.typed_as_text))) for text in numbers]
    return Notation(sheet.delimiter, _decimal_marks(numbers), typed_as_text=sheet.typed_as_text)


def amounts(text: pl.Series, notation: Notation) -> pl.Series:
    """Null where a cell shows no number, or a code for none."""
    numbers = {cell: amount(cell, notation) for cell in text.unique()}
    known = {cell: number for cell, number in numbers.items() if number not in (None, *MISSING_NUMBERS)}
    return text.replace_strict(known, default=None, return_dtype=pl.Float64)


def _decimal_marks(columns: Iterable[pl.Series]) -> set[str]:
    """Those that the file's numerals show."""
    shown = set()
    for text in columns:
        distinct = text.unique()
        is_plain = distinct.str.contains(PLAIN)
        shown |= numerals.decimal_marks_shown(map(tidy, distinct.filter(~is_plain)))
        if distinct.filter(is_plain).str.contains(".", literal=True).any():
            shown.add(".")
    return shown


def agency_text(text: pl.Series) -> pl.Series:
    """Spaces inside an agency's codes matter. A decimal point is a spreadsheet's doing."""
    text = text.str.strip_chars()
    if text.str.contains(".0", literal=True).any():
        text = text.str.replace(r"^(\d+)\.0+$", "$1")
    return text.set((text == "") | (text == "NA"), None)


def typed(cells: pl.DataFrame, column: Column, notation: Notation, place: Place) -> pl.Series:
    # Each distinct cell is parsed once, so a long file costs little more than a short one.
    text, dtype = cells[column.name], DTYPES[column.type]
    distinct = text.unique()
    is_plain = _is_plain(distinct, column, notation)
    plain, others = distinct.filter(is_plain), distinct.filter(~is_plain)
    values, faults, doubts, causes = [], {}, {}, {}
    for cell in others:
        value = None
        try:
            value = parse(cell, column, notation)
            if value is None and column.filled:
                faults[cell] = "is empty, and every row needs it. Fill it in, or remove the row."
                if column.type == "name":
                    faults[cell] += " If the name above serves, say `fill_down` in a description."
        except ValueError as error:
            faults[cell] = f"{error} Until then the cell is left out." if column.lenient else str(error)
            causes[cell] = error.cause if isinstance(error, CellError) else None
        if column.type == "name" and GARBLED.search(cell):
            doubts[cell] = "looks garbled by a code page. Retype the name, and save the file as CSV UTF-8."
        values.append(value)

    if (notation.in_percent or notation.may_be_percent) and not text.str.contains("%").any():
        bare = [v for cell, v in zip(others, values, strict=True) if v and cell[-1] not in MARKERS]
        if bare and not notation.in_percent:
            place.warn(
                "is read as proportions, though its title says percent. If so, put (%) in its header.",
                column=column.name,
            )
        elif bare and max(map(float, bare)) <= 0.01:
            tell = place.warn if column.lenient else place.complain
            tell(
                "is ambiguous: the header says percent, but no value is above 1. Put % after each value, or "
                "take it out of the header, or give its `multiply` as 0.01 or 1 in a description.",
                column=column.name,
            )
    for messages, tell in ((faults, place.warn if column.lenient else place.complain), (doubts, place.warn)):
        if messages:
            for row, part, cell in (
                cells.filter(text.is_in(list(messages))).select("row", "part", column.name).rows()
            ):
                shown = cell.strip().rstrip(MARKERS) or None
                tell(
                    messages[cell],
                    part=part,
                    row=row,
                    column=column.name,
                    value=shown,
                    cause=causes.get(cell),
                )
    if distinct.is_empty():
        return pl.Series(column.name, [], dtype)
    parsed = pl.concat([plain.cast(pl.Float64).cast(dtype), pl.Series(column.name, values, dtype)])
    return text.replace_strict(pl.concat([plain, others]), parsed, return_dtype=dtype)


def _is_plain(text: pl.Series, column: Column, notation: Notation) -> pl.Series:
    has_rules = notation.missing or notation.offset or notation.factor != 1
    if column.type not in ("count", "number") or has_rules or column.above is not None:
        return text.is_null()
    number = text.cast(pl.Float64, strict=False)
    low = 0 if column.type == "count" and column.min is None else column.min
    is_within = number.is_between(-1e9 if low is None else low, 1e9 if column.max is None else column.max)
    is_missing = number.is_in([float(code) for code in (*MISSING_NUMBERS, *column.missing)])
    return (text.str.contains(PLAIN) & is_within & ~is_missing).fill_null(False)
