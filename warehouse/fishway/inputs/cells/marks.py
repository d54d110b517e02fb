"""What a worksheet shows of its cells, beyond their values. Rows and columns count from 0."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from fishway.inputs.findings import UnreadableError

MAX_SHEET_CELLS = 60_000_000
NUMERAL = re.compile(r"[+-]?[\d.,' \xa0]+%?")
Cell = tuple[int, int]


@dataclass
class Marks:
    # Rows, by their column and the marker of their kind of percent format.
    percentages: dict[tuple[int, str], list[int]] = field(default_factory=lambda: defaultdict(list))
    footnoted: dict[Cell, tuple[str, str]] = field(default_factory=dict)
    errors: dict[Cell, str] = field(default_factory=dict)
    uncalculated: list[Cell] = field(default_factory=list)
    typed_as_text: set[str] = field(default_factory=set)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    is_hidden: bool = False

    def add_text(self, row: int, column: int, runs: list[tuple[str, bool]]) -> None:
        """`runs` are the pieces of a cell's text, each with whether it is raised."""
        text = "".join(piece for piece, is_raised in runs if not is_raised).strip()
        raised = "".join(piece for piece, is_raised in runs if is_raised).strip()
        if NUMERAL.fullmatch(text):
            self.typed_as_text.add(text)
        # The 2 of m2 belongs to its header.
        if raised and text and not re.search(r"(\b|_)k?m\W*$", text):
            self.footnoted[row, column] = (text, raised)


def refuse_if_huge(sheet: str, last_row: int, last_column: int) -> None:
    """Loading a sheet takes memory for every cell from the first to its last row and column with values."""
    if (last_row + 1) * (last_column + 1) > MAX_SHEET_CELLS:
        raise UnreadableError(
            f"has values on sheet {sheet!r} as far as cell {cell_name(last_row, last_column)}, over the "
            f"limit of {MAX_SHEET_CELLS:,} cells. Clear any stray cell, or save the data as CSV."
        )


def column_index(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - 64
    return number - 1


def position(name: str) -> Cell:
    letters = name.rstrip("0123456789")
    return int(name[len(letters) :]) - 1, column_index(letters)


def cell_name(row: int, column: int) -> str:
    letters = ""
    while column >= 0:
        letters, column = chr(65 + column % 26) + letters, column // 26 - 1
    return f"{letters}{row + 1}"
