"""Natural-origin spawners, and the exploitation rate that a catch of them gives.

Four columns travel with the offers for this:

- `share_of`: the fish that a hatchery share is of, where they may be only part of the unit.
- `unsampled`: the part of those fish that has no share in any year, and that the offer takes as wild.
- `natural_alone`: the part of a count of spawners that was given as natural-origin fish, with no share.
- `catch`: what a rate was made from, where it was.
"""

import polars as pl

from fishway_plugins.precedence import YEAR, settle

SUMS_OF_PARTS = ["members", "streams"]
IS_SHARE = pl.col("quantity") == "hatchery_share"
IS_SHARE_OF_PARTS = IS_SHARE & pl.col("basis").is_in(SUMS_OF_PARTS)


def with_both_origins(offers: pl.DataFrame, precedence: pl.DataFrame) -> pl.DataFrame:
    """Every share is then of the whole unit, and every count of all its spawners."""
    if offers.filter(IS_SHARE).is_empty():
        return offers
    spawners = settle(offers.filter(quantity="spawners"), precedence)["figures"]
    offers = _with_unsampled_fish_as_in_nearest_years(_with_shares_of_the_whole(offers, spawners))
    return _with_strays_beside_natural_counts(offers, precedence)


def _with_shares_of_the_whole(offers: pl.DataFrame, spawners: pl.DataFrame) -> pl.DataFrame:
    """A creek's strays are no larger a part of its unit than the creek is. The rest is unsampled."""
    whole = spawners.filter(pl.col("value") > 0).select(*YEAR, whole="value", lacks_strays="natural_alone")
    strays = pl.col("value") * pl.col("share_of")
    of_both_origins = pl.col("whole") + strays * pl.col("lacks_strays").fill_null(0)
    part = (pl.col("share_of") / of_both_origins).round(9).clip(upper_bound=1).fill_null(1)
    return (
        offers.join(whole, on=YEAR, how="left", maintain_order="left")
        .with_columns(
            value=pl.col("value") * part,
            unsampled=1 - part * (1 - pl.col("unsampled")),
            survey_coverage=pl.when(part < 1)
            .then(1 - part * (1 - pl.col("survey_coverage")))
            .otherwise("survey_coverage"),
        )
        .select(offers.columns)
    )


def _with_unsampled_fish_as_in_nearest_years(offers: pl.DataFrame) -> pl.DataFrame:
    """In a unit with shares of its own they are not wild. Its parts then only bound the filled share."""
    nearest = offers.filter(IS_SHARE, basis="nearest_years").select(*YEAR, nearest="value")
    both = offers.join(nearest, on=YEAR, how="left", maintain_order="left")
    is_only_a_bound = IS_SHARE_OF_PARTS & (pl.col("unsampled") > 0) & pl.col("nearest").is_not_null()
    bounded = both.filter(is_only_a_bound).with_columns(
        basis=pl.lit("nearest_years"),
        value=pl.col("nearest").clip(pl.col("value"), pl.col("value") + pl.col("unsampled")),
        survey_coverage=pl.col("survey_coverage") - pl.col("unsampled"),
        unsampled=pl.lit(0.0),
    )
    # Of two offers with one rank, the first is taken.
    return pl.concat([bounded, both.filter(~is_only_a_bound.fill_null(False))]).select(offers.columns)


def _with_strays_beside_natural_counts(offers: pl.DataFrame, precedence: pl.DataFrame) -> pl.DataFrame:
    """A count of natural-origin fish stands, whatever share is known, and hatchery fish are added to it."""
    shares = settle(offers.filter(IS_SHARE), precedence)["live"]
    both = offers.join(
        shares.select(*YEAR, share="value", share_basis="basis"), on=YEAR, how="left", maintain_order="left"
    )
    # A sum of parts and the share from those parts already agree.
    is_summed = pl.col("basis").is_in(SUMS_OF_PARTS) & (pl.col("share_basis") == pl.col("basis"))
    lacks_strays = (pl.col("natural_alone") > 0) & pl.col("share").is_not_null() & ~is_summed
    strays = pl.col("value") * pl.col("natural_alone") * pl.col("share") / (1 - pl.col("share"))
    # A share of 1 would lose the fish that were counted, so it gives way.
    contradicted = both.filter(lacks_strays, pl.col("value") > 0, share=1).select(YEAR)
    is_contradicted = IS_SHARE & pl.struct(YEAR).is_in(contradicted.to_struct().implode())
    return both.with_columns(
        value=pl.when(is_contradicted)
        .then(0.0)
        .when(lacks_strays, pl.col("share") < 1)
        .then(pl.col("value") + strays)
        .otherwise("value"),
        natural_alone=pl.when(lacks_strays).then(0.0).otherwise("natural_alone"),
    ).select(offers.columns)


def natural_spawners(figures: pl.DataFrame) -> pl.DataFrame:
    """They keep all that travels with the spawners, such as their source, coverage and any exclusion."""
    spawners = figures.filter(quantity="spawners").drop_nulls("value")
    shares = figures.filter(pl.col("value") > 0, quantity="hatchery_share")
    both = spawners.join(
        shares.select(*YEAR, share="value", share_basis="basis"), on=YEAR, how="left", maintain_order="left"
    )
    # Rounded, so that a count which was given by origin comes back whole.
    natural = (pl.col("value") * (1 - pl.col("share"))).round(6)
    return both.with_columns(
        quantity=pl.lit("natural_spawners"),
        value=pl.coalesce(natural, "value"),
        input_table=pl.lit(None, pl.String),
    )


def with_rates_by_catch(offers: pl.DataFrame, natural: pl.DataFrame) -> pl.DataFrame:
    """Such a rate was offered as if all the spawners were wild, since the share was not yet settled."""
    escaped = natural.drop_nulls("share").select(*YEAR, escaped="value")
    rate = (pl.col("catch") / (pl.col("catch") + pl.col("escaped"))).fill_nan(None)
    return (
        offers.join(escaped, on=YEAR, how="left", maintain_order="left")
        .with_columns(value=pl.coalesce(rate, "value"))
        .drop("escaped")
    )
