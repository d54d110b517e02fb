"""One list of every row of the user's own tables, by which the models account for each."""

from collections.abc import Container, Mapping

import polars as pl

from fishway.inputs.declarations import TABLES

NAMES = ("unit", "stream", "stock")
REGISTER = {
    "input_table": pl.String,
    "file": pl.String,
    "row": pl.UInt32,
    # How the models know the row. One that was merged into another has that other's.
    "source": pl.String,
    "subject": pl.String,
    **dict.fromkeys(NAMES, pl.String),
    "is_blank": pl.Boolean,
    "is_bare_exclusion": pl.Boolean,
    "exclusion_reason": pl.String,
    "adds_nothing": pl.Boolean,
}


def register_rows(
    tables: Mapping[str, pl.DataFrame], absorbed: pl.DataFrame, species: pl.DataFrame, files: Container[str]
) -> pl.DataFrame:
    """`species` are those beside counts. Each is listed as a fact about a unit or a stock."""
    listed = [_listed(name, rows) for name, rows in tables.items() if len(rows)]
    rows = pl.concat([pl.DataFrame(schema=REGISTER), *listed], how="diagonal")
    merged_rows = absorbed.join(
        rows.drop("adds_nothing"),
        left_on=["input_table", "into_file", "into_row"],
        right_on=["input_table", "file", "row"],
    )
    facts = species.select("input_table", "file", "row", "source", subject="name")
    rows = pl.concat([rows, merged_rows.drop("into_file", "into_row"), facts], how="diagonal")
    return _with_sheets(rows.with_columns(pl.col(pl.Boolean).fill_null(False)), files)


def _listed(name: str, rows: pl.DataFrame) -> pl.DataFrame:
    reason = (
        pl.when("excluded").then("exclusion_reason")
        if "excluded" in rows.columns
        else pl.lit(None, pl.String)
    )
    return rows.select(
        "file",
        "row",
        "source",
        *(column for column in NAMES if column in rows.columns),
        "is_blank",
        "is_bare_exclusion",
        input_table=pl.lit(name),
        subject=pl.col(TABLES[name].subject),
        exclusion_reason=reason,
    )


def _with_sheets(rows: pl.DataFrame, files: Container[str]) -> pl.DataFrame:
    """Parts `data/a.xlsx [Coho]` into the file and its sheet."""
    places = []
    for place in rows["file"].unique():
        if place in files:
            places.append((place, place, None))
        else:
            file, _, sheet = place.removesuffix("]").rpartition(" [")
            places.append((place, file, sheet))
    parted = pl.DataFrame(places, dict.fromkeys(["place", "file", "sheet"], pl.String), orient="row")
    return rows.rename({"file": "place"}).join(parted, on="place", maintain_order="left").drop("place")
