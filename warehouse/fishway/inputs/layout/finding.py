"""Finds a table in a sheet: by its description, by a plain header, or as one of a few common layouts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from fishway.inputs.cells.grid import Sheet
from fishway.inputs.declarations import Table
from fishway.inputs.layout.headers import Header, match
from fishway.inputs.layout.recipes import Recipe
from fishway.inputs.spelling import TOTAL_OF_STREAMS, fold_header, tidy

YEAR = re.compile(r"(1[89]|20)\d\d(\.0)?")
NOT_A_NAME = re.compile(
    r"sheet ?\d*|feuil\w*|.*\b(data|summary|charts?|pivot|combined|notes?|comments?|remarks?|read ?me)\b.*"
    r"|source|species|.* \(\d\)",
    re.IGNORECASE,
)
# A header with one of these is a measure, and not the name of a stream.
MEASURE = re.compile(
    r"spawn|escape|adult|jack|smolt|count|fish\b|male|estimate|method|catch|rate|harvest|efficiency"
    r"|\b(sd|se|cv|age)\b|^(lower|upper|wild|hatchery|natural|brood\w*|jan\w*|feb\w*|jul[y]?|aug\w*)$",
    re.IGNORECASE,
)
# The kinds of name that may head a column each, unless a description says that another does.
NAMES_ACROSS = ("stream", "covariate")
SPECIES_HEADERS = ("species", "speciesname", "spp", "espece")
AGE = re.compile(r"age[ _-]?\d{1,2}\+?", re.IGNORECASE)


@dataclass(frozen=True)
class Across:
    """Columns whose headers are values of one column of the table, and whose cells are those of another."""

    headers: str
    cells: str
    labels: dict[int, str]


@dataclass(frozen=True)
class Layout:
    header: Header
    recipe: Recipe
    constants: dict[str, str] = field(default_factory=dict)
    across: Across | None = None
    guesses: tuple[str, ...] = ()  # What was worked out, rather than stated.

    @property
    def table(self) -> Table:
        return self.header.table

    @property
    def present(self) -> set[str]:
        filled_across = (self.across.headers, self.across.cells) if self.across else ()
        return {*self.header.candidates, *self.constants, *filled_across}

    @property
    def missing(self) -> list[str]:
        """A description may give part of a table, so long as it gives some value."""
        absent = [name for name in self.header.missing if name not in self.present]
        if self.recipe.is_given and any(
            self.table.column(n).required for n in self.present - set(self.table.key)
        ):
            return [name for name in absent if self.table.column(name).filled]
        return absent

    @property
    def lost_headers(self) -> list[str]:
        return [name for name in self.recipe.headers if self.position_of(name) is None]

    @property
    def fits(self) -> bool:
        return not self.missing and not self.lost_headers and bool(self.header.candidates or self.across)

    @property
    def unclaimed(self) -> dict[int, str]:
        """The spare headers that its description does not `ignore`."""
        ignored = set(map(self.position_of, self.recipe.ignore))
        return {index: cell for index, cell in self.header.spare.items() if index not in ignored}

    @property
    def species_position(self) -> int | None:
        spare = self.unclaimed.items() if self.table.species_of else ()
        return next((index for index, cell in spare if fold_header(cell) in SPECIES_HEADERS), None)

    def position_of(self, name: str) -> int | None:
        return next(iter(_positions(self.header.cells, name)), None)


def find_layout(readings: list[Sheet], tables: list[Table], recipe: Recipe) -> tuple[Sheet, Layout | None]:
    """The first layout that fits, the plainest first; failing that, the one that comes nearest."""
    tried: list[tuple[Sheet, Layout]] = []
    for layouts in (_plain, _unusual):
        for sheet in readings:
            for layout in layouts(sheet, tables, recipe):
                if layout.fits:
                    return sheet, layout
                tried.append((sheet, layout))

    def nearness(pair: tuple[Sheet, Layout]) -> tuple[bool, int, int, int]:
        sheet, layout = pair
        # Split on spaces, any line of prose has many cells.
        width = sum(bool(cell.strip()) for cell in layout.header.cells)
        return sheet.delimiter != " ", -len(layout.lost_headers), len(layout.present), width

    return max(tried, key=nearness, default=(readings[0], None))


def named_by_sheet(sheet: Sheet, layout: Layout) -> Layout:
    """With the sheet's name for the stream, unit or stock, where that is what it lacks."""
    names = [name for name in layout.missing if layout.table.column(name).type == "name"]
    if not names or not sheet.name or _is_no_name(sheet.name):
        return layout
    guess = f"the sheet's name is read as the {names[-1]}"
    return replace(
        layout, constants=layout.constants | {names[-1]: sheet.name}, guesses=(*layout.guesses, guess)
    )


def _is_no_name(text: str) -> bool:
    return bool(NOT_A_NAME.fullmatch(text) or TOTAL_OF_STREAMS.search(text) or YEAR.fullmatch(text))


def _header_rows(sheet: Sheet, recipe: Recipe) -> Iterator[tuple[int, list[str]]]:
    for index, cells in enumerate(sheet.preview):
        if len(cells) >= 2 and recipe.header_row in (None, index + 1):
            yield index, cells


def _plain(sheet: Sheet, tables: list[Table], recipe: Recipe) -> Iterator[Layout]:
    for index, cells in _header_rows(sheet, recipe):
        layouts = (_layout(table, index, cells, recipe) for table in tables)
        best = max(layouts, key=lambda layout: (layout.fits, len(layout.present)))
        if recipe.across:
            best = _with_across(best, recipe.across["headers"], recipe.across["cells"])
        # One column is too little to tell which of many tables a file is.
        if len(best.present) > 1 or len(tables) == 1:
            yield best


