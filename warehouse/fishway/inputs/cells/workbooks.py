"""Excel and OpenDocument workbooks, with the formats that change what a cell means."""

import zipfile
from collections import defaultdict
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl

from fishway.inputs.cells import ods_marks, xlsx_marks
from fishway.inputs.cells.grid import PREVIEW_ROWS, UNCALCULATED, Selection, Sheet
from fishway.inputs.cells.marks import Cell, Marks, cell_name
from fishway.inputs.findings import UnreadableError, first_line

if TYPE_CHECKING:
    import fastexcel

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
MAX_WORKBOOK_BYTES = 2 * 10**9  # Unpacked.
UNSEEN_FORMATS = (
    "is an .xls file, in which footnote marks, merged cells and percent formats cannot be seen. "
    "If it has any, save it as xlsx."
)


def open_workbook(path: Path) -> list[Sheet]:
    import fastexcel

    try:
        marks, source = _marks_and_source(path)
        workbook = fastexcel.read_excel(source)
        unseen = Marks(remarks=[UNSEEN_FORMATS] if path.suffix.lower() == ".xls" else [])
        return [_worksheet(workbook, name, marks.get(name, unseen)) for name in workbook.sheet_names]
    except (UnreadableError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in the Rust reader is no Exception.
        raise UnreadableError(
            f"cannot be opened as a workbook ({first_line(error)}). "
            "Save it again as xlsx, without a password."
        ) from error


def _marks_and_source(path: Path) -> tuple[dict[str, Marks], Path | bytes]:
    """The marks of each sheet, and what to load the values from."""
    if path.suffix.lower() == ".xls":
        return {}, path
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise UnreadableError(
                f"unpacks to more than the limit of {MAX_WORKBOOK_BYTES / 1e9:g} GB. Save its data as CSV."
            )
        if path.suffix.lower() == ".ods":
            return ods_marks.read(archive), path
        marks = xlsx_marks.read(archive)
        has_errors = any(own.errors for own in marks.values())
        return marks, xlsx_marks.with_known_errors(archive) if has_errors else path


def _worksheet(workbook: "fastexcel.ExcelReader", name: str, marks: Marks) -> Sheet:
    loaded = workbook.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
    # Empty columns on the left are not loaded.
    left = loaded.selected_columns[0].absolute_index if loaded.width else 0
    height = max([loaded.height, *(row + 1 for row, _ in marks.uncalculated)])
    columns = {
        left + index: column.extend_constant(None, height - loaded.height)
        for index, column in enumerate(loaded.to_polars())
    }
    _show(columns, marks)
    cells = pl.DataFrame(list(columns.values()))

    def read(wanted: Selection, _: object) -> pl.DataFrame:
        chosen = {name: pl.nth(index) for name, index in wanted.positions.items()}
        return cells.select(**chosen).with_row_index("row", 1).slice(wanted.header_index + 1)

    footnotes = (
        f"cell {cell_name(*cell)} is read as {text!r}, without its raised {footnote!r}."
        for cell, (text, footnote) in marks.footnoted.items()
    )
    return Sheet(
        preview=[[cell or "" for cell in row] for row in cells.head(PREVIEW_ROWS).rows()],
        read=read,
        name=name,
        typed_as_text=frozenset(marks.typed_as_text),
        merges=tuple((top, first - left, bottom, last - left) for top, first, bottom, last in marks.merges),
        errors=tuple((at[1] - left, f"{cell_name(*at)} ({shown})") for at, shown in marks.errors.items()),
        is_hidden=marks.is_hidden or loaded.visible != "visible",
        is_alone=len(workbook.sheet_names) == 1,
        remarks=(*marks.remarks, *footnotes),
    )


def _show(columns: dict[int, pl.Series], marks: Marks) -> None:
    """Changes each cell from what it stores to what it shows."""
    for (index, marker), listed in marks.percentages.items():
        if index in columns and (rows := [row for row in listed if row < len(columns[index])]):
            columns[index] = columns[index].scatter(rows, columns[index].gather(rows) + marker)

    shown: dict[Cell, str | None] = {cell: text for cell, (text, _) in marks.footnoted.items()}
    shown |= dict.fromkeys(marks.uncalculated, UNCALCULATED)
    shown |= dict.fromkeys(marks.errors)
    height = max(map(len, columns.values()), default=0)
    for top, first, bottom, last in marks.merges:
        for index in (index for index in columns if first <= index <= last):
            below = top + 1 if index == first else top
            shown |= {(row, index): None for row in range(below, min(bottom + 1, height))}

    by_column: dict[int, dict[int, str | None]] = defaultdict(dict)
    for (row, index), text in sorted(shown.items()):
        if index in columns and row < height:
            by_column[index][row] = text
    for index, texts in by_column.items():
        columns[index] = columns[index].scatter(list(texts), pl.Series(list(texts.values()), dtype=pl.String))
