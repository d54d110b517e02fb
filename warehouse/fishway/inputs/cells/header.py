"""The one or two rows that head a sheet's columns."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

from fishway.inputs.cells.grid import Sheet
from fishway.inputs.spelling import fold_header, tidy


@dataclass(frozen=True)
class Header:
    index: int  # Of its last row, from 0.
    cells: list[str]  # That row.
    above: list[str]  # The row above, with each merged cell's text in all of its columns.
    has_two_rows: bool
    title: str  # All that stands above its last row.

    @classmethod
    def at(cls, sheet: Sheet, index: int, *, has_two_rows: bool = False) -> Self:
        width = len(sheet.preview[index])
        above = [*(sheet.preview[index - 1] if index else []), *[""] * width][:width]
        for top, first, bottom, last in sheet.merges:
            if top < index <= bottom + 1 and 0 <= first < width:
                for column in range(first, min(last + 1, width)):
                    above[column] = sheet.preview[top][first]
        title = "\n".join(" ".join(row).strip() for row in sheet.preview[:index])
        return cls(index, sheet.preview[index], above, has_two_rows, title)

    @property
    def rows(self) -> tuple[int, ...]:
        """As a spreadsheet numbers them."""
        return (self.index, self.index + 1) if self.has_two_rows else (self.index + 1,)

    @cached_property
    def names(self) -> list[str]:
        return [self.with_caption(i) if self.has_two_rows else tidy(c) for i, c in enumerate(self.cells)]

    def with_caption(self, index: int) -> str:
        return tidy(f"{self.above[index]} {self.cells[index]}")

    def own_text(self, index: int) -> str:
        """Without what is written above it, unless that is all that it has."""
        return tidy(self.cells[index]) or self.names[index]

    def find(self, name: str) -> list[int]:
        """The columns so headed. In a header of two rows, either cell serves if both together do not."""
        folded = fold_header(name)
        for row in (self.names, self.cells, self.above) if self.has_two_rows else (self.names,):
            exact = [i for i, cell in enumerate(row) if tidy(cell) == tidy(name)]
            if found := exact or [i for i, cell in enumerate(row) if folded and fold_header(cell) == folded]:
                return found
        return []
