"""The further tables that a sheet of ages holds, so that it feeds both the fit and the forecasts."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from fishway.inputs.declarations import TABLES
from fishway.inputs.descriptions.description import Across, Description
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.guessing import by_headers
from fishway.inputs.descriptions.guessing_ages import age_columns
from fishway.inputs.descriptions.year_kinds import kinds_of_year
from fishway.inputs.spelling import fold_header

CARRIED = ("unit", "species", "excluded", "exclusion_reason")


def companions(guess: Guess) -> Iterator[Guess]:
    across = guess.description.across
    if guess.table.name == "spawner_recruit" and (columns := age_columns(guess)):
        yield from _ages_of_broods(guess, columns)
    elif guess.table.name == "returns_by_age" and across and across.headers == "age":
        if (spawners := spawners_beside(guess)) is not None and is_year_settled(guess):
            yield _beside(
                guess, "escapement", "return_year", {"spawners": guess.layout.header.names[spawners]}
            )
        if across.share_of and not guess.description.is_by_brood:
            yield _beside(guess, "abundance", "return_year", {"abundance": across.share_of})


def spawners_beside(guess: Guess) -> int | None:
    column = TABLES["escapement"].column("spawners")
    spellings = {fold_header(text) for text in (column.name, *column.synonyms, *column.hints)}
    header = guess.layout.header
    found = [index for index in guess.layout.spare if fold_header(header.own_text(index)) in spellings]
    return found[0] if len(found) == 1 else None


def is_year_settled(guess: Guess) -> bool:
    """Beside spawners, a plain `Year` may be the brood's as well as the run's."""
    description = guess.description
    is_of_a_run = bool(description.across and description.across.share_of)
    is_named = bool(kinds_of_year(guess.layout.header_of("return_year")))
    return guess.is_stated("return_year") or bool(description.add) or is_of_a_run or is_named


def _ages_of_broods(guess: Guess, columns: list[int]) -> Iterator[Guess]:
    description, recruits = guess.description, guess.layout.position("recruits")
    if "brood_year" in description.add or "brood_year" not in description.columns:
        return
    if recruits is None or guess.figures.sum_of(columns, among=[recruits]) is not None:
        across = Across("age", "returns")
    elif guess.figures.are_shares(columns):
        across = Across("age", "returns", share_of=description.columns["recruits"][0])
    else:
        return
    yield _beside(
        guess,
        "returns_by_age",
        "brood_year",
        {},
        across=across,
        ages=description.ages,
        add={"return_year": "age"},
        multiply={"returns": factor} if (factor := description.multiply.get("recruits")) else {},
    )


def _beside(guess: Guess, table: str, year: str, values: dict[str, str], **changes: Any) -> Guess:
    """The same rows of the sheet, read as another table."""
    own = guess.description
    columns = {name: headers for name, headers in own.columns.items() if name in CARRIED}
    columns |= {"return_year": own.columns[year]} if year in own.columns else {}
    columns |= {name: (header,) for name, header in values.items()}
    constants = {name: text for name, text in own.constants.items() if name in CARRIED}
    constants |= {"return_year": own.constants[year]} if year in own.constants else {}
    # A header with a number in it would be taken for an age.
    unused = (name for headers in own.columns.values() if headers not in columns.values() for name in headers)
    numbered = [name for name in unused if re.search(r"\d", name)]
    offset, factor = own.add.get(year), own.multiply.get("returns")
    description = Description(
        table,
        header_row=own.header_row,
        columns=columns,
        constants=constants,
        year_of_season=own.year_of_season,
        ignore=(*own.ignore, *numbered),
        keep=own.keep,
        drop=own.drop,
        fill_down=tuple(name for name in own.fill_down if name in CARRIED),
        add={"return_year": offset} if isinstance(offset, int) else {},
        multiply=dict.fromkeys(values, factor) if factor else {},
        missing=own.missing,
        add_up=own.add_up,
        gives_way=True,
    )
    companion = by_headers(guess.sheet, guess.layout.header, TABLES[table], replace(description, **changes))
    companion = replace(companion, species_origin=guess.species_origin, is_companion=True)
    return companion.assuming(f"it gives {table} too, for any unit that has none from another file")
