"""Which of a file's sheets hold a table."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from fishway.inputs.agencies.layouts import AgencySheet
from fishway.inputs.cells.grid import Sheet
from fishway.inputs.declarations import Table
from fishway.inputs.descriptions.description import Description
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.guessing import guess_sheet
from fishway.inputs.findings import UnreadableError, listed
from fishway.inputs.spelling import fold_name

Readings = list[Sheet]  # One sheet, in each of the ways that it might be split into cells.
Found = TypeVar("Found", Guess, AgencySheet)


def guess_sheets(
    opened: list[Readings], tables: list[Table], given: Description | None
) -> list[tuple[Sheet, Guess | None]]:
    """Guesses are bold only in a file where no sheet can do without."""

    def guess_each(sheets: list[Readings]) -> list[Guess | None]:
        guesses = [guess_sheet(readings, tables, given, boldly=False) for readings in sheets]
        if any(guess and guess.is_whole for guess in guesses):
            return guesses
        return [guess_sheet(readings, tables, given, boldly=True) for readings in sheets]

    return shown_first(opened, guess_each)


def shown_first(
    opened: list[Readings], find: Callable[[list[Readings]], list[Found | None]]
) -> list[tuple[Sheet, Found | None]]:
    """Hidden sheets are read only if no sheet on show has data."""
    shown = [readings for readings in opened if not readings[0].is_hidden]
    found = [(readings[0], own) for readings, own in zip(shown, find(shown), strict=True)]
    if len(shown) == len(opened) or any_fits(found):
        return found
    return [(readings[0], own) for readings, own in zip(opened, find(opened), strict=True)]


def any_fits(found: Sequence[tuple[Sheet, Guess | AgencySheet | None]]) -> bool:
    return any(own and own.fits for _, own in found)


def sheet_named(opened: list[Readings], name: str) -> Readings:
    exact = [readings for readings in opened if readings[0].name == name]
    if found := exact or [r for r in opened if fold_name(r[0].name or "") == fold_name(name)]:
        return found[0]
    names = listed([readings[0].name or "none" for readings in opened])
    raise UnreadableError(f"has no sheet {name!r}, which its description names. It has {names}.")
