"""Words above a header, or in a footnote, that change what its numbers mean."""

import re

import polars as pl

from fishway.inputs.declarations import Column
from fishway.inputs.formats.grid import Complain, Sheet
from fishway.inputs.layout.finding import Layout, row_above

SCALE = re.compile(
    r"\b(in|en) (thousands|millions|milliers)|(thousands|millions) of"
    r"|\((thousands|millions)|\b1?'?000'?s\b|\(['\u2019]?000\)|[x\xd7] ?1,?000(?! ?k?m\b)"
    r"|units?\W+(thousands|millions)|\b1,?000 fish",
    re.IGNORECASE,
)
ONE_SEX = re.compile(r"(?!.*\bmale).*\bfemale|(?!.*female).*\bmale", re.IGNORECASE)
ONLY_A_SEX = re.compile(r"\W*(adult |effective )?(fe)?males?( spawners| only| escapement)?\W*", re.IGNORECASE)
PERCENT = re.compile(r"\W*(in )?(%|percent(age)?|pct)\W*|.*\(%\)\s*", re.IGNORECASE)


def caption(sheet: Sheet, layout: Layout, column: Column) -> str:
    """The cell above a column's header."""
    index = layout.header.positions.get(column.name)
    return "" if index is None else row_above(sheet, layout.header.index)[index]


def says_percent(sheet: Sheet, layout: Layout, column: Column) -> bool:
    if column.type != "rate" or column.name in layout.recipe.multiply:
        return False
    return layout.header.is_percent(column) or bool(PERCENT.fullmatch(caption(sheet, layout, column)))


def check_captions(
    sheet: Sheet, layout: Layout, footnotes: list[str], rows: pl.DataFrame, complain: Complain, warn: Complain
) -> None:
    """A description that multiplies a column, even by 1, has settled its unit."""
    header = layout.header
    title = " ".join(cell for row in sheet.preview[: header.index] for cell in row)
    for column in layout.table.columns:
        if column.type != "count" or column.name not in layout.present - set(layout.recipe.multiply):
            continue
        own = header.cells[header.positions[column.name]] if column.name in header.positions else ""
        above = title if layout.across else caption(sheet, layout, column)
        mend = f"In a description, give `multiply: {{{{{column.name}: {{}}}}}}`, or 1 if they need no change."
        if scale := SCALE.search(" ".join([title, own, *footnotes])):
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
                "adds up to 1 or to 100 in every row, but must be fish. Multiply each age's share by the "
                "total, or give the usual shares in data/age_proportions/.",
                column=column.name,
            )
        elif column.name == "spawners" and ONE_SEX.match(f"{above} {own}"):
            tell = complain if ONLY_A_SEX.fullmatch(above or own) else warn
            tell(f"is headed {above or own!r}, but must be both sexes. {mend.format(2)}", column=column.name)


def _are_shares(rows: pl.DataFrame, name: str) -> bool:
    totals = rows.group_by("row").agg(pl.col(name).sum())[name]
    totals = totals.filter(totals > 0)
    return len(totals) > 0 and any((totals / whole).is_between(0.98, 1.02).all() for whole in (1, 100))
