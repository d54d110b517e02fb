"""Where the columns that a description names lie in a sheet. Nothing here is guessed."""

import bisect
import re
from dataclasses import dataclass
from functools import cached_property

from fishway.inputs.cells.header import Header
from fishway.inputs.declarations import TABLES, Table
from fishway.inputs.descriptions.description import Description
from fishway.inputs.spelling import TOTAL_OF_STREAMS
from fishway.inputs.values import ages
from fishway.inputs.values.years import YEAR, looks_like_a_year

NOT_A_NAME = re.compile(
    r"sheet ?\d*|feuil\w*|.*\b(data|summary|charts?|pivot|combined|notes?|comments?|remarks?|read ?me)\b.*"
    r"|source|species|.* \(\d\)",
    re.IGNORECASE,
)
# A year with a mark on it is read, so that its fault is told and its column is not lost.
MARKED_YEAR = re.compile(r"(1[89]|20)\d\d\D*")


@dataclass(frozen=True)
class Block:
    """One table. A sheet may hold several side by side, each under the same headers."""

    positions: dict[str, int]  # By each header that the description names.
    labels: dict[int, str]  # The year, age or name that heads each of the columns across.


@dataclass(frozen=True)
class Layout:
    description: Description
    header: Header

    @property
    def table(self) -> Table:
        return TABLES[self.description.table]

    @cached_property
    def found(self) -> dict[str, list[int]]:
        return {name: self.header.find(name) for name in self.description.headers}

    @property
    def lost_headers(self) -> list[str]:
        return [name for name, positions in self.found.items() if not positions]

    def position(self, column: str) -> int | None:
        """Of the first header that fills a column of the table."""
        headers = self.description.columns.get(column)
        return next(iter(self.found[headers[0]]), None) if headers else None

    def header_of(self, column: str) -> str:
        """With what is written above it."""
        index = self.position(column)
        return "" if index is None else self.header.with_caption(index)

    @cached_property
    def spare(self) -> dict[int, str]:
        """The headers that fill no column, and that the description does not `ignore`."""
        names = [*self.description.ignore, *(n for names in self.description.columns.values() for n in names)]
        taken = {index for name in names for index in self.header.find(name)}
        return {i: name for i, name in enumerate(self.header.names) if name and i not in taken}

    @cached_property
    def labels(self) -> dict[int, str]:
        if self.description.across is None:
            return {}
        # A year or an age by which rows are chosen is still read.
        named = {
            index
            for name, positions in self.found.items()
            for index in positions
            if not (looks_like_a_year(name) or ages.code_in(name))
        }
        labels = {index: self._label(index) for index in self.spare if index not in named}
        return {index: label for index, label in labels.items() if label}

    def _label(self, index: int) -> str | None:
        assert self.description.across
        column = self.table.column(self.description.across.headers)
        text = self.header.own_text(index)
        if column.type == "year":
            is_year = looks_like_a_year(text) or MARKED_YEAR.fullmatch(text)
            return text if is_year and not TOTAL_OF_STREAMS.search(text) else None
        if column.has_life_history:
            return self._age_in(text)
        if column.type == "integer":
            return number[1] if (number := re.fullmatch(r"\D*(\d+)\D*", text)) else None
        return None if is_no_name(self.header.names[index]) else self.header.names[index]

    def _age_in(self, header: str) -> str | None:
        within_words = re.fullmatch(rf"\D*({ages.CODE})\D*", header)
        code = ages.code_in(header) or (within_words[1] if within_words else None)
        # Among classes, `Age 4` is their sum. A bare 2 is how a workbook stores 2.0.
        is_a_sum = self.description.ages and code and len(code) == 1 and header != code
        return None if is_a_sum else code

    @cached_property
    def present(self) -> set[str]:
        """The columns of the table that it fills."""
        description = self.description
        present = {name for name in description.columns if self.position(name) is not None}
        if description.across and self.labels:
            present |= {description.across.headers, description.across.cells}
        if description.has_age_in_parts:
            present.add("age")
        return present | set(description.constants)

    @property
    def from_file(self) -> set[str]:
        return self.present - set(self.description.constants)

    @property
    def missing(self) -> list[str]:
        only_excludes = "excluded" in self.description.columns
        needed = (c.name for c in self.table.columns if (c.filled if only_excludes else c.required))
        stood_for = {self.table.column(name).stands_for for name in self.present}
        return [name for name in needed if name not in self.present | stood_for]

    @cached_property
    def block_starts(self) -> list[int]:
        """A key's header comes again, and so do the headers of all the values."""
        times = {name: len(self.found[headers[0]]) for name, headers in self.description.columns.items()}
        keys = [name for name in self.table.key if times.get(name, 0) > 1]
        values = [c.name for c in self.table.columns if c.required and c.name not in self.table.key]
        if not keys:
            return [0]
        count = times[keys[0]]
        if set(times.values()) <= {1, count} and all(times.get(name, count) == count for name in values):
            return min(self.found[self.description.columns[name][0]] for name in keys)
        return [0]

    @cached_property
    def blocks(self) -> list[Block]:
        """A header that stands once serves them all."""
        starts = self.block_starts
        blocks = []
        for number in range(len(starts)):
            positions = {
                name: found[number] if len(found) == len(starts) else found[0]
                for name, found in self.found.items()
            }
            labels = {i: text for i, text in self.labels.items() if bisect.bisect(starts[1:], i) == number}
            blocks.append(Block(positions, labels))
        return blocks

    @property
    def repeated(self) -> dict[str, list[int]]:
        """The columns of the table whose header stands several times in one block."""
        if len(self.block_starts) > 1:
            return {}
        columns = self.description.columns.items()
        return {name: self.found[one] for name, headers in columns for one in headers if self.found[one][1:]}

    @property
    def spare_ages(self) -> dict[int, str]:
        """The spare headers that are ages, and the age in each."""
        found = {index: ages.AGE_HEADER.fullmatch(self.header.own_text(index)) for index in self.spare}
        return {index: header[1] for index, header in found.items() if header}


def is_no_name(text: str) -> bool:
    return bool(NOT_A_NAME.fullmatch(text) or TOTAL_OF_STREAMS.search(text) or YEAR.fullmatch(text))
