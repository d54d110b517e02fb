"""Proposes what a description leaves unsaid: the header's row, the columns, and the shape of the table."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fishway.inputs.cells.grid import Sheet
from fishway.inputs.cells.header import Header
from fishway.inputs.declarations import Table
from fishway.inputs.descriptions import guessing_ages, guessing_origins
from fishway.inputs.descriptions.description import Across, Description
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.layout import Layout, is_no_name
from fishway.inputs.descriptions.matching import match
from fishway.inputs.spelling import fold_header, words
from fishway.inputs.values import ages
from fishway.inputs.values.years import YEAR, looks_like_a_year

# The kinds of name that may head a column each, unless a description says that another does.
NAMES_ACROSS = ("stream", "covariate")
# A header with one of these is a measure, and not the name of a stream.
MEASURE = re.compile(
    r"spawn|escape|adult|smolt|estimate|method|harvest|efficiency"
    r"|\b(jacks?|counts?|counted|fish|(fe)?males?|catch(es)?|rates?|sd|se|cv|age)\b"
    r"|^(lower|upper|wild|hatchery|natural|brood\w*|jan(uary)?|feb(ruary)?|july?|aug(ust)?)$"
)
WATERCOURSES = ("creek", "river", "brook", "lake", "slough", "fork", "cr", "ck")
NUMERAL = re.compile(r"[\d.,]+")


def guess_sheet(
    readings: list[Sheet], tables: list[Table], given: Description | None, *, boldly: bool
) -> Guess | None:
    """The plainest guess that gives the whole table. Failing that, one that fits, or else the nearest.

    A bold guess may take a column's hints for its header, and the sheet's name for a name.
    """
    tried = []
    for guess in _guesses(readings, tables, given, boldly=boldly):
        if guess.is_whole:
            return guess
        tried.append(guess)
    return next((guess for guess in tried if guess.fits), None) or max(tried, key=_nearness, default=None)


def _nearness(guess: Guess) -> tuple[bool, int, int, int]:
    layout = guess.layout
    # Split on spaces, any line of prose has many cells.
    width = sum(bool(cell.strip()) for cell in layout.header.cells)
    return guess.sheet.delimiter != " ", -len(layout.lost_headers), len(layout.present), width


def _guesses(
    readings: list[Sheet], tables: list[Table], given: Description | None, *, boldly: bool
) -> Iterator[Guess]:
    for sheet, header in _headers(readings, given, of_two_rows=False):
        best = max((by_headers(sheet, header, table, given) for table in tables), key=_fit_and_size)
        # One column is too little to tell which of many tables a file is.
        if len(best.layout.present) > 1 or len(tables) == 1:
            yield best
    if len(tables) > 1:
        return
    for of_two_rows in (False, True):
        for sheet, header in _headers(readings, given, of_two_rows=of_two_rows):
            guess = by_headers(sheet, header, tables[0], given)
            guess = _with_hints(guess) if boldly else guess
            for shaped in (guess, *_wide(guess), *guessing_ages.ages_across(guess)):
                yield _named_by_sheet(shaped) if boldly else shaped


def _fit_and_size(guess: Guess) -> tuple[bool, int]:
    return guess.fits, len(guess.layout.present)


def _headers(
    readings: list[Sheet], given: Description | None, *, of_two_rows: bool
) -> Iterator[tuple[Sheet, Header]]:
    stated = given.header_row if given else ()
    if len(stated) == 2 and not of_two_rows:
        return
    for sheet in readings:
        for index, cells in enumerate(sheet.preview):
            is_possible = index + 1 == stated[-1] if stated else not _is_amid_data(sheet.preview, index)
            if of_two_rows and len(stated) != 2:
                is_possible = is_possible and index > 0 and not any(map(_is_a_count, cells))
            if is_possible and len(cells) >= 2:
                yield sheet, Header.at(sheet, index, has_two_rows=of_two_rows)


def _is_a_count(cell: str) -> bool:
    return bool(NUMERAL.fullmatch(cell)) and not YEAR.fullmatch(cell) and not re.fullmatch(r"\d\.\d", cell)


def _is_amid_data(rows: list[list[str]], index: int) -> bool:
    """A year that has the next year above or below it, and a full header further up, is in a row of data."""
    cells = rows[index]
    years = {column: float(cell) for column, cell in enumerate(cells) if YEAR.fullmatch(cell)}
    neighbours = [row for row in (*rows[index - 1 : index], *rows[index + 1 : index + 2]) if years]
    is_in_a_run = any(
        YEAR.fullmatch(row[column]) and abs(float(row[column]) - year) <= 1
        for row in neighbours
        for column, year in years.items()
        if column < len(row)
    )
    return is_in_a_run and any(
        all(column < len(row) and re.search(r"[^\W\d]", row[column]) for column in years)
        for row in rows[:index]
    )


def by_headers(sheet: Sheet, header: Header, table: Table, given: Description | None) -> Guess:
    """With each column that the description does not give, and that a header names."""
    start = given or Description(table.name, keep_empty_rows=True)
    across = (start.across.headers, start.across.cells) if start.across else ()
    settled = {*start.constants, *start.columns, *across, *(["age"] if start.has_age_in_parts else [])}
    spare = Layout(start, header).spare
    cells = [_best_name(header, i, table) if i in spare else "" for i in range(len(header.cells))]
    found = {name: at for name, at in match(cells, table.columns).items() if name not in settled}

    # A species may be a part of a name too.
    ignored = {index for name in start.ignore for index in header.find(name)}
    cells = ["" if i in ignored else header.own_text(i) for i in range(len(header.cells))]
    found |= {name: at[:1] for name, at in match(cells, table.side_columns).items() if name not in settled}

    names = {name: list(dict.fromkeys(header.names[i] for i in at)) for name, at in found.items()}
    stated = {name: headers for name, headers in start.columns.items() if name not in start.constants}
    columns = stated | {name: (headers[0],) for name, headers in names.items()}
    description = replace(start, header_row=header.rows, columns=columns)
    guess = Guess(sheet, Layout(description, header), given)
    guess = replace(guess, clashes={name: headers for name, headers in names.items() if len(headers) > 1})
    guess = guessing_origins.with_origins(guess)
    if header.has_two_rows and start.header_row != header.rows:
        return guess.assuming(f"rows {header.rows[0]} and {header.rows[1]} are read as one header")
    return guess


def _best_name(header: Header, index: int, table: Table) -> str:
    """Of two rows, both cells together, or else whichever names a column."""
    if not header.has_two_rows:
        return header.names[index]
    choices = [header.names[index], header.cells[index]]
    # The upper cell is this column's alone, unless it may stretch over the next.
    after = index + 1
    next_is_an_age = after < len(header.cells) and ages.AGE_HEADER.fullmatch(header.own_text(after))
    if next_is_an_age and not ages.AGE_HEADER.fullmatch(header.own_text(index)):
        choices.append(header.above[index])
    return next((choice for choice in choices if match([choice], table.columns)), choices[0])


def _with_hints(guess: Guess) -> Guess:
    for name in guess.missing:
        hints = {fold_header(hint) for hint in guess.table.column(name).hints}
        found = [i for i in guess.layout.spare if fold_header(guess.layout.header.own_text(i)) in hints]
        if len(found) == 1:
            guess = guess.reading(found[0], name)
    return guess


def _named_by_sheet(guess: Guess) -> Guess:
    """With the sheet's name for the stream, unit or stock, where that is what it lacks."""
    sheet = guess.sheet
    names = [name for name in guess.lacks if guess.table.column(name).type == "name"]
    if not names or sheet.is_alone or not sheet.name or is_no_name(sheet.name):
        return guess
    constants = guess.description.constants | {names[-1]: sheet.name}
    return guess.assuming(f"the sheet's name is read as the {names[-1]}", constants=constants)


def _wide(guess: Guess) -> Iterator[Guess]:
    """A column for each year, or for each stream."""
    table, layout = guess.table, guess.layout
    values = [name for name in guess.lacks if name not in table.key]
    if len(values) != 1 or guess.description.across:
        return
    for name in (name for name in guess.lacks if name in table.key):
        if table.column(name).type == "year":
            what, is_likely = "year", any(looks_like_a_year(layout.header.own_text(i)) for i in layout.spare)
        else:
            has_measures = any(map(_is_a_measure, layout.spare.values()))
            what, is_likely = name, name in NAMES_ACROSS and bool(layout.from_file) and not has_measures
        if is_likely:
            assumption = f"the {what}s are across the columns, over {values[0]}"
            wide = guess.assuming(assumption, across=Across(name, values[0]))
            if len(wide.layout.labels) > 1:
                yield wide


def _is_a_measure(header: str) -> bool:
    """Jack Creek is a stream, and `Ash Creek jacks` is not."""
    parts = words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))
    return bool(parts) and parts[-1] not in WATERCOURSES and bool(MEASURE.search(" ".join(parts)))
