"""Excel and OpenDocument workbooks, with the formats that change what a cell means."""

import re
import zipfile
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl

from fishway.inputs.cells import ods_marks, xlsx_marks
from fishway.inputs.cells.grid import PREVIEW_ROWS, Selection, Sheet
from fishway.inputs.cells.marks import MAX_SHEET_CELLS, Marks, cell_name, position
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
        marks = _marks(path)
        workbook = fastexcel.read_excel(path)
        unseen = Marks(remarks=[UNSEEN_FORMATS] if path.suffix.lower() == ".xls" else [])
        return [_worksheet(workbook, name, marks.get(name, unseen)) for name in workbook.sheet_names]
    except (UnreadableError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in the Rust reader is no Exception.
        raise UnreadableError(
            f"cannot be opened as a workbook ({first_line(error)}). "
            "Save it again as xlsx, without a password."
        ) from error


def _marks(path: Path) -> dict[str, Marks]:
    if path.suffix.lower() == ".xls":
        return {}
    with zipfile.ZipFile(path) as archive:
        _refuse_huge(archive)
        return ods_marks.read(archive) if path.suffix.lower() == ".ods" else xlsx_marks.read(archive)


def _refuse_huge(archive: zipfile.ZipFile) -> None:
    advice = "Save its data as CSV."
    if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
        raise UnreadableError(f"unpacks to more than the limit of {MAX_WORKBOOK_BYTES / 1e9:g} GB. {advice}")
    for name in archive.namelist():
        with archive.open(name) as member:
            corner = re.search(rb'<dimension ref="\w+:([A-Z]+\d+)"', member.read(4096))
        if corner:
            row, column = position(corner[1].decode())
            if (row + 1) * (column + 1) > MAX_SHEET_CELLS:
                raise UnreadableError(
                    f"has a sheet that reaches cell {corner[1].decode()}, over the limit of "
                    f"{MAX_SHEET_CELLS:,} cells. {advice}"
                )


def _worksheet(workbook: "fastexcel.ExcelReader", name: str, marks: Marks) -> Sheet:
    loaded = workbook.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
    # Empty columns on the left are not loaded.
    left = loaded.selected_columns[0].absolute_index if loaded.width else 0
    columns = loaded.to_polars().get_columns()
    for (index, marker), listed in marks.percentages.items():
        if rows := [row for row in listed if row < loaded.height and 0 <= index - left < len(columns)]:
            column = columns[index - left]
            columns[index - left] = column.scatter(rows, column.gather(rows) + marker)
    remarks = list(marks.remarks)
    for (row, index), (text, footnote) in marks.footnoted.items():
        columns[index - left] = columns[index - left].scatter(row, text)
        remarks.append(f"cell {cell_name(row, index)} is read as {text!r}, without its raised {footnote!r}.")
    cells = pl.DataFrame(columns)

    def read(wanted: Selection, _: object) -> pl.DataFrame:
        chosen = {name: pl.nth(index) for name, index in wanted.positions.items()}
        return cells.select(**chosen).with_row_index("row", 1).slice(wanted.header_index + 1)

    return Sheet(
        preview=[[cell or "" for cell in row] for row in cells.head(PREVIEW_ROWS).rows()],
        read=read,
        name=name,
        typed_as_text=frozenset(marks.typed_as_text),
        merges=tuple((top, first - left, bottom, last - left) for top, first, bottom, last in marks.merges),
        is_hidden=marks.is_hidden or loaded.visible != "visible",
        is_alone=len(workbook.sheet_names) == 1,
        remarks=tuple(remarks),
    )
