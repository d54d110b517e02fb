"""Opens any supported file, and the files within a zip."""

import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path, PurePosixPath

import polars as pl

from fishway.inputs.cells import delimited, workbooks
from fishway.inputs.cells.grid import Selection, Sheet
from fishway.inputs.findings import UnreadableError, first_line

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".dat", ".data", ".ascii", "")
PARQUET_SUFFIXES = (".parquet", ".pq")
NOT_DATA = ("thumbs.db", "desktop.ini", "icon\r", "readme", "readme.txt", "nuseds_report_definitions.csv")
MAX_FILE_BYTES = 8 * 10**9
MAX_PARQUET_ROWS = 100_000_000
MAX_ZIP_BYTES, MAX_ZIP_FILES = 2 * 10**9, 1000


def is_clutter(name: str) -> bool:
    """Hidden files, notes, and the lock files that office programs leave."""
    name = name.casefold()
    return name.startswith((".", "~", "__macosx")) or name.endswith(("~", ".md")) or name in NOT_DATA


def is_readable(path: Path) -> bool:
    return path.suffix.lower() in (*TEXT_SUFFIXES, *PARQUET_SUFFIXES, *workbooks.SUFFIXES)


def unpack(path: Path) -> Iterator[tuple[str | None, Path]]:
    """The file itself or, for a zip, each file in it with its name there."""
    if path.stat().st_size > MAX_FILE_BYTES:
        raise UnreadableError(
            f"is over the limit of {MAX_FILE_BYTES / 1e9:g} GB. Split it into several files."
        )
    if path.suffix.lower() != ".zip":
        yield None, path
        return
    try:
        with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as scratch:
            members = sorted(archive.infolist(), key=lambda member: member.filename)
            if len(members) > MAX_ZIP_FILES or sum(member.file_size for member in members) > MAX_ZIP_BYTES:
                raise UnreadableError(
                    f"unpacks to over the limit of {MAX_ZIP_BYTES / 1e9:g} GB or {MAX_ZIP_FILES:,} files. "
                    "Unpack the ones that you need."
                )
            for member in members:
                name = PurePosixPath(member.filename.replace("\\", "/"))
                if not member.is_dir() and not any(is_clutter(part) for part in name.parts if part != ".."):
                    # Never under its own name, which could point anywhere.
                    copy = Path(scratch, "member" + name.suffix[:10])
                    with archive.open(member) as packed, copy.open("wb") as unpacked:
                        shutil.copyfileobj(packed, unpacked)
                    yield str(name), copy
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise UnreadableError(
            f"cannot be opened as a zip ({first_line(error)}). Unpack it, or download it again."
        ) from error


def open_sheets(path: Path) -> list[list[Sheet]]:
    """Each sheet of the file, as the ways in which it might be split into cells."""
    suffix = path.suffix.lower()
    if path.stat().st_size == 0:
        raise UnreadableError("is empty. Save it again, or remove it.")
    if suffix in workbooks.SUFFIXES:
        return [[sheet] for sheet in workbooks.open_workbook(path)]
    if suffix in PARQUET_SUFFIXES:
        return [[_parquet(path)]]
    if suffix not in TEXT_SUFFIXES:
        raise UnreadableError(
            "is not a kind of file that Fishway reads. Save it as CSV, xlsx or Parquet, "
            "or move it out of data/."
        )
    text = delimited.TextFile.open(path)
    return [
        [Sheet(text.preview(mark), partial(text.read, mark), delimiter=mark) for mark in delimited.DELIMITERS]
    ]


def _parquet(path: Path) -> Sheet:
    import pyarrow as pa
    import pyarrow.parquet as pq

    def damaged(error: Exception) -> UnreadableError:
        return UnreadableError(f"cannot be read as Parquet ({first_line(error)}). Write it again.")

    faults = (pa.ArrowException, KeyError, OSError, ValueError, pl.exceptions.PolarsError)
    try:
        file = pq.ParquetFile(path)
        names = file.schema_arrow.names
    except faults as error:
        raise damaged(error) from error
    if file.metadata.num_rows > MAX_PARQUET_ROWS:
        raise UnreadableError(f"is over the limit of {MAX_PARQUET_ROWS:,} rows. Split it.")

    def read(wanted: Selection, _: object) -> pl.DataFrame:
        try:
            chosen = [names[index] for index in wanted.positions.values()]
            table = file.read(list(dict.fromkeys(chosen)))
            table.validate(full=True)
            text = [column.cast(pa.string()) for column in map(table.column, chosen)]
            return pl.DataFrame(pa.table(text, list(wanted.positions))).with_row_index("row", 1)
        except faults as error:
            raise damaged(error) from error

    return Sheet([names], read)
