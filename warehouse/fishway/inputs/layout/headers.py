"""Which declared column each cell of a header row names."""

import re
from dataclasses import dataclass

from fishway.inputs.declarations import Column, Table
from fishway.inputs.spelling import fold_header, one_slip_from, tidy

BRACKETED = re.compile(r"[(\[].*?[)\]]")
PERCENT = re.compile(r"%|[\s_(\[](pct|percent)\W*$", re.IGNORECASE)
# Notes that do not change a column's unit, unlike "(thousands)".
HARMLESS_NOTE = re.compile(
    r"[(\[]\s*(n|no\.?|#|count|number|fish|year|yyyy|proportion)\s*[)\]]", re.IGNORECASE
)


@dataclass(frozen=True)
class Header:
    table: Table
    index: int
    cells: list[str]
    candidates: dict[str, list[int]]  # For each column found, the cells that name it best.

    @property
    def positions(self) -> dict[str, int]:
        return {name: indices[0] for name, indices in self.candidates.items()}

    @property
    def missing(self) -> list[str]:
        only_excludes = "excluded" in self.candidates
        return [
            column.name
            for column in self.table.columns
            if (column.filled if only_excludes else column.required) and column.name not in self.candidates
        ]

    @property
    def repeated(self) -> dict[str, list[str]]:
        return {
            name: [self.cells[index] for index in indices]
            for name, indices in self.candidates.items()
            if len(indices) > 1
        }

    @property
    def least_width(self) -> int:
        """A typed row may leave off its last cells, if they are optional."""
        required = (c.name for c in self.table.columns if c.required or self.table.agency)
        return 1 + max(self.positions.get(name, 0) for name in required)

    @property
    def spare(self) -> dict[int, str]:
        """The cells that name no column."""
        used = set(self.positions.values())
        return {i: tidy(cell) for i, cell in enumerate(self.cells) if i not in used and cell.strip()}

    def is_percent(self, column: Column) -> bool:
        return column.name in self.positions and bool(PERCENT.search(self.cells[self.positions[column.name]]))

    def misspelt(self) -> dict[str, str]:
        """Ignored cells that look meant for a column that was not found."""
        absent = {fold_header(c.name): c.name for c in self.table.columns if c.name not in self.candidates}
        guesses = {}
        for cell in self.spare.values():
            folded = fold_header(BRACKETED.sub("", cell))
            if guess := folded if folded in absent else one_slip_from(folded, absent):
                guesses[cell] = absent[guess]
        return guesses


def match(cells: list[str], table: Table) -> dict[str, list[int]]:
    notes = BRACKETED if table.agency else HARMLESS_NOTE
    bare = [notes.sub("", cell) for cell in cells]
    plain = [fold_header(cell) for cell in bare]
    without_percent = [fold_header(PERCENT.sub("", cell)) for cell in bare]
    candidates = {}
    for column in table.columns:
        folded = without_percent if column.type == "rate" else plain
        if column.type == "count" and not table.agency:
            folded = ["" if PERCENT.search(cell) else text for cell, text in zip(cells, folded, strict=True)]
        # An agency's synonyms are in order of preference. A user's are equals, and may clash.
        synonyms = [[s] for s in column.synonyms] if table.agency else [list(column.synonyms)]
        for spellings in ([column.name], *synonyms):
            wanted = {fold_header(spelling) for spelling in spellings}
            if indices := [i for i, cell in enumerate(folded) if cell in wanted]:
                candidates[column.name] = indices
                break
    return candidates
