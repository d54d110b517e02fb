"""Rows that are each of one origin become the columns `natural_spawners` and `hatchery_spawners`."""

import polars as pl

from fishway.inputs.cells.grid import text_of
from fishway.inputs.declarations import Table
from fishway.inputs.findings import Place
from fishway.inputs.values.origins import is_of_both_origins, origin_in_cell

# Every result but the count of parents is of natural-origin fish.
OF_NATURAL_FISH = ("catch", "exploitation_rate", "marine_survival")


def origins_of(cells: pl.DataFrame) -> pl.Expr:
    """`natural` or `hatchery`; null for a row of both; and otherwise the cell itself."""
    if "origin" not in cells.columns:
        return pl.lit(None, pl.String)
    texts = cells.select(text_of("origin")).to_series().unique()
    origins = {text: origin_in_cell(text) or (None if is_of_both_origins(text) else text) for text in texts}
    return text_of("origin").replace_strict(origins, default=None, return_dtype=pl.String)


def in_columns_by_origin(rows: pl.DataFrame, table: Table, place: Place) -> pl.DataFrame:
    """The rows of a year then complete each other."""
    origin = pl.col("origin_said")
    is_natural, is_hatchery = origin.eq_missing("natural"), origin.eq_missing("hatchery")
    is_of_one = is_natural | is_hatchery

    # Alone, a row marked `mixed` or `unknown` is the year's count. Beside the others it may be a third part.
    is_unclear = origin.is_not_null() & ~is_of_one & is_of_one.any().over(*table.key, "species_said")
    for row, text in rows.filter(is_unclear).select("row", origin).unique(maintain_order=True).rows():
        place.complain(
            "is neither natural, hatchery nor total. Share its fish between the two origins, or `drop` it.",
            row=row,
            column="origin",
            value=text,
            cause="unclear origin",
        )
    speaks_for_natural = is_natural | (~is_hatchery & ~is_natural.any().over(*table.key, "species_said"))
    return rows.filter(~is_unclear).with_columns(
        *(pl.when(speaks_for_natural).then(name) for name in OF_NATURAL_FISH if table.has(name)),
        spawners=pl.when(~is_of_one).then("spawners"),
        natural_spawners=pl.when(is_natural).then("spawners").otherwise("natural_spawners"),
        hatchery_spawners=pl.when(is_hatchery).then("spawners").otherwise("hatchery_spawners"),
    )
