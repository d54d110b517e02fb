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
EMPTY_ROW = re.compile(rb'<(?:\w+:)?row r="[^>]*(?:/>|></(?:\w+:)?row>)')
UNPLACED = re.compile(rb'<(?:\w+:)?(?:c|row)(?=[\s>/])(?![^>]*\br=")')


@dataclass(frozen=True)
class SheetXml:
    chunks: list[bytes]
    has_unplaced_cells: bool  # A row or cell that does not give its place follows the one before.

    @classmethod
    def read(cls, stream: IO[bytes]) -> Self:
        chunks, has_unplaced_cells = [], False
        for chunk in _whole_rows(stream):
            has_unplaced_cells = has_unplaced_cells or bool(UNPLACED.search(chunk))
            chunks.append(chunk if has_unplaced_cells else EMPTY_ROW.sub(b"", EMPTY_CELL.sub(b"", chunk)))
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
        row = -1
        for chunk in self.chunks:
            parser.feed(chunk)
            for *_, element in parser.read_events():
                if isinstance(element, ElementTree.Element) and element.tag.endswith("}row"):
                    row, column = int(element.get("r", row + 2)) - 1, -1
                    for cell in element:
                        column = position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                        if len(cell):
                            yield row, column, cell
                    element.clear()


def _whole_rows(stream: IO[bytes]) -> Iterator[bytes]:
    rest = b""
    while block := stream.read(CHUNK_BYTES):
        whole, end_of_row, rest = (rest + block).rpartition(b"row>")
        yield whole + end_of_row
    yield rest
