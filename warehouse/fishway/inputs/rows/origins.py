"""Rows that are each of one origin become the columns `natural_spawners` and `hatchery_spawners`."""

import polars as pl

from fishway.inputs.cells.grid import text_of
from fishway.inputs.declarations import Table
from fishway.inputs.findings import Place
from fishway.inputs.values.origins import is_of_both_origins, origin_in_cell

ORIGIN = pl.col("origin_said")
IS_NATURAL, IS_HATCHERY = ORIGIN.eq_missing("natural"), ORIGIN.eq_missing("hatchery")
IS_OF_ONE = IS_NATURAL | IS_HATCHERY


def origins_of(cells: pl.DataFrame) -> pl.Expr:
    """`natural` or `hatchery`; null for a row of both; and otherwise the cell itself."""
    if "origin" not in cells.columns:
        return pl.lit(None, pl.String)
    texts = cells.select(text_of("origin")).to_series().unique()
    origins = {text: origin_in_cell(text) or (None if is_of_both_origins(text) else text) for text in texts}
    return text_of("origin").replace_strict(origins, default=None, return_dtype=pl.String)


def in_columns_by_origin(rows: pl.DataFrame, table: Table, place: Place) -> pl.DataFrame:
    """The rows of a year then complete each other."""
    year = [*table.key, "species_said"]
    # Alone, a row marked `mixed` or `unknown` is the year's count. Beside the others it may be a third part.
    is_unclear = ORIGIN.is_not_null() & ~IS_OF_ONE & IS_OF_ONE.any().over(year)
    for row, text in rows.filter(is_unclear).select("row", ORIGIN).unique(maintain_order=True).rows():
        place.complain(
            "is neither natural, hatchery nor total. Share its fish between the two origins, or `drop` it.",
            row=row,
            column="origin",
            value=text,
            cause="unclear origin",
        )
    rows = rows.filter(~is_unclear)
    if table.has("catch"):
        rows = _with_total_catch_parted(rows, year, place)
        rows = _with_figures_of_natural_fish(rows, year)
    return rows.with_columns(
        spawners=pl.when(~IS_OF_ONE).then("spawners"),
        natural_spawners=pl.when(IS_NATURAL).then("spawners").otherwise("natural_spawners"),
        hatchery_spawners=pl.when(IS_HATCHERY).then("spawners").otherwise("hatchery_spawners"),
    )


def _with_total_catch_parted(rows: pl.DataFrame, year: list[str], place: Place) -> pl.DataFrame:
    """A catch of both origins loses the hatchery row's, or else gives the rate at which both were fished."""

    def of_year(is_row: pl.Expr, name: str) -> pl.Expr:
        return pl.when(is_row).then(name).max().over(year)

    catch, rate = pl.col("catch"), pl.col("exploitation_rate")
    is_total = ~IS_OF_ONE & IS_OF_ONE.any().over("unit", "species_said")
    natural_catch = catch - of_year(IS_HATCHERY, "catch")
    for row in rows.filter(is_total, natural_catch < 0)["row"]:
        place.complain("is of both origins, but is less than the hatchery row's.", row=row, column="catch")

    spawners = pl.coalesce("spawners", of_year(IS_NATURAL, "spawners") + of_year(IS_HATCHERY, "spawners"))
    rate_of_both = pl.coalesce(rate, catch / (catch + spawners))
    is_parted = is_total & natural_catch.is_not_null()
    gives_a_rate = is_total & (spawners > 0)
    return rows.with_columns(
        catch=pl.when(is_parted).then(natural_catch).when(gives_a_rate).then(None).otherwise(catch),
        exploitation_rate=pl.when(is_parted).then(None).when(gives_a_rate).then(rate_of_both).otherwise(rate),
    )


def _with_figures_of_natural_fish(rows: pl.DataFrame, year: list[str]) -> pl.DataFrame:
    """The natural row's, or else the total's."""
    for names in (["catch", "exploitation_rate"], ["marine_survival"]):
        natural_has_one = (IS_NATURAL & pl.any_horizontal(pl.col(names).is_not_null())).any().over(year)
        speaks = IS_NATURAL | (~IS_OF_ONE & ~natural_has_one)
        rows = rows.with_columns(pl.when(speaks).then(name).alias(name) for name in names)
    return rows
