"""Brings a sheet's cells, as its layout has them, to a column of text for each column of the table."""

from collections.abc import Iterable

import polars as pl

from fishway.inputs.cells.grid import Complain, Selection, Sheet
from fishway.inputs.declarations import Column
from fishway.inputs.findings import UnreadableError, listed
from fishway.inputs.layout.finding import Layout
from fishway.inputs.layout.recipes import Wanted
from fishway.inputs.layout.totals import amount, totals
from fishway.inputs.spelling import FOOTNOTE, MISSING_WORDS, SUMMARY, tidy

BLANKS = " \t\xa0\ufeff"


def select(layout: Layout, more: dict[str, int]) -> Selection:
    header = layout.header
    return Selection(header.index, len(header.cells), header.positions | more, header.least_width)


def reshape(
    sheet: Sheet, layout: Layout, complain: Complain, warn: Complain, note: Complain
) -> tuple[pl.DataFrame, list[str]]:
    """The cells, and the footnotes among them.

    `part` is the header of the column that a row came from, where one row of the file gives several.
    """
    recipe, across = layout.recipe, layout.across
    more = {f"filter {name}": layout.position_of(name) or 0 for name in (*recipe.keep, *recipe.drop)}
    more |= {f"across {index}": index for index in (across.labels if across else ())}
    selection = select(layout, more)
    cells = sheet.read(selection, complain).with_columns(pl.col(pl.String).fill_null(""))
    cells = _without_filler(cells, layout, selection)
    footnotes = [] if layout.table.agency else _footnotes(cells)
    if across:
        _refuse_further_headers(cells, layout, [f"across {index}" for index in across.labels])
    cells = _filled_down(with_merges(cells, sheet, layout, selection, warn), layout, selection)

    def leave_out(is_unwanted: pl.Expr, why: str, tell: Complain = note) -> None:
        nonlocal cells
        if rows := cells.filter(is_unwanted)["row"].unique(maintain_order=True).to_list():
            tell(f"left out {why}: row{'s' * (len(rows) > 1)} {listed(list(map(str, rows)), 5)}.")
            cells = cells.filter(~is_unwanted)

    for name, wanted in recipe.keep.items():
        leave_out(~_matches(f"filter {name}", wanted), f"by `keep` on {name}")
    for name, wanted in recipe.drop.items():
        leave_out(_matches(f"filter {name}", wanted), f"by `drop` on {name}")

    cells = cells.with_columns(**{name: pl.lit(text) for name, text in layout.constants.items()})
    if across:
        labels = {f"across {index}": label for index, label in across.labels.items()}
        kept = [name for name in cells.columns if name not in labels]
        cells = cells.unpivot(list(labels), index=kept, variable_name="part", value_name=across.cells)
        cells = cells.filter(_bare(across.cells) != "").with_columns(pl.col("part").replace_strict(labels))
        cells = cells.with_columns(pl.col("part").alias(across.headers))
    else:
        cells = cells.with_columns(part=pl.lit(None, pl.String))
    if not layout.table.agency:
        for is_unwanted, why, is_doubtful in _not_data(layout):
            leave_out(is_unwanted, why, warn if is_doubtful else note)
        for row in cells.filter(totals(layout, _keys(layout))[0])["row"].unique(maintain_order=True):
            warn(
                "is named as a total, but was kept. `drop` it in a description if it sums other rows.",
                row=row,
            )
    return cells, footnotes


def _footnotes(cells: pl.DataFrame) -> list[str]:
    texts = (column.str.strip_chars(BLANKS) for column in cells.select(pl.col(pl.String)))
    return [note for text in texts for note in text.filter(text.str.contains(FOOTNOTE.pattern))]


def _bare(name: str) -> pl.Expr:
    return pl.col(name).str.strip_chars(BLANKS)


def _is_summary(names: Iterable[str]) -> pl.Expr:
    return pl.any_horizontal(
        False, *(_bare(name).str.contains(f"(?i)^({SUMMARY.pattern})$") for name in names)
    )


def _without_filler(cells: pl.DataFrame, layout: Layout, selection: Selection) -> pl.DataFrame:
    """Drop empty rows, and the header where it comes again in files joined end to end."""
    is_empty = pl.all_horizontal(_bare(name) == "" for name in selection.positions)
    is_header = pl.all_horizontal(
        _bare(name) == layout.header.cells[index].strip() for name, index in selection.positions.items()
    )
    names = [name for name in layout.constants if layout.table.column(name).type == "name"]
    if names and len(again := cells.filter(is_header & ~is_empty)):
        raise UnreadableError(
            f"row {again['row'][0]} repeats the header, and what follows may be of another {names[-1]}. "
            "Give it a sheet or file of its own, or remove that row."
        )
    return cells.filter(~is_empty & ~is_header)


