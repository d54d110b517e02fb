"""Readings that the numbers beside them speak against."""

import re

import polars as pl

from fishway.inputs.cells.figures import is_a_whole, mostly
from fishway.inputs.descriptions.companions import is_year_settled, spawners_beside
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.guessing_ages import headed_as_totals
from fishway.inputs.descriptions.writing import written
from fishway.inputs.findings import Place, rows_named
from fishway.inputs.spelling import fold_header
from fishway.inputs.values.ages import AGE_HEADER

A_TOTAL = r"(?i)^((grand |sub-? ?)?totals?|sum|all( \w+)?|both( sexes)?|combined):?$"


def check_numbers(guess: Guess, parts: pl.DataFrame, place: Place) -> None:
    """`parts` are the rows before any were added together."""
    for column in guess.table.columns:
        if column.type == "count" and column.name in guess.layout.from_file:
            _check_shares(guess, parts, column.name, place)
            _check_repeated_total(guess, parts, column.name, place)
            _check_one_age(guess, column.name, place)
            _check_fractions(parts, column.name, place)
    _check_brood_table(guess, place)
    _check_ages_against_run(guess, place)
    if guess.description.add_up:
        _check_added_totals(guess, parts, place)


def _check_fractions(parts: pl.DataFrame, name: str, place: Place) -> None:
    """A stand-in for zero is a collapse on the log scale. Only one age's part may truly be so small."""
    rows = parts.filter(pl.col(name).is_between(0, 1, closed="none"))["row"].unique().sort().to_list()
    if rows and name in ("spawners", "abundance", "recruits", "smolts"):
        first = parts.filter(pl.col(name) > 0, pl.col(name) < 1)[name][0]
        place.assume(
            f"{name} of less than one fish, such as {first:g}, are taken as counted: {rows_named(rows)}. "
            "Write 0 for none, or leave the cell empty"
        )


def _check_added_totals(guess: Guess, parts: pl.DataFrame, place: Place) -> None:
    """A total that is added to its parts doubles them."""
    added = parts.filter(pl.struct(*guess.table.key, "species_said").is_duplicated())["row"]
    for index, header in guess.layout.spare.items():
        texts = guess.figures.texts(index)
        is_total = texts.str.contains(A_TOTAL) & guess.figures.rows.is_in(added.implode())
        if is_total.any():
            name = texts.filter(is_total)[0]
            message = f"would be added to the rows that it totals. Say `drop: {written({header: name})}`."
            place.complain(message, row=guess.figures.rows.filter(is_total)[0], value=name)


def _check_ages_against_run(guess: Guess, place: Place) -> None:
    """Ages far short of the run beside them are shares or samples, and not its fish."""
    layout, across = guess.layout, guess.description.across
    if guess.table.name != "returns_by_age" or not across or across.share_of or across.headers != "age":
        return
    for index in headed_as_totals(guess):
        share = (guess.figures.total(layout.labels) / guess.figures.numbers(index)).fill_nan(None)
        if mostly(share < 0.9):
            tell = place.complain if mostly(share < 0.2) else place.warn
            usual = share.to_frame().median().item()
            tell(
                f"is far more than the ages, which make {usual:.0%} of it. If they are shares "
                "of 1 or 100, name it as `share_of` under `across`. If they are all the fish, `ignore` it.",
                value=layout.header.names[index],
            )


def _check_shares(guess: Guess, parts: pl.DataFrame, name: str, place: Place) -> None:
    across = guess.description.across
    if not across or across.headers != "age" or across.share_of:
        return
    sums = parts.group_by("row").agg(pl.col(name).sum())[name]
    sums = sums.filter(sums > 0)
    if mostly(is_a_whole(sums) | (sums < 1), share=0.5):
        place.complain(
            "adds up to 1 or to 100, as shares do, but must be fish. In a description, name the total as in "
            f"`across: {{headers: age, cells: {name}, share_of: Run}}`, or give the usual shares in "
            "data/age_proportions/.",
            column=name,
        )


def _check_repeated_total(guess: Guess, parts: pl.DataFrame, name: str, place: Place) -> None:
    """A year's total, written again in the row of each of its parts."""
    layout, table = guess.layout, guess.table
    divider = "age" if "age" in table.key else "stream" if table.name == "stream_escapement" else None
    index = layout.position(name)
    if index is None or not (divider in layout.from_file or guess.description.add_up):
        return
    key = [column for column in table.key if column != divider]
    if guess.description.is_by_brood:
        parts = parts.with_columns(pl.col("return_year") - pl.col("age"))
    groups = parts.filter(pl.col(name) > 0).group_by(*key, "species_said", "origin_said").agg(name)
    groups = groups.filter(pl.col(name).list.len() > 1)
    if not mostly(groups[name].list.n_unique() == 1):
        return

    header = layout.header.names[index]
    message = f"is the same in every row of one {' and '.join(key)}, like a total. Each must hold its part."
    within = [i for column in key if (i := layout.position(column)) is not None]
    own = guess.figures.parts_of(index, within, among=layout.spare) if within else None
    if own is not None:
        remedy = f"`columns: {written({name: layout.header.names[own]})}`"
        place.complain(
            f"{message} In a description, say {remedy}, which adds up to it.", column=name, value=header
        )
    elif groups[name].list.first().n_unique() > 1:
        is_named_so = fold_header(header) == fold_header(name)
        tell = place.warn if is_named_so or divider != "age" else place.complain
        tell(
            f"{message} Name the column of the parts under `columns` in a description.",
            column=name,
            value=header,
        )


def _check_one_age(guess: Guess, name: str, place: Place) -> None:
    layout, index = guess.layout, guess.layout.position(name)
    if index is None or "age" in guess.table.key or not layout.spare_ages:
        return
    if AGE_HEADER.fullmatch(layout.header.own_text(index)):
        total = guess.figures.sum_of([index, *layout.spare_ages], among=layout.spare)
        remedy = "" if total is None else f" {layout.header.names[total]!r} is their sum."
        message = f"is one age of several, but is read as all of them.{remedy}"
        message += " If that is meant, `ignore` the others."
        place.warn(message, column=name, value=layout.header.names[index])


def _check_brood_table(guess: Guess, place: Place) -> None:
    """Taken for a table of runs, it would date every fish too early by its age."""
    layout = guess.layout
    if guess.table.name != "returns_by_age" or not layout.labels or is_year_settled(guess):
        return
    year, spawners = layout.position("return_year"), spawners_beside(guess)
    is_titled_so = re.search(
        r"brood[ _-]?(table|year)", f"{layout.header.title} {guess.sheet.name}", re.IGNORECASE
    )
    if year is None or (spawners is None and not is_titled_so):
        return
    header = layout.header.names[year]
    stated = f"`columns: {written({'return_year': header})}`"
    remedy = f"In a description, say {stated}, and if it is the brood year, `add: {{return_year: age}}` too."
    if spawners is None:
        place.warn(f"is read as the return year, though the title speaks of broods. {remedy}", value=header)
        return
    exceeds_run = guess.figures.numbers(spawners) > 1.05 * guess.figures.total(layout.labels)
    if mostly(exceeds_run, share=0.2):
        message = "seems to be the brood year: the spawners are more than the run that they would be part of."
        place.complain(f"{message} {remedy}", row=guess.figures.rows.filter(exceeds_run)[0], value=header)
    else:
        place.warn(
            f"is read as the return year, but beside spawners it may be the brood's. {remedy}", value=header
        )
