"""From a column of text for each column of the table, to its values."""

from dataclasses import replace
from decimal import Decimal

import polars as pl

from fishway.inputs.cells.figures import is_a_whole
from fishway.inputs.cells.grid import text_of
from fishway.inputs.checks import captions
from fishway.inputs.declarations import Column
from fishway.inputs.descriptions.layout import Layout
from fishway.inputs.findings import Place, rows_named
from fishway.inputs.spelling import MISSING_WORDS
from fishway.inputs.values import ages, columns
from fishway.inputs.values.parsing import Notation, amount

# As a percentage, so that 7.9, 7.9% and a cell in percent format all read alike.
SHARE = Column("share_pct", "number", "A share of a total.", min=0)
AGE_PARTS = ("freshwater_age", "ocean_age")


def with_age_classes(cells: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    """`age_class` is the age as written, where several classes may have one total age."""
    if not layout.table.has_life_histories:
        return cells.with_columns(age_class=pl.lit(None, pl.String))
    if layout.description.has_age_in_parts:
        # Gilbert-Rich counts the winter in the gravel among those in fresh water.
        gravel = 0 if layout.description.ages == ages.GILBERT_RICH else 1
        pairs = pl.concat_str(map(text_of, AGE_PARTS), separator=" + ")
        totals = {pair: _total_age(pair, gravel) for pair in cells.select(pairs).to_series().unique()}
        cells = cells.with_columns(age=pairs.replace(totals))
    parts = [text_of(name) for name in AGE_PARTS if name in cells.columns]
    if not parts and not layout.description.ages:
        return cells.with_columns(age_class=pl.lit(None, pl.String))
    return cells.with_columns(age_class=pl.concat_str([text_of("age"), *parts], separator=" "))


def _total_age(pair: str, gravel: int) -> str:
    """The pair itself if it is not two numbers, so that it is refused as written."""
    parts = pair.split(" + ")
    winters = [number for part in parts if (number := amount(part, Notation())) is not None]
    if all(part.casefold() in MISSING_WORDS for part in parts):
        return ""
    return f"{sum(winters) + gravel:g}" if len(winters) == 2 else pair


def typed(cells: pl.DataFrame, layout: Layout, notation: Notation, place: Place) -> pl.DataFrame:
    description, across = layout.description, layout.description.across
    for column in (column for column in layout.table.columns if column.name in layout.present):
        offset = description.add.get(column.name, 0)
        own = replace(
            notation,
            in_percent=captions.says_percent(layout, column),
            may_be_percent=captions.title_says_percent(layout, column),
            factor=description.multiply.get(column.name, Decimal(1)),
            offset=offset if isinstance(offset, int) else 0,
            ages=None if description.has_age_in_parts else description.ages,
        )
        if across and across.share_of and column.name == across.cells:
            cells = cells.with_columns(_from_shares(cells, column, own, place))
        else:
            cells = cells.with_columns(columns.typed(cells, column, own, place))
    if description.is_by_brood:
        return cells.with_columns(pl.col("return_year") + pl.col("age"))
    return cells


def _from_shares(cells: pl.DataFrame, column: Column, notation: Notation, place: Place) -> pl.Series:
    """A row's shares are scaled to make a whole, so that rounding loses no fish."""
    totals = columns.typed(cells.with_columns(pl.col("share_of").alias(column.name)), column, notation, place)
    unscaled = replace(notation, factor=Decimal(1))
    shares = columns.typed(cells.rename({column.name: SHARE.name}), SHARE, unscaled, place)
    sums = cells.with_columns(share=shares).select(pl.sum("share").over("row"))["share"]
    if rows := cells.filter((sums > 0) & ~is_a_whole(sums))["row"].unique().sort().to_list():
        place.complain(
            f"has shares that add up to neither 1 nor 100 in {rows_named(rows)}. Correct or `drop` them."
        )
    return (totals * shares / sums).fill_nan(None).alias(column.name)
