"""Rows that are not data: empty ones, headers that come again, notes and totals."""

from collections.abc import Callable

import polars as pl

from fishway.inputs.cells.grid import text_of
from fishway.inputs.declarations import Column
from fishway.inputs.descriptions.layout import Block, Layout
from fishway.inputs.findings import Place, UnreadableError, rows_named
from fishway.inputs.rows.choosing import Chooser
from fishway.inputs.rows.totals import is_summary, named_totals
from fishway.inputs.spelling import FOOTNOTE, MISSING_WORDS, PROSE
from fishway.inputs.values.parsing import Notation, is_code


def footnotes(cells: pl.DataFrame) -> list[str]:
    """With any cell that is alone in one of the last rows, where a note with no mark would be."""
    texts = cells.select(text_of(name) for name in cells.columns if name != "row")
    marked = (note for text in texts for note in text.filter(text.str.contains(FOOTNOTE.pattern)))
    last_rows = ([text for text in row if text] for row in texts.tail(5).rows())
    return [*marked, *(row[0] for row in last_rows if len(row) == 1)]


def without_filler(cells: pl.DataFrame, layout: Layout, block: Block, chooser: Chooser) -> pl.DataFrame:
    """Without empty rows, or the header where it comes again."""
    header, description = layout.header, layout.description
    positions = {*block.positions.values(), *block.labels}
    shared = {found[0] for found in layout.found.values() if len(found) < len(layout.blocks)}
    cells = cells.filter(pl.any_horizontal(text_of(str(i)) != "" for i in positions - shared))

    def repeats(indices: set[int]) -> pl.Expr:
        return pl.all_horizontal(text_of(str(i)) == header.cells[i].strip() for i in indices)

    again = cells.filter(repeats(positions))
    for name, wanted in description.drop.items():
        if wanted.values:
            again = again.filter(~chooser.picks(again, str(block.positions[name]), ("drop", name), wanted))
    names = [name for name in description.constants if name in layout.table.key]
    if names and len(again):
        first = next(iter(block.positions), None)
        remedy = f", or if it is not, say `drop: {{{first}: {first}}}`" if first else ""
        raise UnreadableError(
            f"row {again['row'][0]} repeats the header, and what follows may be of another {names[-1]}. "
            f"Give it a sheet or file of its own{remedy}."
        )
    cells = cells.filter(~repeats(positions))
    keys = {block.positions[headers[0]] for headers in description.columns.values()}
    if block.labels and keys:
        _refuse_further_headers(cells, layout, keys, list(block.labels))
    return cells


def _refuse_further_headers(cells: pl.DataFrame, layout: Layout, keys: set[int], wide: list[int]) -> None:
    """Either would put figures under the wrong year or name."""
    header = layout.header
    if len(again := cells.filter(text_of(str(i)) == header.own_text(i) for i in keys)):
        raise UnreadableError(
            f"row {again['row'][0]} starts a second table with other columns. "
            "Give it a sheet or file of its own."
        )
    if cells.is_empty() or any(cells.select(text_of(str(i)) for i in keys).row(0)):
        return
    if all(cells.select(text_of(str(i)).str.contains(r"^\p{L}{3}") for i in wide).row(0)):
        raise UnreadableError(
            f"row {cells['row'][0]} divides each column of row {header.index + 1} into several. "
            "Keep only the one to be read under each, such as adults, and then remove that row."
        )


def without_closing_notes(cells: pl.DataFrame, layout: Layout, block: Block, place: Place) -> pl.DataFrame:
    """A note is a few words alone in a row below the data. In the only key's column, they are a name."""
    columns = sorted({str(i) for i in (*block.positions.values(), *block.labels)})
    keys = _keys(layout)
    only_key = layout.position(keys[0].name) if len(keys) == 1 and keys[0].type != "year" else None
    is_alone = pl.sum_horizontal(text_of(name) != "" for name in columns) == 1
    has_words = (pl.col(name).str.contains(PROSE.pattern) for name in columns if name != str(only_key))
    is_note = is_alone & pl.any_horizontal(False, *has_words)
    is_closing = (~is_note).cum_sum(reverse=True) == 0
    if rows := cells.filter(is_closing)["row"].to_list():
        place.note(f"left out as notes: {rows_named(rows)}.")
    return cells.filter(~is_closing)


def without_totals_and_notes(
    cells: pl.DataFrame, layout: Layout, notation: Notation, place: Place
) -> pl.DataFrame:
    """`cells` has the table's columns. It gains `is_empty`, for a row with none of the table's values."""
    table, keys = layout.table, _keys(layout)

    def is_missing(name: str) -> pl.Expr:
        codes = [text for text in cells[name].unique() if is_code(text, notation)] if notation.missing else []
        return text_of(name).str.to_lowercase().is_in(MISSING_WORDS) | pl.col(name).is_in(codes)

    def is_summary_in(kind: str) -> pl.Expr:
        return is_summary(column.name for column in keys if column.type == kind)

    lacks_a_key = pl.any_horizontal(False, *(is_missing(column.name) for column in keys))
    own = (column for column in table.columns if column.name in layout.from_file)
    values = [column.name for column in own if not column.is_key(table) and not column.once_per]
    has_no_value = pl.all_horizontal(map(is_missing, values)) if values else lacks_a_key
    is_footnote = pl.any_horizontal(False, *(text_of(c.name).str.contains(FOOTNOTE.pattern) for c in keys))
    is_wide = bool(layout.labels)
    is_named_total, is_borne_out = named_totals(layout, keys, notation)

    rules: list[tuple[pl.Expr, str, Callable[[str], None]]] = [
        (is_summary_in("year") | (is_summary_in("name") & (lacks_a_key | is_wide)), "as totals", place.note),
        (
            is_named_total & (is_borne_out | lacks_a_key),
            "as totals of other rows, by their names",
            place.warn,
        ),
        (is_footnote & has_no_value & (lacks_a_key | (len(keys) == 1)), "as notes", place.note),
    ]
    for is_unwanted, why, tell in rules:
        if rows := cells.filter(is_unwanted)["row"].unique().sort().to_list():
            tell(f"left out {why}: {rows_named(rows)}.")
            cells = cells.filter(~is_unwanted)
    for row in cells.filter(is_named_total)["row"].unique(maintain_order=True):
        place.warn(
            "is named as a total, but was kept. `drop` it in a description if it sums other rows.", row=row
        )
    return cells.with_columns(is_empty=has_no_value, lacks_a_key=lacks_a_key)


def _keys(layout: Layout) -> list[Column]:
    table = layout.table
    return [c for c in table.columns if c.name in layout.from_file and c.is_key(table) and c.filled]
