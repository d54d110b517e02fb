"""Words above a header, or in a footnote, that change what its numbers mean."""

import re

import polars as pl

from fishway.inputs.cells.grid import Sheet
from fishway.inputs.declarations import Column
from fishway.inputs.descriptions import matching
from fishway.inputs.descriptions.layout import Layout
from fishway.inputs.descriptions.year_kinds import is_another_year
from fishway.inputs.findings import Place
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


def _above_and_own(layout: Layout, column: Column) -> tuple[str, str]:
    """The cell above a column's header, and the header."""
    index = layout.position(column.name)
    return ("", "") if index is None else (layout.header.above[index], layout.header.names[index])


def says_percent(layout: Layout, column: Column) -> bool:
    if column.type != "rate" or column.name in layout.description.multiply:
        return False
    if layout.description.across and layout.description.across.cells == column.name:
        return title_says_percent(layout, column)
    above, own = _above_and_own(layout, column)
    return bool(matching.PERCENT.search(own) or PERCENT.fullmatch(above))


def title_says_percent(layout: Layout, column: Column) -> bool:
    is_open = column.type == "rate" and column.name not in layout.description.multiply
    return is_open and bool(IN_PERCENT.search(layout.header.title))


def check_captions(
    sheet: Sheet, layout: Layout, footnotes: list[str], rows: pl.DataFrame, place: Place
) -> None:
    """A description that multiplies a column, even by 1, has settled its unit."""
    for column in (column for column in layout.table.columns if column.name in layout.present):
        if column.type == "year":
            _check_kind_of_year(layout, column, place)
        elif column.type == "count" and column.name not in layout.description.multiply:
            _check_fish(layout, column, [*footnotes, sheet.name or ""], rows[column.name], place)


def _check_fish(layout: Layout, column: Column, notes: list[str], counts: pl.Series, place: Place) -> None:
    title = tidy(layout.header.title)
    above, own = _above_and_own(layout, column)
    above = title if layout.description.across else above

    def remedy(factor: int) -> str:
        return f"In a description, give `multiply: {{{column.name}: {factor}}}`, or 1 if they need no change."

    if scale := SCALE.search(" ".join([title, own, *notes, f"({above})"])):
        # The words may be about something else, unless the counts have parts of a fish.
        tell = place.complain if (counts % 1 > 0).any() and (counts < 1000).all() else place.warn
        factor = 10**6 if "million" in scale[0].lower() else 1000
        tell(f"goes with the words {scale[0]!r}, but must be fish. {remedy(factor)}", column=column.name)
    elif column.name in ("spawners", "adults") and NOT_WILD_ADULTS.fullmatch(above):
        place.warn(
            f"is read from under {above!r}. If another column is meant, name it so.", column=column.name
        )
    elif column.name == "spawners" and ONE_SEX.match(f"{above} {own}"):
        tell = place.complain if ONLY_A_SEX.fullmatch(above or own) else place.warn
        tell(f"is headed {above or own!r}, but must be both sexes. {remedy(2)}", column=column.name)


def _check_kind_of_year(layout: Layout, column: Column, place: Place) -> None:
    text = layout.header_of(column.name) or tidy(layout.header.title)
    if is_another_year(layout.table, column.name, text) and column.name not in layout.description.add:
        place.warn(
            f"{text!r} is read as {column.name}, with nothing added. Give the years between them under `add`."
        )
