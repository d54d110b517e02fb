"""The one rule of precedence, and of what an exclusion leaves out.

An offer is what one source says of one quantity in one year. It has these columns, and any others
travel with its value:

- `subject`, `return_year`, `quantity`: what it is of.
- `basis`: the kind of source, which `precedence` ranks.
- `value`, which may be null.
- `exclusion_reason`: if given, the offer is excluded, and so is every offer that ranks beneath it.
- `reason`: the code of a fault. An offer with one gives way to any offer without.

Where `precedence` names a quantity in `excluded_with`, an exclusion of that quantity is a fault in
the offer too. So a year's own rates go with its spawners, and an indicator's may stand in.
"""

import polars as pl

from fishway_plugins.frames import Results

YEAR = ["subject", "return_year"]
FIGURE = [*YEAR, "quantity"]


def settle(offers: pl.DataFrame, precedence: pl.DataFrame) -> Results:
    """Three views of the offers.

    - `figures`: the offer chosen for each quantity and year. It may be left out, or have no value.
    - `live`: the figures that analyses use.
    - `set_aside`: every offer that lost or was left out, with the code of its `reason`.
    """
    ranked = offers.join(precedence, on=["quantity", "basis"], maintain_order="left")
    judged = _with_reasons(_with_choice(_with_exclusions(ranked))).select(
        *offers.columns, "is_chosen", "is_excluded"
    )
    figures = judged.filter("is_chosen").drop("is_chosen")
    return {
        "figures": figures,
        "live": figures.filter(pl.col("value").is_not_null(), pl.col("reason").is_null()),
        "set_aside": judged.filter(pl.col("reason").is_not_null()),
    }


def _with_exclusions(ranked: pl.DataFrame) -> pl.DataFrame:
    highest_exclusions = (
        ranked.drop_nulls("exclusion_reason")
        .sort("rank", maintain_order=True)
        .unique(FIGURE, keep="first", maintain_order=True)
        .select(*FIGURE, excluded_from="rank", excluded_for="exclusion_reason")
    )
    doubts = highest_exclusions.select(*YEAR, excluded_with="quantity", doubted_for="excluded_for")
    ranked = ranked.join(highest_exclusions, on=FIGURE, how="left", maintain_order="left")
    ranked = ranked.join(doubts, on=[*YEAR, "excluded_with"], how="left", maintain_order="left")

    is_excluded = (pl.col("rank") >= pl.col("excluded_from")).fill_null(False)
    return ranked.with_columns(
        is_excluded=is_excluded,
        fault=pl.when(pl.col("exclusion_reason").is_null()).then("reason"),
        exclusion_reason=pl.when(is_excluded).then("excluded_for").otherwise("doubted_for"),
    )


def _with_choice(ranked: pl.DataFrame) -> pl.DataFrame:
    has_value = pl.col("value").is_not_null()
    gives_way = pl.col("fault").is_not_null() | pl.col("doubted_for").is_not_null()
    # Where no offer has a value, the last in rank describes the year, since every exclusion reaches it.
    place = pl.when(has_value).then("rank").otherwise(-pl.col("rank"))
    in_order = ranked.sort(~has_value, has_value & gives_way, place, maintain_order=True)
    return in_order.with_columns(is_chosen=pl.struct(FIGURE).is_first_distinct())


def _with_reasons(ranked: pl.DataFrame) -> pl.DataFrame:
    has_lost = ~pl.col("is_chosen") & pl.col("value").is_not_null()
    return ranked.with_columns(
        reason=pl.when(pl.col("exclusion_reason").is_not_null())
        .then(pl.lit("excluded"))
        .when(pl.col("fault").is_not_null())
        .then("fault")
        .when(has_lost)
        .then(pl.lit("outranked"))
    )