def _refuse_further_headers(cells: pl.DataFrame, layout: Layout, wide: list[str]) -> None:
    """Either would put figures under the wrong year or name."""
    header = layout.header
    repeats = (_bare(name) == header.cells[index].strip() for name, index in header.positions.items())
    if header.positions and len(again := cells.filter(*repeats)):
        raise UnreadableError(
            f"row {again['row'][0]} starts a second table with other columns. "
            "Give it a sheet or file of its own."
        )
    if len(cells) and header.positions and not any(cells.select(map(_bare, header.positions)).row(0)):
        words = cells.select(_bare(name).str.contains(r"^\p{L}{3}") for name in wide).row(0)
        if all(words):
            raise UnreadableError(
                f"row {cells['row'][0]} divides each column of row {header.index + 1} into several. "
                "Keep only the one to be read under each, such as adults, and then remove that row."
            )


def _filled_down(cells: pl.DataFrame, layout: Layout, selection: Selection) -> pl.DataFrame:
    """For `keep` and `drop` too. A row of totals neither takes a name nor gives one."""
    own = {name: index for name, index in layout.header.positions.items() if name in layout.recipe.fill_down}
    is_total = _is_summary(own)
    return cells.with_columns(
        pl.when(is_total)
        .then(name)
        .otherwise(pl.when((_bare(name) != "") & ~is_total).then(name).forward_fill().fill_null(""))
        for name, index in selection.positions.items()
        if index in own.values()
    )


def with_merges(
    cells: pl.DataFrame, sheet: Sheet, layout: Layout, selection: Selection, warn: Complain
) -> pl.DataFrame:
    """A merged name or year holds for each of its rows. A merged count is not repeated."""
    for name, index in selection.positions.items():
        spans = [
            (top + 1, bottom + 1)
            for top, first, bottom, _ in sheet.merges
            if first == index and selection.header_index < top < bottom
        ]
        column = layout.table.column(name) if name in layout.header.positions else None
        if name.startswith("across") or (column and column.type == "count"):
            for top, bottom in spans:
                warn(
                    f"has a count merged down to row {bottom}. It is read for its first row alone.",
                    row=top,
                    cause="merged count",
                )
        elif spans:
            tops = {
                row: top for top, bottom in spans for row in range(top, min(bottom, top + len(cells)) + 1)
            }
            span = pl.col("row").replace(tops)
            cells = cells.with_columns(pl.col(name).first().over(span))
    return cells


def _matches(name: str, wanted: Wanted) -> pl.Expr:
    if wanted.values:
        return _bare(name).str.to_lowercase().is_in([tidy(value).lower() for value in wanted.values])
    return amount(_bare(name)).is_between(wanted.low, wanted.high).fill_null(False)


def _keys(layout: Layout) -> list[Column]:
    from_file = layout.present - set(layout.constants)
    return [
        c for c in layout.table.columns if c.name in from_file and c.name in layout.table.key and c.filled
    ]


def _not_data(layout: Layout) -> list[tuple[pl.Expr, str, bool]]:
    """Rows of totals, of notes and with no value, and whether leaving each kind out calls for a warning."""
    table = layout.table
    from_file = [table.column(name) for name in sorted(layout.present - set(layout.constants))]
    keys = _keys(layout)
    codes = [*MISSING_WORDS, *(code.lower() for code in layout.recipe.missing)]

    def is_missing(name: str) -> pl.Expr:
        return _bare(name).str.to_lowercase().is_in(codes)

    def is_summary(kind: str) -> pl.Expr:
        return _is_summary(column.name for column in keys if column.type == kind)

    lacks_a_key = pl.any_horizontal(False, *(is_missing(column.name) for column in keys))
    values = [column.name for column in from_file if column.name not in table.key and not column.once_per]
    has_no_value = pl.all_horizontal(map(is_missing, values)) if values else lacks_a_key
    is_footnote = pl.any_horizontal(
        False, *(_bare(column.name).str.contains(FOOTNOTE.pattern) for column in keys)
    )
    is_named_total, is_borne_out = totals(layout, keys)
    rules = [
        (is_summary("year") | (is_summary("name") & (lacks_a_key | bool(layout.across))), "as totals", False),
        (is_named_total & (is_borne_out | lacks_a_key), "as totals of other rows, by their names", True),
        (is_footnote & has_no_value & (lacks_a_key | (len(keys) == 1)), "as notes", False),
    ]
    return [*rules, (has_no_value, "for having no value", False)] if layout.recipe.is_given else rules
