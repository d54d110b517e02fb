"""Proposes how a table of ages is read: their notation, their year, and what they add up to."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fishway.inputs.descriptions.description import Across
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.year_kinds import kinds_of_year
from fishway.inputs.spelling import fold_header, tidy
from fishway.inputs.values import ages

TOTAL = re.compile(r"total|(total)?(run|runsize|returns?|recruits?|abundance)")
WORDS_FOR = {ages.EUROPEAN: "European, so 1.2 is age 4", ages.GILBERT_RICH: "Gilbert-Rich, so 42 is age 4"}


def age_columns(guess: Guess) -> list[int]:
    """The spare columns that are headed by ages, if no other has a number in its header."""
    layout = guess.layout
    numbered = [index for index in layout.spare if re.search(r"\d", layout.header.own_text(index))]
    return numbered if len(numbered) > 1 and numbered == list(layout.spare_ages) else []


def ages_across(guess: Guess) -> Iterator[Guess]:
    if guess.description.across or not guess.layout.from_file or not (columns := age_columns(guess)):
        return
    table = guess.table
    if table.name == "spawner_recruit" and "recruits" in guess.missing and "spawners" not in guess.missing:
        yield _brood_table(guess, columns)
    elif "age" in table.key and "age" not in guess.layout.present:
        value = next(column.name for column in table.columns if column.required and not column.is_key(table))
        # A column for their total is passed over.
        others = {name: headers for name, headers in guess.description.columns.items() if name != value}
        assumption = f"the ages are across the columns, over {value}"
        wide = guess.assuming(assumption, across=Across("age", value), columns=others)
        yield by_brood_year(replace(wide, clashes={n: c for n, c in wide.clashes.items() if n != value}))


def _brood_table(guess: Guess, columns: list[int]) -> Guess:
    """Where no column gives the total, the build adds the ages up."""
    layout = guess.layout
    total = guess.figures.sum_of(columns, among=layout.spare)
    if total is not None and not guess.figures.are_shares(columns):
        return guess.reading(total, "recruits", ", since it is the sum of the ages")
    # It may hold ages that the table does not list, or be what they are shares of.
    named = [index for index in headed_as_totals(guess) if index != total]
    if len(named) == 1:
        return guess.reading(named[0], "recruits", ", though it is not the sum of the ages")
    return replace(guess, excused=("recruits",))


def headed_as_totals(guess: Guess) -> list[int]:
    layout = guess.layout
    return [index for index in layout.spare if TOTAL.fullmatch(fold_header(layout.header.own_text(index)))]


def by_brood_year(guess: Guess) -> Guess:
    """A return by age that is filed under a brood year came back as many years later as its age."""
    layout = guess.layout
    if guess.table.name != "returns_by_age" or guess.is_stated("return_year") or guess.description.add:
        return guess
    stated = layout.position("return_year")
    for index in layout.spare if stated is None else [stated]:
        if kinds_of_year(layout.header.with_caption(index)) == {"brood_year"}:
            columns = guess.description.columns | {"return_year": (layout.header.names[index],)}
            assumption = "the year is a brood's, so each age is added to it"
            return guess.assuming(assumption, columns=columns, add={"return_year": "age"})
    return guess


def with_notation(guess: Guess) -> Guess:
    description, layout = guess.description, guess.layout
    if description.ages or not guess.table.has_life_histories:
        return guess
    if description.has_age_in_parts:
        return guess.assuming("total age is the winters in fresh water and at sea, plus one")
    if description.across and description.across.headers == "age":
        codes = list(layout.labels.values())
    elif (index := layout.position("age")) is not None:
        below = guess.sheet.preview[layout.header.index + 1 :]
        codes = [code for row in below if index < len(row) and (code := ages.code_in(tidy(row[index])))]
    else:
        return guess
    notation = ages.likely_notation(codes)
    return guess.assuming(f"the ages are {WORDS_FOR[notation]}", ages=notation) if notation else guess


def with_total(guess: Guess) -> Guess:
    """Shares by age, beside the run that they are shares of."""
    across, layout = guess.description.across, guess.layout
    if not across or across.share_of or guess.table.name != "returns_by_age":
        return guess
    runs = headed_as_totals(guess)
    if not runs or not guess.figures.are_shares(list(layout.labels)):
        return guess
    runs = [index for index in runs if guess.figures.sum_of(list(layout.labels), among=[index]) is None]
    if len(runs) != 1:
        return guess
    run = layout.header.names[runs[0]]
    return guess.assuming(f"each age is a share of {run!r}", across=replace(across, share_of=run))
