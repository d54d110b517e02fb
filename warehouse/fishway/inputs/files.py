"""Reads one input file into typed rows of a declared table."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import polars as pl

from fishway.inputs.declarations import Column, Table
from fishway.inputs.findings import Finding, Findings, UnreadableError
from fishway.inputs.formats.delimited import TextFile
from fishway.inputs.formats.indices import read_index
from fishway.inputs.formats.sheets import TEXT_SUFFIXES, Sheet, open_sheets
from fishway.inputs.layout.headers import Header, find_header
from fishway.inputs.spelling import tidy
from fishway.inputs.values import numerals
from fishway.inputs.values.cells import DTYPES, NUMERIC, Notation, parse

MOST_INDEX_BYTES = 1_000_000
Complain = Callable[..., None]


def schema_of(table: Table) -> dict[str, Any]:
    own = {column.name: DTYPES[column.type] for column in table.columns}
    return {"sheet": pl.String, "row": pl.UInt32} | own | ({"title": pl.String} if table.titled else {})


def read_file(path: Path, label: str, tables: list[Table], findings: Findings) -> dict[str, pl.DataFrame]:
    """The file's rows, by the name of the table whose layout they have. `label` names it to the user."""
    parts: dict[str, list[pl.DataFrame]] = {}
    by_shape = next((table for table in tables if table.by_shape), None)
    tables = [table for table in tables if not table.by_shape]
    try:
        sheets = [_best_reading(readings, tables) for readings in open_sheets(path)]
        any_fits = any(header and not header.missing for _, header in sheets)
        if by_shape and not any_fits and (months := _monthly_index(path)) is not None:
            return {
                by_shape.name: months.with_columns(sheet=None)
                .select(list(schema_of(by_shape)))
                .cast({"sheet": pl.String})
            }
        for sheet, header in sheets:
            place = _place(label, sheet.name)
            if header and not header.missing:
                rows = _rows(sheet, header, place, findings)
                parts.setdefault(header.table.name, []).append(rows)
            elif not any_fits or (header and set(header.table.key) & set(header.candidates)):
                findings.errors.append(_no_header(place, header, tables))
            elif sheet.preview:
                findings.warnings.append(Finding(place, "was not read: it has none of the key columns."))
    except UnreadableError as error:
        findings.errors.append(Finding(label, str(error)))
    except OSError as error:
        findings.errors.append(Finding(label, f"cannot be opened: {error.strerror or error}."))
    return {name: pl.concat(frames) for name, frames in parts.items()}


def _monthly_index(path: Path) -> pl.DataFrame | None:
    if path.stat().st_size > MOST_INDEX_BYTES or path.suffix.lower() not in TEXT_SUFFIXES:
        return None
    return read_index(path.read_text(TextFile.open(path).encoding).splitlines(), path.name)


def _place(label: str, sheet: str | None) -> str:
    return f"{label} [{sheet}]" if sheet else label


def _best_reading(readings: list[Sheet], tables: list[Table]) -> tuple[Sheet, Header | None]:
    tried = []
    for sheet in readings:
        header = find_header(sheet.preview, tables)
        if header and not header.missing:
            return sheet, header
        tried.append((sheet, header))
    return max(tried, key=lambda pair: len(pair[1].candidates) if pair[1] else 0)


def _no_header(place: str, header: Header | None, tables: list[Table]) -> Finding:
    if header is None:
        needs = (", ".join(c.name for c in table.columns if c.required) for table in tables)
        return Finding(place, f"has no header row. Add one with: {'; or '.join(needs)}.")
    found = ", ".join(cell for cell in header.cells[:12] if cell.strip())
    hints = "".join(f" Is '{cell}' meant to be {name}?" for cell, name in header.misspelt().items())
    message = f"missing column {' and '.join(header.missing)}. The header has: {found}. Add or rename one."
    return Finding(place, message + hints, row=header.index + 1)


def _rows(sheet: Sheet, header: Header, place: str, findings: Findings) -> pl.DataFrame:
    def complain(message: str, **where: Any) -> None:
        findings.errors.append(Finding(place, message, **where))

    table, header_row = header.table, header.index + 1
    for name, clashing in header.repeated.items():
        complain(f"{' and '.join(map(repr, clashing))} both name column {name}. Keep one.", row=header_row)
    for cell, name in {} if table.agency else header.misspelt().items():
        message = f"is not a known column and was ignored. Did you mean {name}?"
        findings.warnings.append(Finding(place, message, row=header_row, value=cell))

    cells = _without_filler(sheet.read(header, complain), header)
    present = [column for column in table.columns if column.name in header.positions]
    marks = numerals.decimal_marks_shown(
        tidy(cell) for column in present if column.type in NUMERIC for cell in cells[column.name].unique()
    )
    for column in present:
        notation = Notation(sheet.delimiter, marks, column.type == "rate" and header.is_percent(column))
        cells = cells.with_columns(_typed(cells, column, notation, table.agency, complain))

    title = "\n".join(" ".join(row).strip() for row in sheet.preview[: header.index])
    constants = {"sheet": sheet.name, "title": title}
    return cells.select(
        (pl.col(name) if name in cells.columns else pl.lit(constants.get(name))).cast(dtype).alias(name)
        for name, dtype in schema_of(table).items()
    )


def _without_filler(cells: pl.DataFrame, header: Header) -> pl.DataFrame:
    """Drop empty rows, and the header where it comes again in files joined end to end."""
    cells = cells.with_columns(pl.col(pl.String).fill_null(""))
    stripped = {name: pl.col(name).str.strip_chars(" \t\xa0\ufeff") for name in header.positions}
    is_empty = pl.all_horizontal(text == "" for text in stripped.values())
    is_header = pl.all_horizontal(
        text == header.cells[header.positions[name]].strip() for name, text in stripped.items()
    )
    return cells.filter(~is_empty & ~is_header)


def _typed(
    cells: pl.DataFrame, column: Column, notation: Notation, agency: bool, complain: Complain
) -> pl.Series:
    text = cells[column.name]
    if agency and column.type == "text":
        # Spaces inside an agency's codes matter. A decimal point is a spreadsheet's doing.
        return text.str.strip_chars().str.replace(r"^(\d+)\.0+$", "$1").replace(["", "NA"], None)

    # Each distinct cell is parsed once, so a long file costs little more than a short one.
    distinct, values, faults = text.unique().to_list(), [], {}
    for cell in distinct:
        value = None
        try:
            value = parse(cell, column, notation)
            if value is None and column.filled:
                faults[cell] = "is empty, and every row needs it. Fill it in, or remove the row."
        except ValueError as error:
            faults[cell] = str(error)
        values.append(value)

    if notation.in_percent and not text.str.contains("%", literal=True).any():
        rates = [value for value in values if isinstance(value, float)]
        if rates and 0 < max(rates) <= 0.01:
            complain(
                "is ambiguous: the header says percent, but no value is above 1. Put % after each "
                "value, or take it out of the header.",
                column=column.name,
            )
    if faults:
        for row, cell in cells.filter(text.is_in(list(faults))).select("row", column.name).rows():
            complain(faults[cell], row=row, column=column.name, value=cell.strip() or None)
    dtype = DTYPES[column.type]
    if not distinct:
        return pl.Series(column.name, [], dtype)
    return text.replace_strict(distinct, pl.Series(values, dtype=dtype), return_dtype=dtype)
