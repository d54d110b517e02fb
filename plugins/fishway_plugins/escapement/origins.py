"""Natural-origin spawners, and the exploitation rate that a catch of them gives.

Two columns travel with the offers for this. `share_of` is the fish that a hatchery share is of, where
they may be only part of the unit. `catch` is what a rate was made from, where it was.
"""

import polars as pl

from fishway_plugins.precedence import YEAR, settle


def with_shares_of_the_whole(offers: pl.DataFrame, precedence: pl.DataFrame) -> pl.DataFrame:
    """A creek's strays are no larger a part of its unit than the creek is. The rest of the unit is wild."""
    if offers["share_of"].is_null().all():
        return offers
    spawners = settle(offers.filter(quantity="spawners"), precedence)["figures"]
    whole = spawners.filter(pl.col("value") > 0).select(*YEAR, whole="value")
    part = (pl.col("share_of") / pl.col("whole")).round(9).clip(upper_bound=1).fill_null(1)
    return (
        offers.join(whole, on=YEAR, how="left", maintain_order="left")
        .with_columns(value=pl.col("value") * part)
        .drop("whole")
    )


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
