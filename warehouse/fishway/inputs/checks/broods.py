"""Broods whose older fish have yet to return, or that lack an age for another reason."""

import polars as pl

from fishway.inputs.cells.figures import TOLERANCE
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.findings import Place, listed
from fishway.inputs.rows.adding import SLIGHT_SHARE
from fishway.inputs.values import ages

SERIES = ["unit", "species_said"]


def without_unfinished(guess: Guess, rows: pl.DataFrame, parts: pl.DataFrame, place: Place) -> pl.DataFrame:
    """`parts` are the rows before any were added together."""
    if guess.description.is_by_brood:
        return _without_placeholders(rows, place)
    if guess.table.name == "spawner_recruit" and "recruits" in guess.layout.from_file:
        return _without_partial_totals(guess, rows, parts, place)
    return rows


def _without_placeholders(rows: pl.DataFrame, place: Place) -> pl.DataFrame:
    """Spreadsheets fill the ages that are yet to come with zeros."""
    last_year = pl.col("return_year").filter(pl.col("returns") > 0).max().over(SERIES)
    is_to_come = (pl.col("return_year") > last_year).fill_null(False)
    if len(rows.filter(is_to_come, pl.col("returns") == 0)):
        place.assume("zeros after a unit's last year with any fish are taken for ages that are yet to return")
    return rows.filter(~is_to_come)


def _without_partial_totals(
    guess: Guess, rows: pl.DataFrame, parts: pl.DataFrame, place: Place
) -> pl.DataFrame:
    """The sum of the ages so far would pass for a poor brood."""
    by_age = _by_age(guess)
    if by_age is None:
        return rows
    if len(guess.layout.blocks) > 1:
        place.warn("has ages in several blocks, so its unfinished broods cannot be told. `drop` any.")
        return rows
    fish = pl.col("fish")
    year = pl.col("brood_year") + pl.col("age")
    is_lacking = fish.is_null() | (year > year.filter(fish > 0).max().over(SERIES))
    usual_share = fish.sum().over(*SERIES, "age") / fish.sum().over(SERIES)
    factor = float(guess.description.multiply.get("recruits", 1))
    broods = (
        # A species may be written in a unit's first row alone.
        parts.with_columns(pl.col("species_said").replace("", None).forward_fill().over("unit"))
        .join(by_age, on="row")
        .with_columns(lacking=pl.when(is_lacking).then(usual_share))
        .group_by("row")
        .agg(pl.col("recruits").first(), fish.sum(), pl.col("lacking").sum())
    )
    is_sum_so_far = (pl.col("recruits") - fish * factor).abs() <= (TOLERANCE * fish * factor).clip(
        lower_bound=2
    )
    if guess.figures.are_shares(list(guess.layout.spare_ages)):
        is_sum_so_far = fish > 0
    unfinished = broods.filter(is_sum_so_far, pl.col("lacking") > SLIGHT_SHARE)["row"]
    is_unfinished = pl.col("row").is_in(unfinished.implode()).any().over(*SERIES, "brood_year")
    if len(unfinished):
        years = rows.filter(is_unfinished)["brood_year"].drop_nulls().unique().sort()
        place.assume(
            f"recruits are left out where a brood lacks some of its ages: {listed(list(map(str, years)))}"
        )
    return rows.with_columns(pl.when(~is_unfinished).then("recruits"))


def _by_age(guess: Guess) -> pl.DataFrame | None:
    """The fish of each row and total age, from the columns beside the recruits."""
    codes = guess.layout.spare_ages
    if len(codes) < 2:
        return None
    notation = guess.description.ages or ages.likely_notation(list(codes.values()))
    try:
        totals = {index: ages.total_age(code, notation) for index, code in codes.items()}
    except ValueError:
        return None
    figures = guess.figures
    return pl.concat(
        pl.DataFrame(
            {"row": figures.rows, "fish": figures.total(i for i in totals if totals[i] == age)}
        ).with_columns(age=pl.lit(age))
        for age in set(totals.values())
    )
