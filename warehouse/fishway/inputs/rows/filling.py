"""Names and years that a sheet writes once for several rows."""

import polars as pl

from fishway.inputs.cells.grid import Sheet, text_of
from fishway.inputs.descriptions.layout import Block, Layout
from fishway.inputs.findings import Place
from fishway.inputs.rows.totals import is_summary
from fishway.inputs.spelling import MISSING_WORDS


def with_merges(
    cells: pl.DataFrame, sheet: Sheet, layout: Layout, block: Block, place: Place
) -> pl.DataFrame:
    """A merged name or year holds for each of its rows. A merged count is not repeated."""
    counts = [column.name for column in layout.table.columns if column.type == "count"]
    count_positions = {*block.labels, *_positions(layout, block, counts)}
    for index in sorted({*block.positions.values(), *block.labels}):
        spans = [
            (top + 1, bottom + 1)
            for top, first, bottom, _ in sheet.merges
            if first == index and layout.header.index < top < bottom
        ]
        if index in count_positions:
            for top, bottom in spans:
                message = f"has a count merged down to row {bottom}. It is read for its first row alone."
                place.warn(message, row=top, cause="merged count")
        elif spans:
            tops = {
                row: top for top, bottom in spans for row in range(top, min(bottom, top + len(cells)) + 1)
            }
            cells = cells.with_columns(pl.col(str(index)).first().over(pl.col("row").replace(tops)))
    return cells


def filled_down(cells: pl.DataFrame, layout: Layout, block: Block) -> pl.DataFrame:
    """For `keep` and `drop` too. A row of totals neither takes a name nor gives one."""
    names = layout.description.fill_down
    is_total = is_summary(map(str, _positions(layout, block, list(names))))
    filled = {}
    for name in names:
        # R writes NA for an empty cell. In a column of figures it means unknown, which stays so.
        is_label = layout.table.column(name).type in ("name", "year", "text")
        empty = MISSING_WORDS if is_label else {""}
        for column in map(str, _positions(layout, block, [name])):
            gives = ~text_of(column).str.to_lowercase().is_in(empty) & ~is_total
            above = pl.when(gives).then(column).forward_fill().fill_null("")
            filled[column] = pl.when(is_total).then(column).otherwise(above)
    return cells.with_columns(**filled)


def _positions(layout: Layout, block: Block, names: list[str]) -> list[int]:
    return [block.positions[header] for name in names for header in layout.description.columns.get(name, ())]
