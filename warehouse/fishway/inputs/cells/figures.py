"""Every column below a header, as numbers, so that a reading can be held against those beside it."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import polars as pl

from fishway.inputs.cells.grid import Selection, Sheet, told_already
from fishway.inputs.cells.header import Header
from fishway.inputs.values.columns import amounts, notation_of
from fishway.inputs.values.parsing import Notation

# Rounded parts may miss their sum by this share of it, or by a fish each.
TOLERANCE = 0.02
# A few rows may be slips or totals.
MOST_ROWS = 0.8


class Figures:
    """The sheet is read only when something is asked."""

    def __init__(self, sheet: Sheet, header: Header) -> None:
        self._sheet, self._header = sheet, header

    @cached_property
    def _cells(self) -> pl.DataFrame:
        width = len(self._header.cells)
        wanted = Selection(self._header.index, width, {str(i): i for i in range(width)}, least_width=1)
        return self._sheet.read(wanted, told_already).with_columns(pl.col(pl.String).fill_null(""))

    @cached_property
    def _notation(self) -> Notation:
        return notation_of(self._sheet, self._cells.drop("row").get_columns())

    @property
    def rows(self) -> pl.Series:
        return self._cells["row"]

    def texts(self, index: int) -> pl.Series:
        return self._cells[str(index)].str.strip_chars()

    def numbers(self, index: int) -> pl.Series:
        """Null where a cell holds none."""
        return amounts(self.texts(index), self._notation)

    def total(self, parts: Iterable[int]) -> pl.Series:
        """Null in a row that has none of them."""
        frame = pl.DataFrame([self.numbers(index) for index in parts])
        has_any = pl.any_horizontal(pl.all().is_not_null())
        return frame.select(pl.when(has_any).then(pl.sum_horizontal(pl.all()))).to_series()

    def sum_of(self, parts: Sequence[int], among: Iterable[int]) -> int | None:
        """The column that is the sum of these in each row."""
        total = self.total(parts)
        return next((i for i in among if i not in parts and agree(self.numbers(i), total)), None)

    def are_shares(self, parts: Sequence[int]) -> bool:
        sums = self.total(parts)
        return mostly(is_a_whole(sums.filter(sums > 0)), share=0.5)

    def is_repeated(self, index: int, within: Sequence[int]) -> bool:
        """Whether each of its figures comes again in a row that agrees in the columns `within`."""
        rows = pl.DataFrame([self.texts(i) for i in {*within, index}])
        return mostly(rows.filter((self.numbers(index) > 0).fill_null(False)).is_duplicated())

    def parts_of(self, index: int, within: Sequence[int], among: Iterable[int]) -> int | None:
        """The column whose rows add up to this one's repeated total."""
        keys = pl.DataFrame([self.texts(i) for i in {*within, index}])
        totals = self.numbers(index)
        for other in among:
            parts = self.numbers(other)
            sums = keys.with_columns(part=parts).select(pl.sum("part").over(keys.columns))["part"]
            if agree(sums, totals) and not agree(parts, totals):
                return other
        return None


def is_a_whole(sums: pl.Series) -> pl.Series:
    """Whether each is near 1 or near 100, as a sum of shares is."""
    return ((sums - 1).abs() <= TOLERANCE) | ((sums - 100).abs() <= 100 * TOLERANCE)


def agree(a: pl.Series, b: pl.Series) -> bool:
    is_near = (a - b).abs() <= (b * TOLERANCE).clip(lower_bound=1)
    return mostly(is_near.filter((b > 0).fill_null(False)))


def mostly(holds: pl.Series, share: float = MOST_ROWS) -> bool:
    """Of the rows that can tell."""
    return bool(holds.sum() > share * holds.count())
