"""Text files: their encoding, and their rows and cells."""

import codecs
import csv
import io
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import polars as pl

from fishway.inputs.cells.grid import PREVIEW_ROWS, Complain, Selection
from fishway.inputs.findings import UnreadableError
from fishway.inputs.spelling import FOOTNOTE, PROSE

SPACES = " "
DELIMITERS = (",", ";", "\t", "|", SPACES)
MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
UTF8_READ_AS_CP1252 = re.compile("\xc3[\xa0-\xbf]")
PREVIEW_CHARACTERS = 100_000
# Python's parser explains a broken quote; Arrow's is twenty times faster.
BULK_BYTES = 10_000_000

Rows = Iterator[tuple[int, list[str]]]


@dataclass(frozen=True)
class TextFile:
    path: Path
    encoding: str
    start: str

    @classmethod
    def open(cls, path: Path) -> Self:
        for encoding in _likely_encodings(path):
            try:
                with path.open(encoding=encoding) as file:
                    start = chunk = file.read(PREVIEW_CHARACTERS)
                    while chunk and "\0" not in chunk:
                        chunk = file.read(1 << 22)
            except UnicodeError:
                continue
            if encoding == "cp1252" and (garbled := UTF8_READ_AS_CP1252.search(start)):
                row = start.count("\n", 0, garbled.start()) + 1
                raise UnreadableError(
                    f"mixes UTF-8, as in row {row}, with another encoding. Save it as CSV UTF-8."
                )
            if not chunk:
                return cls(path, encoding, start)
        raise UnreadableError(
            "is not text in UTF-8, UTF-16 or Windows-1252. If it is a workbook, name it .xlsx; "
            "otherwise save it again as CSV UTF-8."
        )

    def preview(self, delimiter: str) -> list[list[str]]:
        rows = _split(io.StringIO(self.start), delimiter, strict=False)
        return [cells for _, cells in itertools.islice(rows, PREVIEW_ROWS)]

    def read(self, delimiter: str, wanted: Selection, complain: Complain) -> pl.DataFrame:
        if delimiter != SPACES and self.path.stat().st_size > BULK_BYTES:
            bulk = self._read_regular_rows(delimiter, wanted)
            if bulk is not None:
                return bulk
        with self.path.open(encoding=self.encoding) as file:
            rows = itertools.islice(_split(file, delimiter, strict=True), wanted.header_index + 1, None)
            picked = _pick_cells(rows, wanted, delimiter, complain)
            schema = {"row": pl.UInt32} | dict.fromkeys(wanted.positions, pl.String)
            batches = iter(lambda: list(itertools.islice(picked, 100_000)), [])
            frames = [pl.DataFrame(batch, schema, orient="row") for batch in batches]
        return pl.concat([pl.DataFrame(schema=schema), *frames])

    def _read_regular_rows(self, delimiter: str, wanted: Selection) -> pl.DataFrame | None:
        """The fast way. None if any row is irregular, and so needs the careful way."""
        import pyarrow as pa
        from pyarrow import compute
        from pyarrow import csv as arrow_csv

        names = [str(index) for index in range(wanted.width)]
        chosen = [names[index] for index in wanted.positions.values()]
        encoding = "utf8" if self.encoding.startswith("utf-8") else self.encoding
        batches = []
        try:
            for batch in arrow_csv.open_csv(
                self.path,
                arrow_csv.ReadOptions(
                    column_names=names,
                    skip_rows=wanted.header_index + 1,
                    encoding=encoding,
                    block_size=1 << 22,
                ),
                arrow_csv.ParseOptions(
                    delimiter=delimiter, newlines_in_values=True, ignore_empty_lines=False
                ),
                arrow_csv.ConvertOptions(
                    include_columns=list({*chosen, names[-1]}), column_types=dict.fromkeys(names, pa.string())
                ),
            ):
                # A quote left open in the last column swallows rows without upsetting the count.
                if compute.any(compute.match_substring(batch[names[-1]], "\n")).as_py():
                    return None
                cells = pl.DataFrame(batch.select(chosen).rename_columns(list(wanted.positions)))
                batches.append(cells)
        except pa.ArrowInvalid:
            return None
        return pl.concat(batches).with_row_index("row", wanted.header_index + 2) if batches else None


def _likely_encodings(path: Path) -> list[str]:
    with path.open("rb") as file:
        start = file.read(4096)
    for mark, encoding in MARKS.items():
        if start.startswith(mark):
            return [encoding]
    if start.count(0) > len(start) / 4:
        return ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]


def _split(lines: Any, delimiter: str, *, strict: bool) -> Rows:
    """Rows with the number of the line on which each starts."""
    if delimiter == SPACES:
        lines = (re.sub(r"[ \t]+", " ", line).strip() for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = 1
    try:
        for cells in reader:
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise UnreadableError(
                f"row {number} has a quotation mark that does not close its cell ({error}). "
                'Close it, or write a mark inside a cell twice: "".'
            ) from error


def _pick_cells(rows: Rows, wanted: Selection, delimiter: str, complain: Complain) -> Iterator[list[Any]]:
    width, positions = wanted.width, list(wanted.positions.values())
    # Without delimiters, nothing shows which cell of a short row is the missing one.
    least = width if delimiter == SPACES else wanted.least_width
    trailing_delimiter = None
    for number, cells in rows:
        filled = [cell for cell in cells if cell.strip(" \t\x1a")]
        if not filled or (cells[0].startswith("#") and (len(filled) == 1 or len(cells) != width)):
            continue
        if trailing_delimiter is None:
            trailing_delimiter = len(cells) == width + 1 and not cells[-1]
        if trailing_delimiter and len(cells) == width + 1 and not cells[-1]:
            cells.pop()
        # Two stray marks, such as dittos in a column of notes, would quote away the rows between them.
        if any(_hides_a_row(cell, delimiter, width) for cell in filled if "\n" in cell):
            complain("has a quotation mark that takes in the next row. Remove it, or close it.", row=number)
            continue
        if len(cells) > width:
            advice = 'Put quotes around a value that holds the separator, such as "1,234".'
        elif len(cells) < least and not _is_a_note(cells, wanted):
            advice = "Give every column a cell, or remove the row if it is a note."
        else:
            cells += [""] * (width - len(cells))
            yield [number, *(cells[position] for position in positions)]
            continue
        message = f"has {len(cells)} cells where the header has {width}. {advice}"
        complain(message, row=number, value=delimiter.join(cells))


def _is_a_note(cells: list[str], wanted: Selection) -> bool:
    is_prose = wanted.may_have_notes and PROSE.search(cells[0]) and not re.search("[;\t|]", cells[0])
    return len(cells) == 1 and bool(FOOTNOTE.match(cells[0]) or is_prose)


def _hides_a_row(cell: str, delimiter: str, width: int) -> bool:
    return any(line.count(delimiter) >= width - 1 for line in cell.splitlines()[1:])
