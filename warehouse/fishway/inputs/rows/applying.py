"""The typed rows that a description gives of one sheet."""

from dataclasses import dataclass, replace
from typing import Any

import polars as pl

from fishway.inputs.cells.grid import Sheet, text_of
from fishway.inputs.declarations import Table
from fishway.inputs.descriptions.description import Description
from fishway.inputs.descriptions.layout import Layout
from fishway.inputs.findings import Place, rows_named
from fishway.inputs.rows import leftovers, origins, reshaping, typing
from fishway.inputs.rows.adding import added_up, adds_rows
from fishway.inputs.rows.choosing import Chooser, Rule, rules_of
from fishway.inputs.values.columns import notation_of
from fishway.inputs.values.parsing import DTYPES, NUMERIC, Notation, is_code
from fishway.inputs.values.years import without_provisional_mark
from fishway_plugins.frames import columns

# What joining needs to know of each row of a user's table.
ABOUT_A_ROW = {
    "species_said": pl.String,
    "species_origin": pl.String,
    "is_added": pl.Boolean,  # It is in the sum of an earlier row with its key.
    "gives_way": pl.Boolean,
}


@dataclass(frozen=True)
class Reading:
    rows: pl.DataFrame
    parts: pl.DataFrame  # The rows before any were added together.
    footnotes: list[str]
    matched: set[Rule]
    has_empty_rows: bool


def schema_of(table: Table) -> dict[str, Any]:
    own = {column.name: DTYPES[column.type] for column in table.columns}
    if table.agency:
        return {"sheet": pl.String, "row": pl.UInt32} | own | ({"title": pl.String} if table.titled else {})
    return {"sheet": pl.String, "row": pl.UInt32} | own | ABOUT_A_ROW


def in_schema(cells: pl.DataFrame, schema: dict[str, Any]) -> pl.DataFrame:
    absent = {name: pl.lit(None, dtype) for name, dtype in schema.items() if name not in cells.columns}
    return cells.with_columns(**absent).select(pl.col(name).cast(dtype) for name, dtype in schema.items())


def rules_in(description: Description) -> list[Rule]:
    """Each part of it that is expected to match something."""
    rules = [("missing", "", code) for code in description.missing]
    rules += [("ignore", "", header) for header in description.ignore]
    for field, given in (("keep", description.keep), ("drop", description.drop)):
        rules += [rule for header, wanted in given.items() for rule in rules_of(field, header, wanted)]
    return rules


def apply_description(sheet: Sheet, layout: Layout, place: Place) -> Reading:
    description = layout.description
    raw = reshaping.read_cells(sheet, layout, place)
    filters = [raw[str(layout.found[header][0])] for header in (*description.keep, *description.drop)]
    numbers = [raw[str(i)] for name in _numeric(layout) if (i := layout.position(name)) is not None]
    chooser = Chooser(_notation(sheet, description, [*filters, *numbers] if filters else []), place)
    cells = pl.concat(reshaping.reshape(raw, sheet, layout, block, chooser, place) for block in layout.blocks)
    cells = typing.with_age_classes(cells, layout)

    notation = _notation(sheet, description, [cells[name] for name in _numeric(layout)])
    is_blank_cell = text_of(description.across.cells) == "" if description.across else pl.lit(False)
    cells = cells.with_columns(is_blank_cell=is_blank_cell)
    # A sum must know of its empty parts.
    is_a_part = pl.lit(adds_rows(layout))
    cells = leftovers.without_totals_and_notes(
        cells.filter(~is_blank_cell | is_a_part), layout, notation, place
    )
    matched = chooser.matched | _codes_met(cells, layout)
    matched |= {("ignore", "", header) for header in description.ignore if layout.header.find(header)}
    _note_provisional_years(cells, layout, place)

    is_left_out = pl.col("is_blank_cell") | (pl.col("is_empty") & (not description.keep_empty_rows))
    if empty := cells.filter(is_left_out, ~pl.col("is_blank_cell"))["row"].unique().sort().to_list():
        place.note(f"left out for having no value: {rows_named(empty)}.")
    cells = cells.with_columns(is_left_out=is_left_out)
    cells = cells.filter(~pl.col("is_left_out") | (is_a_part & ~pl.col("lacks_a_key")))

    parts = _with_places(typing.typed(cells, layout, notation, place), layout, place)
    rows = added_up(parts, layout, place) if adds_rows(layout) and len(parts) else parts
    if "origin" in layout.present and layout.table.has("natural_spawners"):
        rows = origins.in_columns_by_origin(rows, layout.table, place)
    return Reading(
        rows=in_schema(rows.filter(~pl.col("is_left_out")), schema_of(layout.table)),
        parts=parts.filter(~pl.col("is_left_out")),
        footnotes=leftovers.footnotes(raw),
        matched=matched,
        has_empty_rows=bool(parts.select((pl.col("is_empty") & ~pl.col("is_left_out")).any()).item()),
    )


def _numeric(layout: Layout) -> list[str]:
    """The point in an age such as 1.2 says nothing of the file's decimal mark."""
    columns = (column for column in layout.table.columns if column.name in layout.present)
    return [column.name for column in columns if column.type in NUMERIC and not column.has_life_history]


def _notation(sheet: Sheet, description: Description, numbers: list[pl.Series]) -> Notation:
    return replace(
        notation_of(sheet, numbers),
        missing=frozenset(code.casefold() for code in description.missing),
        year_of_season=description.year_of_season,
    )


def _codes_met(cells: pl.DataFrame, layout: Layout) -> set[Rule]:
    codes = layout.description.missing
    if not codes:
        return set()
    texts = {text for name in layout.from_file for text in cells[name].unique()}
    notations = {code: Notation(missing=frozenset([code.casefold()])) for code in codes}
    return {("missing", "", code) for code in codes if any(is_code(text, notations[code]) for text in texts)}


def _note_provisional_years(cells: pl.DataFrame, layout: Layout, place: Place) -> None:
    for column in layout.table.columns:
        if column.type == "year" and column.name in layout.from_file:
            years = cells[column.name].str.strip_chars().unique().sort()
            if marked := [year for year in years if without_provisional_mark(year) != year]:
                place.note(f"years marked as provisional, such as {marked[0]!r}, are read like the others")


def _with_places(cells: pl.DataFrame, layout: Layout, place: Place) -> pl.DataFrame:
    """With every column of the table, the part of the file that each row is from, and its species."""
    sheets = {part: place.within_file(part) for part in cells["part"].drop_nulls().unique()}
    has_species = layout.table.species_of and "species" in cells.columns
    cells = cells.with_columns(
        sheet=pl.col("part").replace(sheets).fill_null(pl.lit(place.within_file(), pl.String)),
        species_said=text_of("species") if has_species else pl.lit(None, pl.String),
        origin_said=origins.origins_of(cells),
        gives_way=pl.lit(layout.description.gives_way),
        is_excluded=pl.col("excluded").fill_null(False) if "excluded" in cells.columns else pl.lit(False),
    )
    working = columns(text="age_class origin_said", flag="is_excluded is_empty is_left_out")
    return in_schema(cells, schema_of(layout.table) | working)
