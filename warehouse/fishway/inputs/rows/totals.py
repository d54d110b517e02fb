"""Rows that are named as a total or a mean of the rows beside them."""

from collections.abc import Iterable

import polars as pl

from fishway.inputs.cells.grid import text_of
from fishway.inputs.declarations import Column
from fishway.inputs.descriptions.layout import Layout
from fishway.inputs.spelling import SUMMARY, TOTAL_OF_STREAMS
from fishway.inputs.values.columns import amounts
from fishway.inputs.values.parsing import Notation

TOLERANCE = 0.05
# No stream's name starts so. One with a watercourse in it may be that stream's own total.
PLAINLY_A_TOTAL = rf"(?i)^\W*({SUMMARY.pattern})\W*$|^\W*((grand |sub-?)?totals?|all)\b"
A_WATERCOURSE = r"(?i)\b(river|creek|brook|fork|tributar\w+|r|cr|ck)\b"


def is_summary(columns: Iterable[str]) -> pl.Expr:
    """Whether any of them holds only a word such as Total or Mean."""
    return pl.any_horizontal(False, *(text_of(c).str.contains(f"(?i)^({SUMMARY.pattern})$") for c in columns))


def named_totals(layout: Layout, keys: list[Column], notation: Notation) -> tuple[pl.Expr, pl.Expr]:
    """Whether a stream is named as a total, and whether the rows beside it bear that out."""
    # A unit or stock may really be named Total, and so may a monitored stream outside a wide table.
    names = [c.name for c in keys if c.names == "stream" or (c.name == "stream" and layout.labels)]

    def has(pattern: str) -> pl.Expr:
        return pl.any_horizontal(False, *(text_of(name).str.contains(pattern) for name in names))

    is_named_so = has(f"(?i){TOTAL_OF_STREAMS.pattern}")
    table = layout.table
    values = (c.name for c in table.columns if (c.required or c.stands_for) and not c.is_key(table))
    value = next((name for name in values if name in layout.present), None)
    if not names or value is None or layout.labels:
        return is_named_so, (~is_named_so).any()

    beside = [text_of(column.name) for column in keys if column.name not in names] or [pl.lit("")]
    number = pl.col(value).map_batches(lambda text: amounts(text, notation), pl.Float64, is_elementwise=True)
    ratio = number / pl.when(~is_named_so).then(number).sum().over(beside)
    is_plain_total = has(PLAINLY_A_TOTAL) & (~is_named_so).any().over(beside)
    adds_up = (ratio <= 1 + TOLERANCE) & (~has(A_WATERCOURSE) | (ratio >= 1 - TOLERANCE))
    return is_named_so, is_plain_total | adds_up.fill_null(True)
