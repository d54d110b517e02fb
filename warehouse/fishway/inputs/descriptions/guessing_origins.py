"""Proposes which columns tell natural-origin spawners from hatchery ones."""

from contextlib import suppress
from decimal import Decimal

import polars as pl

from fishway.inputs.cells.figures import mostly
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.matching import PERCENT
from fishway.inputs.findings import UnreadableError
from fishway.inputs.spelling import words
from fishway.inputs.values.origins import PERCENT_WORDS, Origin, origin_in_cell, origin_named, says_share
from fishway.inputs.values.parsing import is_percentage

COUNT_OF: dict[Origin, str] = {"natural": "natural_spawners", "hatchery": "hatchery_spawners"}
SHARE_OF: dict[Origin, str] = {"natural": "wild_share", "hatchery": "hatchery_share"}
LEAST_PERCENTAGE = 2


def with_origins(guess: Guess) -> Guess:
    if not guess.table.has("hatchery_share"):
        return guess
    # A sheet that was split at the wrong mark has no cells to look at. Reading it will say so.
    with suppress(UnreadableError):
        if not guess.description.across:
            guess = _with_percentages(_with_columns_by_origin(guess))
        if guess.table.has("natural_spawners"):
            guess = _with_origin_of_rows(_with_natural_count_renamed(guess))
    return guess


def column_of_origins(guess: Guess) -> int | None:
    """The spare column whose cells say of which origin each row is."""
    header = guess.layout.header
    for index in guess.layout.spare:
        first_cells = [row[index] for row in guess.sheet.preview[header.index + 1 :] if index < len(row)]
        if not any(map(origin_in_cell, first_cells)) or _chooses_one_origin(guess, header.names[index]):
            continue
        found = set(map(origin_in_cell, guess.figures.texts(index).unique()))
        if "hatchery" in found and "natural" in found:
            return index
    return None


def _chooses_one_origin(guess: Guess, header: str) -> bool:
    """The user has then said which fish make the unit."""
    given = guess.given
    if given is None:
        return False
    is_in_a_name = any(header in headers for name, headers in given.columns.items() if name != "origin")
    is_kept_alone = header in given.keep and len(given.keep[header].values) == 1
    return is_in_a_name or is_kept_alone


def _with_origin_of_rows(guess: Guess) -> Guess:
    columns = guess.description.columns
    if guess.is_stated("origin") or "origin" in guess.description.constants:
        return guess
    if "origin" in columns and _chooses_one_origin(guess, columns["origin"][0]):
        return guess.assuming(None, columns={name: own for name, own in columns.items() if name != "origin"})
    if "origin" not in columns and (index := column_of_origins(guess)) is not None:
        return guess.reading(index, "origin")
    return guess


def _with_columns_by_origin(guess: Guess) -> Guess:
    """A header such as `Wild` may be over fish or over shares, and its numbers tell which."""
    for index, header in guess.layout.spare.items():
        origin = origin_named(header)
        if origin is None:
            continue
        numbers = guess.figures.numbers(index).drop_nulls()
        numbers = numbers.filter(numbers >= 0)
        are_fractions = numbers.is_between(0, 1, closed="none").any() and mostly(numbers <= 1)
        if says_share(header) or _has_percent_signs(guess, index) or are_fractions:
            column = SHARE_OF[origin]
        elif (numbers > 1).any() or (len(numbers) and (numbers == 0).all()):
            column = COUNT_OF[origin]
        else:
            # Words, or ones and zeros, mark the rows that have a hatchery.
            continue
        if guess.table.has(column) and column not in guess.layout.present:
            guess = guess.reading(index, column)
    return guess


def _has_percent_signs(guess: Guess, index: int) -> bool:
    return any(map(is_percentage, guess.figures.texts(index).unique()))


def _with_percentages(guess: Guess) -> Guess:
    for name in SHARE_OF.values():
        index = guess.layout.position(name)
        if (
            index is None
            or name in guess.description.multiply
            or PERCENT.search(guess.layout.header_of(name))
        ):
            continue
        numbers = guess.figures.numbers(index).drop_nulls()
        if not _has_percent_signs(guess, index) and not (numbers > 100).any():
            guess = _with_scale_by_numbers(guess, name, numbers)
    return guess


def _with_scale_by_numbers(guess: Guess, name: str, numbers: pl.Series) -> Guess:
    """A header such as `pct_wild` is often over proportions, so it does not settle the matter alone."""
    is_headed_so = bool(PERCENT_WORDS & set(words(guess.layout.header_of(name))))
    has_fractions = numbers.is_between(0, 1, closed="none").any()
    # One such value is likelier a slip, and an estimated share may come out a little over 1.
    if (numbers >= LEAST_PERCENTAGE).sum() >= (1 if is_headed_so else 2):
        multiply = guess.description.multiply | {name: Decimal("0.01")}
        guess = guess.assuming(f"{name} is in percent, since it goes above 1", multiply=multiply)
        if has_fractions and not is_headed_so:
            return guess.doubting(
                f"has {name} both above and below 1, and all are read as percentages. If that is meant, "
                "put (%) in its header."
            )
    elif has_fractions and is_headed_so:
        return guess.doubting(
            f"heads {name} as a percentage, but its values look like proportions, so 0.5 is read as a half. "
            f"In a description, give `multiply: {{{name}: 0.01}}`, or 1 if that is right."
        )
    return guess


def _with_natural_count_renamed(guess: Guess) -> Guess:
    """A count of wild fish that was given as `spawners` must not have hatchery fish taken from it."""
    columns = guess.description.columns
    header = columns.get("spawners", ("",))[0]
    # To many, "natural spawners" are all that spawn in the river, whatever their origin.
    is_ambiguous = "natural" in words(header) and "origin" not in words(header)
    tells_origins = {"hatchery_spawners", *SHARE_OF.values()} & set(columns)
    if (
        origin_named(header) != "natural"
        or is_ambiguous
        or not tells_origins
        or "natural_spawners" in columns
    ):
        return guess
    others = {name: own for name, own in columns.items() if name != "spawners"}
    multiply = {
        "natural_spawners" if name == "spawners" else name: factor
        for name, factor in guess.description.multiply.items()
    }
    return guess.assuming(
        f"{header!r} is read as natural_spawners, since hatchery fish are given beside it",
        columns=others | {"natural_spawners": (header,)},
        multiply=multiply,
    )
