"""A description on its way to being whole, with what was assumed to make it so."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from fishway.inputs.cells.figures import Figures
from fishway.inputs.cells.grid import Sheet
from fishway.inputs.declarations import Table
from fishway.inputs.descriptions.description import Description
from fishway.inputs.descriptions.layout import Layout


@dataclass(frozen=True)
class Guess:
    sheet: Sheet
    layout: Layout
    given: Description | None  # What the user wrote, if anything.
    assumptions: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()  # Assumptions that are wrong often enough to warn of in every build.
    clashes: dict[str, list[str]] = field(default_factory=dict)  # Unlike headers that name one column.
    # Columns that it may lack, because another table from the same sheet gives them.
    excused: tuple[str, ...] = ()
    # Where a species that no column gives is named, as a key of `SPECIES_ORIGINS`, and those named there.
    species_origin: str = "description"
    species_named: tuple[str, ...] = ()
    is_companion: bool = False  # It is a second table that was found beside the one asked for.

    @property
    def description(self) -> Description:
        return self.layout.description

    @property
    def table(self) -> Table:
        return self.layout.table

    @cached_property
    def figures(self) -> Figures:
        return Figures(self.sheet, self.layout.header)

    @property
    def missing(self) -> list[str]:
        return [name for name in self.layout.missing if name not in self.excused]

    @property
    def is_whole(self) -> bool:
        return self.fits and not self.missing

    @property
    def lacks(self) -> list[str]:
        """A user's description may give part of a table, so long as it gives some value."""
        table = self.table
        has_a_value = any(table.column(name).required for name in self.layout.present - set(table.key))
        if self.given and has_a_value:
            return [name for name in self.missing if table.column(name).filled]
        return self.missing

    @property
    def fits(self) -> bool:
        return not self.lacks and not self.layout.lost_headers and bool(self.layout.from_file)

    def is_stated(self, column: str) -> bool:
        return bool(self.given and column in self.given.columns)

    def assuming(self, assumption: str | None, **changes: Any) -> Self:
        """With these fields of its description changed."""
        layout = Layout(replace(self.description, **changes), self.layout.header)
        assumptions = (*self.assumptions, assumption) if assumption else self.assumptions
        return replace(self, layout=layout, assumptions=assumptions)

    def reading(self, index: int, column: str, why: str = "") -> Self:
        header = self.layout.header.names[index]
        columns = self.description.columns | {column: (header,)}
        return self.assuming(f"{header!r} is read as {column}{why}", columns=columns)

    def doubting(self, doubt: str) -> Self:
        return replace(self, doubts=(*self.doubts, doubt))
