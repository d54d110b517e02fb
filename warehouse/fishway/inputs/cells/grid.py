"""What every format gives: a sheet, whose cells can be asked for by position."""

from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

PREVIEW_ROWS = 100
# Follows the number in a workbook's cell that is shown as a percentage, and so holds a proportion.
SHOWN_AS_PERCENT = "\ue000"
# Follows one that is shown unscaled, with the sign as a label.
LABELLED_PERCENT = "\ue001"
MARKERS = SHOWN_AS_PERCENT + LABELLED_PERCENT
# Stands for a formula whose result the workbook does not hold.
UNCALCULATED = "=\N{HORIZONTAL ELLIPSIS}"

Complain = Callable[..., None]


def told_already(*_: object, **__: object) -> None:
    """The `Complain` for cells that are read a second time."""


def text_of(column: str) -> pl.Expr:
    return pl.col(column).str.strip_chars(" \t\xa0\ufeff")


@dataclass(frozen=True)
class Selection:
    """The columns wanted below a header row, by the names to give them."""

    header_index: int
    width: int
    positions: dict[str, int]
    least_width: int  # A typed row may leave off the cells after this many.
    may_have_notes: bool = False  # A row of a few words alone is passed on, as its first cell.


@dataclass(frozen=True)
class Sheet:
    """`read` gives the selected columns, and `row`, numbered as a spreadsheet would."""

    preview: list[list[str]]
    read: Callable[[Selection, Complain], pl.DataFrame]
    name: str | None = None
    delimiter: str | None = None  # None where numbers are stored as numbers.
    typed_as_text: frozenset[str] = frozenset()  # The numerals that a workbook holds as text.
    merges: tuple[tuple[int, int, int, int], ...] = ()  # First row and column, then last, from 0.
    errors: tuple[tuple[int, str], ...] = ()  # The column of each cell with an error, and its name.
    is_hidden: bool = False
    is_alone: bool = True  # The only sheet of its file.
    remarks: tuple[str, ...] = ()
