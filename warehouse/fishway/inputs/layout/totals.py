"""Rows that are named as a total or a mean of the rows beside them."""

import polars as pl

from fishway.inputs.declarations import Column
from fishway.inputs.layout.finding import Layout
from fishway.inputs.spelling import SUMMARY, TOTAL_OF_STREAMS

TOLERANCE = 0.05
# No stream's name starts so. One with a watercourse in it may be that stream's own total.
PLAINLY_A_TOTAL = rf"(?i)^\W*({SUMMARY.pattern})\W*$|^\W*((grand |sub-?)?totals?|all)\b"
A_WATERCOURSE = r"(?i)\b(river|creek|brook|fork|tributar\w+|r|cr|ck)\b"


def amount(text: pl.Expr) -> pl.Expr:
    """Near enough to compare, before a cell is parsed in earnest."""
    digits = text.str.replace_all(r"\s|,(\d{3})", "${1}").str.replace(",", ".", literal=True)
    return digits.str.extract(r"^-?\d*\.?\d+", 0).cast(pl.Float64)


def totals(layout: Layout, keys: list[Column]) -> tuple[pl.Expr, pl.Expr]:
    """Whether a row is named as a total, and whether the rows beside it bear that out."""
    # A unit or stock may really be named Total, and so may a monitored stream. A wide table more often sums.
    is_bare_grid = bool(layout.across) and not layout.recipe.is_given
    names = [
        column.name
        for column in keys
        if column.names == "stream"
        or (column.name == "stream" and layout.across)
        or (column.type == "name" and is_bare_grid)
    ]

    def has(pattern: str) -> pl.Expr:
        return pl.any_horizontal(
            False, *(pl.col(name).str.strip_chars().str.contains(pattern) for name in names)
        )

    is_named_so = has(f"(?i){TOTAL_OF_STREAMS.pattern}")
    values = (column.name for column in layout.table.columns if column.required and column not in keys)
    value = next((name for name in values if name in layout.present - set(layout.table.key)), None)
    if not names or value is None or layout.across:
        return is_named_so, (~is_named_so).any()

    beside = [pl.col(column.name).str.strip_chars() for column in keys if column.name not in names] or [
        pl.lit("")
    ]
    ratio = amount(pl.col(value)) / amount(pl.col(value)).filter(~is_named_so).sum().over(beside)
    return is_named_so, (
        (has(PLAINLY_A_TOTAL) & (~is_named_so).any().over(beside))
        | ((ratio <= 1 + TOLERANCE) & (~has(A_WATERCOURSE) | (ratio >= 1 - TOLERANCE))).fill_null(True)
    )
