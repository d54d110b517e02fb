"""From the rows of all a table's files to one row for each key."""

from dataclasses import dataclass

import polars as pl

from fishway.inputs.checks.consistency import check_repeats, check_rows
from fishway.inputs.declarations import EXCLUSION_COLUMNS, Table
from fishway.inputs.findings import Findings

ABSORBED = {
    "input_table": pl.String,
    "file": pl.String,
    "row": pl.UInt32,
    "into_file": pl.String,
    "into_row": pl.UInt32,
    "adds_nothing": pl.Boolean,
}


@dataclass(frozen=True)
class Merged:
    """`rows` gains `source`, and three flags that say what a row is for.

    - `is_blank`: it has none of the table's values.
    - `is_bare_exclusion`: it only excludes or restores a row from elsewhere.
    - `has_bare_exclusion`: it only excludes, or was merged with a row that only does.
    """

    rows: pl.DataFrame
    absorbed: pl.DataFrame


def merge_rows(rows: pl.DataFrame, table: Table, findings: Findings) -> Merged:
    absorbed, is_blank = pl.DataFrame(schema=ABSORBED), _is_blank(table)
    excluded = pl.col("excluded") if "excluded" in rows.columns else pl.lit(None, pl.Boolean)
    # Null and not false, so that a merged row takes it from whichever row has it.
    rows = rows.with_columns(has_bare_exclusion=pl.when(is_blank & excluded).then(True))
    if len(rows):
        has_repeats = rows.select(table.key).is_duplicated().any()
        check_repeats(rows, table, findings, has_repeats=has_repeats)
        if has_repeats:
            # A row with values speaks for its key, ahead of a bare exclusion.
            rows = rows.with_columns(is_blank=is_blank).sort("is_blank", maintain_order=True).drop("is_blank")
            absorbed = _absorbed(rows, table)
            rows = rows.group_by(table.key, maintain_order=True).agg(pl.all().drop_nulls().first())
        check_rows(rows, table, findings)
    # In the order of their keys, so that no sum depends on how the rows were filed.
    rows = rows.sort(table.key).with_columns(
        pl.col("has_bare_exclusion").fill_null(False),
        source=source_of_row(),
        is_blank=is_blank,
        is_bare_exclusion=is_blank & excluded.is_not_null(),
    )
    return Merged(rows, absorbed)


def without_giving_way(rows: pl.DataFrame, table: Table) -> pl.DataFrame:
    """Without the rows whose description `gives_way`, for a unit that has others."""
    if not rows["gives_way"].any():
        return rows
    is_firm = (
        ~pl.col("gives_way") & pl.col("excluded").is_null() if "excluded" in rows else ~pl.col("gives_way")
    )
    return rows.filter(~pl.col("gives_way") | ~is_firm.any().over(table.subject))


def source_of_row() -> pl.Expr:
    return pl.format("{}, row {}", "file", "row")


def _is_blank(table: Table) -> pl.Expr:
    """Never, in a table whose rows say something by their key alone."""
    values = [c for c in table.columns if c.name not in table.key and c not in EXCLUSION_COLUMNS]
    if not any(column.required for column in values):
        return pl.lit(False)
    return pl.all_horizontal(pl.col(column.name).is_null() for column in values)


def _absorbed(rows: pl.DataFrame, table: Table) -> pl.DataFrame:
    values = [pl.col(column.name) for column in table.columns if column.name not in table.key]
    is_first_to_give = [value.is_not_null() & (value.cum_count().over(table.key) == 1) for value in values]
    return (
        rows.with_columns(
            pl.col("file", "row").first().over(table.key).name.prefix("into_"),
            input_table=pl.lit(table.name),
            adds_nothing=~pl.any_horizontal(pl.col("is_added").fill_null(False), *is_first_to_give),
        )
        .filter(~pl.struct(table.key).is_first_distinct())
        .select(list(ABSORBED))
    )
