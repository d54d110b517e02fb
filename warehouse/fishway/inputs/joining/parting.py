"""Parts a table's live rows from its exclusions, so that no model has to."""

import polars as pl

from fishway.inputs.declarations import EXCLUSION_COLUMNS, Table


def part(table: Table, rows: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """`rows` is from `merge_rows`. Each result is named by the dbt source that holds it.

    - `inputs`: the live rows.
    - `exclusions`: the rows that the user excluded, with any values that they have.
    - `restorations`: the keys of the rows that say `excluded` is no, which overrules a paper's exclusion.
    """
    own = [column.name for column in table.columns if column not in EXCLUSION_COLUMNS]
    if "excluded" not in rows.columns:
        return {"inputs": rows.select(*own, "source")}
    is_live = pl.col("excluded").ne_missing(True) & ~pl.col("is_bare_exclusion")
    return {
        "inputs": rows.filter(is_live).select(*own, "source"),
        "exclusions": rows.filter("excluded").select(
            *own, "source", "exclusion_reason", "is_bare_exclusion", "has_bare_exclusion"
        ),
        "restorations": rows.filter(~pl.col("excluded")).select(*table.key, "source"),
    }
