"""The typed rows of one table in one sheet."""

from decimal import Decimal
from functools import partial
from typing import Any

import polars as pl

from fishway.inputs.cells.grid import Complain, Sheet, told_already
from fishway.inputs.declarations import Table
from fishway.inputs.findings import Finding, Findings
from fishway.inputs.layout import captions, explaining
from fishway.inputs.layout.finding import Layout
from fishway.inputs.layout.header_faults import check_header
from fishway.inputs.layout.reshaping import reshape, select
from fishway.inputs.values import columns
from fishway.inputs.values.parsing import DTYPES, NUMERIC, Notation


def schema_of(table: Table) -> dict[str, Any]:
    own = {column.name: DTYPES[column.type] for column in table.columns}
    return {"sheet": pl.String, "row": pl.UInt32} | own | ({"title": pl.String} if table.titled else {})


def place(label: str, *within: str | None) -> str:
    """A file, and in brackets where in it: a zip's member, a sheet, a column of a wide table."""
    return f"{label} [{inner}]" if (inner := _inner(*within)) else label


def _inner(*within: str | None) -> str | None:
    return ", ".join(filter(None, within)).replace("[", "(").replace("]", ")") or None


def read_rows(
    sheet: Sheet, layout: Layout, label: str, within: list[str | None], findings: Findings
) -> pl.DataFrame:
    def tell(kind: list[Finding], message: str, part: str | None = None, **where: Any) -> None:
        kind.append(Finding(place(label, *within, part), message, **where))

    complain, warn, note = (
        partial(tell, own) for own in (findings.errors, findings.warnings, findings.readings)
    )
    table, remarks = layout.table, list[str]()
    check_header(sheet, layout, complain, warn)
    cells, footnotes = reshape(sheet, layout, complain, warn, remarks.append)
    cells = _typed(cells, sheet, layout, complain, warn)
    cells = cells.with_columns(pl.col(name) + pl.col("age") for name in layout.recipe.add_age)
    title = "\n".join(" ".join(row).strip() for row in sheet.preview[: layout.header.index])
    parts = {part: _inner(*within, part) for part in cells["part"].drop_nulls().unique()}
    where = pl.col("part").replace(parts) if parts else pl.lit(_inner(*within))
    cells = cells.with_columns(sheet=where, title=pl.lit(title))
    rows = cells.select(
        (pl.col(name) if name in cells.columns else pl.lit(None)).cast(dtype).alias(name)
        for name, dtype in schema_of(table).items()
    )
    if not table.agency:
        captions.check_captions(sheet, layout, footnotes, rows, complain, warn)
        rows = _without_clashes(rows, sheet, layout, complain)
    for line in (*explaining.reading(layout, rows), *remarks) if len(rows) or remarks else ():
        note(line)
    if layout.recipe.is_given and rows.is_empty():
        warn(f"gives no rows of {table.name}. Check its description.")
    return rows


def _typed(
    cells: pl.DataFrame, sheet: Sheet, layout: Layout, complain: Complain, warn: Complain
) -> pl.DataFrame:
    recipe, present = (
        layout.recipe,
        [column for column in layout.table.columns if column.name in layout.present],
    )
    numbers = [cells[column.name] for column in present if column.type in NUMERIC]
    if sheet.typed_as_text:
        # A workbook's true numbers say nothing of how its text was typed.
        numbers = [text.filter(text.str.strip_chars().is_in(list(sheet.typed_as_text))) for text in numbers]
    marks = columns.decimal_marks(numbers)
    for column in present:
        if layout.table.agency and column.type == "text":
            cells = cells.with_columns(columns.agency_text(cells[column.name]))
            continue
        notation = Notation(
            delimiter=sheet.delimiter,
            decimal_marks=marks,
            in_percent=captions.says_percent(sheet, layout, column),
            may_be_percent=captions.title_says_percent(sheet, layout, column),
            typed_as_text=sheet.typed_as_text,
            missing=frozenset(code.casefold() for code in recipe.missing),
            factor=recipe.multiply.get(column.name, Decimal(1)),
            offset=recipe.add.get(column.name, 0),
        )
        cells = cells.with_columns(columns.typed(cells, column, notation, complain, warn))
    return cells


def _without_clashes(rows: pl.DataFrame, sheet: Sheet, layout: Layout, complain: Complain) -> pl.DataFrame:
    """Where rows with one key disagree and an ignored column tells them apart, that is the one fault."""
    key, across = list(layout.table.key), layout.across.labels if layout.across else {}
    spare = {f"spare {i}": i for i in layout.header.spare if i not in across}
    values = pl.exclude(*key, "sheet", "row")
    clashing = rows.filter(pl.struct(key).is_duplicated())
    if not spare or clashing.is_empty() or len(key) == len(layout.table.columns):
        return rows
    clashing = clashing.filter(pl.any_horizontal((values.drop_nulls().n_unique() > 1).over(key)))
    cells = sheet.read(select(layout, spare), told_already).select("row", *spare)
    clashing = clashing.join(cells, on="row", maintain_order="left")
    apart = [
        name for name in spare if len(clashing) and not clashing.select(*key, name).is_duplicated().any()
    ]
    if not apart:
        return rows
    name = min(apart, key=lambda name: cells[name].n_unique())
    header, example = layout.header.spare[spare[name]], clashing[name][0]
    complain(
        f"has several rows for one {' and '.join(key)}, which the ignored column {header!r} tells apart. "
        f"In a description, read that column as one of those under `columns`, or choose rows with "
        f"`keep: {{{header}: {example}}}`. Single streams belong in data/stream_escapement/.",
        row=clashing["row"][0],
    )
    return rows.unique(key, keep="first", maintain_order=True)
