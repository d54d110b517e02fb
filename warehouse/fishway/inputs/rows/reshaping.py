"""Brings a sheet's cells, as a description has them, to a column of text for each column of the table."""

import polars as pl

from fishway.inputs.cells.grid import Selection, Sheet, text_of
from fishway.inputs.descriptions.layout import Block, Layout
from fishway.inputs.findings import Place, rows_named
from fishway.inputs.rows import filling, leftovers
from fishway.inputs.rows.choosing import Chooser
from fishway.inputs.spelling import MISSING_WORDS


def read_cells(sheet: Sheet, layout: Layout, place: Place) -> pl.DataFrame:
    """Every column that the description reads, named by its position."""
    header = layout.header
    positions = sorted({i for block in layout.blocks for i in (*block.positions.values(), *block.labels)})
    required = (layout.position(column.name) for column in layout.table.columns if column.required)
    least_width = 1 + max((index for index in required if index is not None), default=0)
    wanted = Selection(header.index, len(header.cells), {str(i): i for i in positions}, least_width, True)
    return sheet.read(wanted, place.complain).with_columns(pl.col(pl.String).fill_null(""))


def reshape(
    cells: pl.DataFrame, sheet: Sheet, layout: Layout, block: Block, chooser: Chooser, place: Place
) -> pl.DataFrame:
    """`part` tells apart the rows that come from one row of the file."""
    cells = leftovers.without_filler(cells, layout, block, chooser)
    cells = leftovers.without_closing_notes(cells, layout, block, place)
    cells = filling.with_merges(cells, sheet, layout, block, place)
    cells = filling.filled_down(cells, layout, block)
    cells = _chosen(cells, layout, block, chooser, place)

    description = layout.description
    columns = {name: _joined(block, headers) for name, headers in description.columns.items()}
    columns |= {name: pl.lit(text) for name, text in description.constants.items()}
    if description.across is None:
        part = f"column {max(block.positions.values()) + 1}" if len(layout.blocks) > 1 else None
        return cells.select("row", part=pl.lit(part, pl.String), **columns)

    if total := description.across.share_of:
        columns["share_of"] = pl.col(str(block.positions[total]))
    all_labels = list(layout.labels.values())
    parts = []
    for index, label in block.labels.items():
        own = {description.across.headers: pl.lit(label), description.across.cells: pl.col(str(index))}
        part = label if all_labels.count(label) == 1 else f"{label}, column {index + 1}"
        parts.append(cells.select("row", part=pl.lit(part), **(columns | own)))
    return pl.concat(parts)


def _chosen(
    cells: pl.DataFrame, layout: Layout, block: Block, chooser: Chooser, place: Place
) -> pl.DataFrame:
    description = layout.description
    rules = [("drop", *rule) for rule in description.drop.items()]
    rules += [("keep", *rule) for rule in description.keep.items()]
    # Lists go first, so that a range need not judge the rows that one leaves out by name.
    for field, header, wanted in sorted(rules, key=lambda rule: not rule[2].values):
        is_picked = chooser.picks(cells, str(block.positions[header]), (field, header), wanted)
        is_unwanted = is_picked if field == "drop" else ~is_picked
        if rows := cells.filter(is_unwanted)["row"].to_list():
            place.note(f"left out by `{field}` on {header}: {rows_named(rows)}.")
        cells = cells.filter(~is_unwanted)
    return cells


def _joined(block: Block, headers: tuple[str, ...]) -> pl.Expr:
    """A name from several columns is their words in order, without those that are missing."""
    columns = [str(block.positions[header]) for header in headers]
    if len(columns) == 1:
        return pl.col(columns[0])
    parts = (pl.when(~text_of(c).str.to_lowercase().is_in(MISSING_WORDS)).then(text_of(c)) for c in columns)
    return pl.concat_str(parts, separator=" ", ignore_nulls=True)
