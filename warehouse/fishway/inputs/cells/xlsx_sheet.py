"""The XML of one xlsx worksheet, without the cells that have a format and nothing else."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO, Self
from xml.etree import ElementTree

from fishway.inputs.cells.marks import Cell, column_index, position

CHUNK_BYTES = 1 << 22
PLACED_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br="([A-Z]+)(\d+)"')
EMPTY_CELL = re.compile(rb"<(?:\w+:)?c [^>]*(?:/>|></(?:\w+:)?c>)")
UNPLACED_CELL = re.compile(rb'<(?:\w+:)?c(?=[\s>/])(?![^>]*\br=")')
ROW_START = re.compile(rb"(<(?:\w+:)?row)(?=[\s>/])")
ROW_NUMBER = re.compile(rb'[^>]*?\br="(\d+)"')
# A value, a formula, a text, or the end of the rows.
WORTH_KEEPING = re.compile(rb"[<:](?:v|f|is)[\s>/]|sheetData")


@dataclass(frozen=True)
class SheetXml:
    chunks: list[bytes]
    has_unplaced_cells: bool  # A cell that does not give its place follows the one before.

    @classmethod
    def read(cls, stream: IO[bytes]) -> Self:
        chunks, has_unplaced_cells = [], False
        for chunk in _rows_with_values(stream):
            is_placed = not UNPLACED_CELL.search(chunk)
            has_unplaced_cells = has_unplaced_cells or not is_placed
            chunks.append(EMPTY_CELL.sub(b"", chunk) if is_placed else chunk)
        return cls(chunks, has_unplaced_cells)

    def find_all(self, pattern: bytes) -> list[tuple[bytes, ...]]:
        return [found.groups() for chunk in self.chunks for found in re.finditer(pattern, chunk)]

    def has(self, pattern: bytes) -> bool:
        return any(re.search(pattern, chunk) for chunk in self.chunks)

    def corner(self) -> Cell:
        """The last row and the last column that hold a value."""
        rows, columns = {0}, {0}
        if self.has_unplaced_cells:
            for row, column, _ in self.cells():
                rows.add(row)
                columns.add(column)
        else:
            for places in map(PLACED_CELL.findall, self.chunks):
                rows.add(max((int(row) - 1 for _, row in places), default=0))
                columns.update(column_index(name.decode()) for name in {name for name, _ in places})
        return max(rows), max(columns)

    def cells(self) -> Iterator[tuple[int, int, ElementTree.Element]]:
        parser: ElementTree.XMLPullParser[ElementTree.Element] = ElementTree.XMLPullParser()
        for chunk in self.chunks:
            parser.feed(chunk)
            for *_, element in parser.read_events():
                if isinstance(element, ElementTree.Element) and element.tag.endswith("}row"):
                    row, column = int(element.attrib["r"]) - 1, -1
                    for cell in element:
                        column = position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                        if len(cell):
                            yield row, column, cell
                    element.clear()


def _rows_with_values(stream: IO[bytes]) -> Iterator[bytes]:
    """Each gets its number, which it may have had only by following the rows that are left out."""
    number, rest = 0, b""
    while True:
        block = stream.read(CHUNK_BYTES)
        before, *pieces = ROW_START.split(rest + block)
        # The last row may go on in the next block.
        rest = b""
        if block and pieces:
            *pieces, start, row = pieces
            rest = start + row
        elif block:
            before, rest = b"", before
        kept = [before]
        for start, row in zip(pieces[::2], pieces[1::2], strict=True):
            stated = ROW_NUMBER.match(row)
            number = int(stated[1]) if stated else number + 1
            if WORTH_KEEPING.search(row):
                kept += [start, b"" if stated else b' r="%d"' % number, row]
        yield b"".join(kept)
        if not block:
            return
