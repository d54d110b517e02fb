"""`keep` and `drop`. Numbers are compared by value, and text without regard to case or spacing."""

import polars as pl

from fishway.inputs.cells.grid import MARKERS
from fishway.inputs.descriptions.description import Wanted
from fishway.inputs.findings import Place, rows_named
from fishway.inputs.spelling import FOOTNOTE, MISSING_WORDS, SUMMARY, tidy
from fishway.inputs.values.parsing import Notation, amount, is_percentage

# A field of the description, the header that it names, and one of its values.
Rule = tuple[str, str, str]
RANGE = "its range"


def rules_of(field: str, header: str, wanted: Wanted) -> list[Rule]:
    return [(field, header, value) for value in wanted.values or [RANGE]]


class Chooser:
    """Remembers the rules that matched a cell, so that the others can be remarked on."""

    def __init__(self, notation: Notation, place: Place) -> None:
        self._notation, self._place = notation, place
        self.matched: set[Rule] = set()

    def picks(self, cells: pl.DataFrame, column: str, rule: tuple[str, str], wanted: Wanted) -> pl.Series:
        """`rule` is the field and the header."""
        texts = cells[column]
        picked, unjudged = [], []
        for cell in texts.unique():
            if wanted.values:
                values = [value for value in wanted.values if self._equals(cell, value)]
            elif (number := amount(cell, self._notation)) is not None:
                values = [RANGE] if _is_within(number, cell, wanted) else []
            else:
                values = []
                unjudged += [] if self._is_no_value(cell) else [cell]
            self.matched.update((*rule, value) for value in values)
            picked += [cell] if values else []
        if unjudged:
            rows = rows_named(cells.filter(texts.is_in(unjudged))["row"].to_list())
            self._place.warn(
                f"has cells under {rule[1]!r}, such as {min(unjudged)!r}, that are not numbers. They are "
                f"taken to lie outside the range of `{rule[0]}`: {rows}. Correct them, or `drop` them."
            )
        return texts.is_in(picked)

    def _equals(self, cell: str, value: str) -> bool:
        if _plain(cell) == _plain(value):
            return True
        number, wanted = amount(cell, self._notation), amount(value, Notation())
        if number is None or wanted is None:
            return False
        return round(number * _scale(cell, [value]), 9) == round(wanted, 9)

    def _is_no_value(self, cell: str) -> bool:
        text = _plain(cell)
        is_missing = text in MISSING_WORDS or text in self._notation.missing
        return is_missing or bool(SUMMARY.fullmatch(text) or FOOTNOTE.match(text))


def _plain(text: str) -> str:
    return tidy(text).rstrip(MARKERS).casefold()


def _is_within(number: float, cell: str, wanted: Wanted) -> bool:
    low, high = (amount(end or "", Notation()) for end in (wanted.low, wanted.high))
    number = round(number * _scale(cell, [end for end in (wanted.low, wanted.high) if end]), 9)
    return (low is None or low <= number) and (high is None or number <= high)


def _scale(cell: str, wanted: list[str]) -> int:
    """A cell of 50% equals 0.5, 50% and, as people also write it, 50."""
    in_points = any(not is_percentage(text) and abs(amount(text, Notation()) or 0) > 1 for text in wanted)
    return 100 if in_points and is_percentage(cell) else 1