def _unusual(sheet: Sheet, tables: list[Table], recipe: Recipe) -> Iterator[Layout]:
    own = [table for table in tables if not table.agency]
    if len(own) != 1 or recipe.across:
        return
    for index, cells in _header_rows(sheet, recipe):
        layouts = [_layout(own[0], index, cells, recipe)]
        if index:
            layouts.append(_of_two_rows(own[0], index, sheet, recipe))
        yield from layouts[1:]
        for layout in layouts:
            yield from _wide(layout)
            yield from _ages_across(layout)


def _layout(table: Table, index: int, cells: list[str], recipe: Recipe) -> Layout:
    stated = {name: found for name, cell in recipe.columns.items() if (found := _positions(cells, cell))}
    taken = {i for cell in (*recipe.columns.values(), *recipe.ignore) for i in _positions(cells, cell)}
    matched = match(["" if i in taken else cell for i, cell in enumerate(cells)], table)
    given = {*recipe.constants, *recipe.columns, *recipe.across.values()}
    candidates = {name: found for name, found in matched.items() if name not in given} | stated
    return Layout(Header(table, index, cells, candidates), recipe, dict(recipe.constants))


def _positions(cells: list[str], name: str) -> list[int]:
    exact = [i for i, cell in enumerate(cells) if tidy(cell) == tidy(name)]
    folded = fold_header(name)
    return exact or [i for i, cell in enumerate(cells) if folded and fold_header(cell) == folded]


def _of_two_rows(table: Table, index: int, sheet: Sheet, recipe: Recipe) -> Layout:
    """Each header is both its cells, or else whichever of them names a column."""
    cells = []
    for upper, lower in zip(row_above(sheet, index), sheet.preview[index], strict=True):
        choices = [f"{upper} {lower}".strip(), lower]
        if not lower.strip():
            choices.append(upper)
        known = [cell for cell in choices if match([cell], table) or cell in recipe.headers]
        cells.append(known[0] if known else lower if YEAR.fullmatch(lower) else choices[0])
    # Under a header's first row may lie data, and then its numbers are no part of any name.
    is_data = any(
        re.fullmatch(r"[\d.,]+", cell) and not YEAR.fullmatch(cell) for cell in sheet.preview[index]
    )
    layout = _layout(table, index, [] if is_data else cells, recipe)
    return replace(layout, guesses=(f"rows {index} and {index + 1} are read as one header",))


def row_above(sheet: Sheet, index: int) -> list[str]:
    """As wide as the row itself, and with each merged cell's text in all of its columns."""
    width = len(sheet.preview[index])
    cells = [*(sheet.preview[index - 1] if index else []), *[""] * width][:width]
    for top, first, bottom, last in sheet.merges:
        if top < index <= bottom + 1 and 0 <= first < width:
            for column in range(first, min(last + 1, width)):
                cells[column] = sheet.preview[top][first]
    return cells


def _wide(layout: Layout) -> Iterator[Layout]:
    """A column for each year, or for each stream."""
    table, spare = layout.table, layout.header.spare.values()
    values = [name for name in layout.missing if name not in table.key]
    if len(values) != 1:
        return
    for name in (name for name in layout.missing if name in table.key):
        if table.column(name).type == "year" and any(map(YEAR.fullmatch, spare)):
            wide, guess = _with_across(layout, name, values[0]), "the years"
        elif name in NAMES_ACROSS and layout.header.candidates and not any(map(MEASURE.search, spare)):
            wide, guess = _with_across(layout, name, values[0]), f"the {name}s"
        else:
            continue
        if wide.across and len(wide.across.labels) > 1:
            yield replace(wide, guesses=(*wide.guesses, f"{guess} are across the columns, over {values[0]}"))


def _ages_across(layout: Layout) -> Iterator[Layout]:
    """A column for each age. One for their total is passed over."""
    header = layout.header
    counts = [column.name for column in layout.table.columns if column.type == "count" and column.required]
    ages = [cell for cell in header.spare.values() if re.search(r"\d", cell)]
    lacks_age = "age" in layout.table.key and "age" not in layout.present
    if counts and lacks_age and len(ages) > 1 and all(map(AGE.fullmatch, ages)):
        candidates = {name: found for name, found in header.candidates.items() if name != counts[0]}
        wide = _with_across(replace(layout, header=replace(header, candidates=candidates)), "age", counts[0])
        yield replace(wide, guesses=(*wide.guesses, f"the ages are across the columns, over {counts[0]}"))


def _with_across(layout: Layout, headers: str, cells: str) -> Layout:
    recipe, kind = layout.recipe, layout.table.column(headers).type
    taken = {i for name in (*recipe.ignore, *recipe.headers) for i in _positions(layout.header.cells, name)}
    labels = {}
    for index, cell in layout.header.spare.items():
        if kind == "year":
            # A year with a mark on it is kept, so that its fault is told and its column is not lost.
            is_year = re.fullmatch(r"(1[89]|20)\d\d(\.0|\D*)", cell) and not TOTAL_OF_STREAMS.search(cell)
            label = cell if is_year else None
        elif kind == "integer":
            label = number[1] if (number := re.fullmatch(r"\D*(\d+)\D*", cell)) else None
        else:
            label = None if _is_no_name(cell) else cell
        if label and index not in taken:
            labels[index] = label
    return replace(layout, across=Across(headers, cells, labels)) if labels else layout
