"""What is wrong or doubtful in a header that fits its table."""

import re
from collections.abc import Iterator

from fishway.inputs.cells.grid import Complain, Sheet
from fishway.inputs.findings import listed
from fishway.inputs.layout.explaining import year_guess
from fishway.inputs.layout.finding import NAMES_ACROSS, Layout
from fishway.inputs.layout.headers import PERCENT
from fishway.inputs.spelling import TOTAL_OF_STREAMS, words

LIKE_A_LABEL = {"year": r"(1[89]|20)\d\d", "integer": r"\D*\d"}
NUMERAL = re.compile(r"\s*\d[\d., ]*\s*")


def check_header(sheet: Sheet, layout: Layout, complain: Complain, warn: Complain) -> None:
    header, row = layout.header, layout.header.index + 1
    for name, clashing in header.repeated.items():
        mend = "Keep one, or choose under `columns` in a description."
        complain(f"{' and '.join(map(repr, clashing))} both name column {name}. {mend}", row=row)
    if layout.table.agency:
        return
    described = set(map(layout.position_of, layout.recipe.headers))
    for index, cell in layout.unclaimed.items():
        if set(words(cell)) & set(layout.table.vital_words) and index not in described:
            known = listed(
                [column.name for column in layout.table.columns if column.type in ("count", "rate")]
            )
            mend = f"Head it as one of {known}, or `ignore` it in a description."
            complain(f"looks like a limit, but is not a known column. {mend}", row=row, value=cell)
    for cell in _passed_over(layout):
        warn(
            "was ignored, though it looks like the columns beside it. Head it with the number alone.",
            row=row,
            value=cell,
        )
    if not layout.recipe.is_given:
        for index in _unheaded(sheet, layout):
            warn(
                f"has no header over the numbers in column {index + 1}, which were ignored. Give it one.",
                row=row,
            )
    if not (layout.across or layout.recipe.is_given):
        for cell, name in header.misspelt().items():
            message = f"is not a known column and was ignored. Did you mean {name}?"
            if PERCENT.search(cell) and layout.table.column(name).type == "count":
                message = f"was ignored: {name} must be fish. If it is a rate, head it by that rate's name."
            warn(message, row=row, value=cell)
    if layout.across and layout.guesses and layout.across.headers in NAMES_ACROSS:
        names = listed(list(layout.across.labels.values()))
        warn(
            f"has columns that are each read as a {layout.across.headers}: {names}. "
            "A description can `ignore` any."
        )
    if guess := year_guess(layout):
        warn(guess)


def _passed_over(layout: Layout) -> Iterator[str]:
    """Headers with a year or an age in them, in a table of years or ages across."""
    across = layout.across
    if across and (pattern := LIKE_A_LABEL.get(layout.table.column(across.headers).type)):
        for index, cell in layout.unclaimed.items():
            if index not in across.labels and re.match(pattern, cell) and not TOTAL_OF_STREAMS.search(cell):
                yield cell


def _unheaded(sheet: Sheet, layout: Layout) -> Iterator[int]:
    """The first column is passed over: R and pandas number their rows there."""
    header = layout.header
    for index, cell in enumerate(header.cells[1:], 1):
        below = (row[index] for row in sheet.preview[header.index + 1 :] if index < len(row))
        if not cell.strip() and any(map(NUMERAL.fullmatch, below)):
            yield index
