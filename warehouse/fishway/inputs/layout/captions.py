"""Words above a header, or in a footnote, that change what its numbers mean."""

import re

import polars as pl

from fishway.inputs.cells.grid import Complain, Sheet
from fishway.inputs.declarations import Column
from fishway.inputs.layout.explaining import is_another_year
from fishway.inputs.layout.finding import Layout, row_above
from fishway.inputs.spelling import tidy

SCALE = re.compile(
    r"\b(in|en) (thousands|millions|milliers)|(thousands|millions) of"
    r"|\((thousands|millions)|\b1?'?000'?s\b|\(['\u2019]?000\)|[x\xd7] ?1,?000(?! ?k?m\b)"
    r"|units?\W+(thousands|millions)|(\(|\bin )1,?000 fish",
    re.IGNORECASE,
)
ONE_SEX = re.compile(r"(?!.*\bmale).*\bfemale|(?!.*female).*\bmale", re.IGNORECASE)
ONLY_A_SEX = re.compile(r"\W*(adult |effective )?(fe)?males?( spawners| only| escapement)?\W*", re.IGNORECASE)
PERCENT = re.compile(r"\W*(in )?(%|percent(age)?|pct)\W*|.*\(%\)\s*", re.IGNORECASE)
IN_PERCENT = re.compile(r"\(%\)|\bin (%|per ?cent)|\(percent", re.IGNORECASE)
NOT_WILD_ADULTS = re.compile(r"\W*(hatchery|jacks?)\W*", re.IGNORECASE)


def caption(sheet: Sheet, layout: Layout, column: Column) -> str:
    """The cell above a column's header."""
    index = layout.header.positions.get(column.name)
    return "" if index is None else row_above(sheet, layout.header.index)[index]


def says_percent(sheet: Sheet, layout: Layout, column: Column) -> bool:
    if column.type != "rate" or column.name in layout.recipe.multiply:
        return False
    if layout.across and layout.across.cells == column.name:
        return title_says_percent(sheet, layout, column)
    return layout.header.is_percent(column) or bool(PERCENT.fullmatch(caption(sheet, layout, column)))


def title_says_percent(sheet: Sheet, layout: Layout, column: Column) -> bool:
    is_open = column.type == "rate" and column.name not in layout.recipe.multiply
    return is_open and bool(IN_PERCENT.search(_title(sheet, layout)))


def _title(sheet: Sheet, layout: Layout) -> str:
    return " ".join(cell for row in sheet.preview[: layout.header.index] for cell in row)


def check_captions(
    sheet: Sheet, layout: Layout, footnotes: list[str], rows: pl.DataFrame, complain: Complain, warn: Complain
) -> None:
    """A description that multiplies a column, even by 1, has settled its unit."""
    header = layout.header
    title = _title(sheet, layout)
    for column in layout.table.columns:
        if column.type == "year" and column.name in layout.present:
            _check_kind_of_year(sheet, layout, column, warn)
        if column.type != "count" or column.name not in layout.present - set(layout.recipe.multiply):
            continue
        own = header.cells[header.positions[column.name]] if column.name in header.positions else ""
        above = title if layout.across else caption(sheet, layout, column)
        mend = f"In a description, give `multiply: {{{{{column.name}: {{}}}}}}`, or 1 if they need no change."
        if scale := SCALE.search(" ".join([title, own, *footnotes, sheet.name or "", f"({above})"])):
            # The words may be about something else, unless the counts have parts of a fish.
            counts = rows[column.name]
            tell = complain if (counts % 1 > 0).any() and (counts < 1000).all() else warn
            factor = 10**6 if "million" in scale[0].lower() else 1000
            tell(
                f"goes with the words {scale[0]!r}, but must be fish. {mend.format(factor)}",
                column=column.name,
            )
        elif layout.across and layout.across.headers == "age" and _are_shares(rows, column.name):
            complain(
                "adds up to 1 or to 100, as shares do, but must be fish. Multiply each age's share by the "
                "total, or give the usual shares in data/age_proportions/.",
                column=column.name,
            )
        elif column.name in ("spawners", "adults") and NOT_WILD_ADULTS.fullmatch(above):
            warn(f"is read from under {above!r}. If another column is meant, name it so.", column=column.name)
        elif column.name == "spawners" and ONE_SEX.match(f"{above} {own}"):
            tell = complain if ONLY_A_SEX.fullmatch(above or own) else warn
            tell(f"is headed {above or own!r}, but must be both sexes. {mend.format(2)}", column=column.name)


def _check_kind_of_year(sheet: Sheet, layout: Layout, column: Column, warn: Complain) -> None:
    index, recipe = layout.header.positions.get(column.name), layout.recipe
    own = "" if index is None else layout.header.cells[index]
    text = tidy(_title(sheet, layout) if index is None else f"{caption(sheet, layout, column)} {own}")
    if is_another_year(layout.table, column.name, text) and column.name not in (*recipe.add, *recipe.add_age):
        warn(
            f"{text!r} is read as {column.name}, with nothing added. Give the years between them under `add`."
        )


def _are_shares(rows: pl.DataFrame, name: str) -> bool:
    sums = rows.group_by("row").agg(pl.col(name).sum())[name]
    sums = sums.filter(sums > 0)
    is_share = (sums <= 1.02) | sums.is_between(98, 102)
    return bool(is_share.sum() > len(sums) / 2)
