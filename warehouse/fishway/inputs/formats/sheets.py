"""Any supported file as sheets of text cells, before anything is known of what they mean."""

import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl

from fishway.inputs.findings import UnreadableError
from fishway.inputs.formats import delimited
from fishway.inputs.layout.headers import PREVIEW_ROWS, Header

if TYPE_CHECKING:
    import fastexcel

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".dat", ".data", ".ascii", "")
MAX_FILE_BYTES = 8 * 10**9
MAX_WORKBOOK_BYTES = 2 * 10**9  # Unpacked.
MAX_SHEET_CELLS = 60_000_000
MAX_PARQUET_ROWS = 100_000_000


@dataclass(frozen=True)
class Sheet:
    """`read` gives the rows below a header: `row`, numbered as a spreadsheet would, and its columns."""

    preview: list[list[str]]
    read: Callable[[Header, Callable[..., None]], pl.DataFrame]
    name: str | None = None
    delimiter: str | None = None  # None where numbers are stored as numbers.


def open_sheets(path: Path) -> Iterator[list[Sheet]]:
    """Each sheet of the file, as the ways in which it might be split into cells."""
    suffix, size = path.suffix.lower(), path.stat().st_size
    if size > MAX_FILE_BYTES:
        raise UnreadableError(
            f"is over the limit of {MAX_FILE_BYTES / 1e9:g} GB. Split it into several files."
        )
    if size == 0:
        raise UnreadableError("is empty. Save it again, or remove it.")
    if suffix in (".xlsx", ".xlsm"):
        yield from ([sheet] for sheet in _workbook(path))
    elif suffix in (".parquet", ".pq"):
        yield [_parquet(path)]
    elif suffix in TEXT_SUFFIXES:
        text = delimited.TextFile.open(path)
        yield [
            Sheet(text.preview(delimiter), partial(text.read, delimiter), delimiter=delimiter)
            for delimiter in delimited.DELIMITERS
        ]
    else:
        raise UnreadableError(
            "is not a kind of file that Fishway reads. Save it as CSV, xlsx or Parquet, "
            "or move it out of data/."
        )


def _workbook(path: Path) -> list[Sheet]:
    import fastexcel

    try:
        _refuse_huge_workbook(path)
        workbook = fastexcel.read_excel(path)
        return [_worksheet(workbook, name) for name in workbook.sheet_names]
    except (UnreadableError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in the Rust reader is no Exception.
        raise UnreadableError(
            f"cannot be opened as a workbook ({_first_line(error)}). "
            "Save it again as xlsx, without a password."
        ) from error


def _refuse_huge_workbook(path: Path) -> None:
    advice = "Save its data as CSV."
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise UnreadableError(
                f"unpacks to more than the limit of {MAX_WORKBOOK_BYTES / 1e9:g} GB. {advice}"
            )
        for name in archive.namelist():
            with archive.open(name) as member:
                corner = re.search(rb'<dimension ref="\w+:([A-Z]+)(\d+)"', member.read(4096))
            if corner:
                width = sum((letter - 64) * 26**i for i, letter in enumerate(corner[1][::-1]))
                if width * int(corner[2]) > MAX_SHEET_CELLS:
                    raise UnreadableError(
                        f"has a sheet that reaches cell {(corner[1] + corner[2]).decode()}, over "
                        f"the limit of {MAX_SHEET_CELLS:,} cells. {advice}"
                    )


def _worksheet(workbook: "fastexcel.ExcelReader", name: str) -> Sheet:
    cells = workbook.load_sheet(name, header_row=None, skip_rows=0, dtypes="string").to_polars()

    def read(header: Header, _: object) -> pl.DataFrame:
        columns = {name: pl.nth(index) for name, index in header.positions.items()}
        return cells.select(**columns).with_row_index("row", 1).slice(header.index + 1)

    preview = [[cell or "" for cell in row] for row in cells.head(PREVIEW_ROWS).rows()]
    return Sheet(preview, read, name if len(workbook.sheet_names) > 1 else None)


def _parquet(path: Path) -> Sheet:
    import pyarrow as pa
    import pyarrow.parquet as pq

    def damaged(error: Exception) -> UnreadableError:
        return UnreadableError(f"cannot be read as Parquet ({_first_line(error)}). Write it again.")

    faults = (pa.ArrowException, OSError, ValueError, pl.exceptions.PolarsError)
    try:
        file = pq.ParquetFile(path)
        names = file.schema_arrow.names
    except faults as error:
        raise damaged(error) from error
    if file.metadata.num_rows > MAX_PARQUET_ROWS:
        raise UnreadableError(f"is over the limit of {MAX_PARQUET_ROWS:,} rows. Split it.")

    def read(header: Header, _: object) -> pl.DataFrame:
        try:
            table = file.read([names[index] for index in header.positions.values()])
            table.validate(full=True)
            text = [column.cast(pa.string()) for column in table.columns]
            return pl.DataFrame(pa.table(text, list(header.positions))).with_row_index("row", 1)
        except faults as error:
            raise damaged(error) from error

    return Sheet([names], read)


def _first_line(error: BaseException) -> str:
    return str(error).partition("\n")[0][:120]
