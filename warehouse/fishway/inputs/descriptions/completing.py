"""What is proposed once a table has been found, and which of the proposals are open to doubt."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fishway.inputs.descriptions import guessing_ages
from fishway.inputs.descriptions.companions import companions
from fishway.inputs.descriptions.description import Wanted
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.guessing import NAMES_ACROSS
from fishway.inputs.descriptions.matching import PERCENT, misspelt
from fishway.inputs.descriptions.year_kinds import BROOD_YEAR_MEANS, kinds_of_year
from fishway.inputs.findings import listed, rows_named
from fishway.inputs.species_names import bundled_species
from fishway.inputs.spelling import SUMMARY, TOTAL_OF_STREAMS, fold_header

NUMERAL = re.compile(r"\s*\d[\d., ]*\s*")


def completed(guess: Guess, file_name: str, *, may_add_tables: bool) -> list[Guess]:
    """The guess, and then its companions."""
    guess = _with_species(_without_totals(guess), file_name)
    guess = _with_ages(guessing_ages.by_brood_year(guess))
    guess = replace(guess, doubts=(*guess.doubts, *_doubts(guess)))
    others = companions(guess) if may_add_tables else ()
    return [guess, *map(_with_ages, others)]


def _with_ages(guess: Guess) -> Guess:
    return guessing_ages.with_total(guessing_ages.with_notation(guess))


def _with_species(guess: Guess, file_name: str) -> Guess:
    """From the nearest words that name one."""
    layout = guess.layout
    if not guess.table.species_of or "species" in layout.present:
        return guess
    counts = (column.name for column in guess.table.columns if column.type in ("count", "rate"))
    places = {
        "header": " / ".join(map(layout.header_of, counts)),
        "sheet": guess.sheet.name or "",
        "title": layout.header.title,
        "file_name": file_name,
    }
    for origin, text in places.items():
        if named := bundled_species().named_in(text):
            guess = replace(guess, species_origin=origin, species_named=named)
            if len(named) > 1:
                return guess
            return guess.assuming(None, constants=guess.description.constants | {"species": named[0]})
    return guess


def _without_totals(guess: Guess) -> Guess:
    """A unit or stock may really be named as a total, but in a bare wide table it more often is one."""
    if guess.given or not guess.description.across:
        return guess
    for name, headers in guess.description.columns.items():
        index = guess.layout.position(name)
        if name not in guess.table.key or name == "stream" or guess.table.column(name).type != "name":
            continue
        assert index is not None
        texts = guess.figures.texts(index)
        names = [text for text in texts.unique(maintain_order=True) if text and not SUMMARY.fullmatch(text)]
        totals = tuple(filter(TOTAL_OF_STREAMS.search, names))
        if totals and len(totals) < len(names):
            rows = rows_named(guess.figures.rows.filter(texts.is_in(totals)).to_list())
            guess = guess.assuming(None, drop=guess.description.drop | {headers[0]: Wanted(totals)})
            guess = guess.doubting(f"left out as totals of other rows, by their names: {rows}.")
    return guess


def _doubts(guess: Guess) -> Iterator[str]:
    layout, across = guess.layout, guess.description.across
    if not guess.given:
        for index in _unheaded(guess):
            yield f"has no header over the numbers in column {index + 1}, which were ignored. Give it one."
    if not guess.given and not across:
        absent = (column.name for column in guess.table.columns if column.name not in layout.present)
        for cell, name in misspelt(layout.spare.values(), absent).items():
            if PERCENT.search(cell) and guess.table.column(name).type == "count":
                yield f"{cell!r} was ignored: {name} must be fish. If it is a rate, give it that rate's name."
            else:
                yield f"{cell!r} is not a known column and was ignored. Did you mean {name}?"
    if across and across.headers in NAMES_ACROSS and not (guess.given and guess.given.across):
        kind, names = across.headers, listed(list(layout.labels.values()))
        yield f"has columns that are each read as a {kind}: {names}. A description can `ignore` any."
    yield from _plain_brood_year(guess)


def _plain_brood_year(guess: Guess) -> Iterator[str]:
    """A bare `year` is a return year to most people."""
    layout, index = guess.layout, guess.layout.position("brood_year")
    if (
        index is None
        or guess.is_stated("brood_year")
        or "brood_year" in kinds_of_year(layout.header_of("brood_year"))
    ):
        return
    if fold_header(cell := layout.header.own_text(index)) == "year":
        doubt = f"{cell!r} is read as brood_year: {BROOD_YEAR_MEANS}. Name it so if it is."
        if guess.table.name == "spawner_smolt":
            doubt += " Smolts filed by the year in which they left belong in data/smolt_counts/."
        yield doubt


def _unheaded(guess: Guess) -> Iterator[int]:
    """The first column is passed over: R and pandas number their rows there."""
    header = guess.layout.header
    for index, name in enumerate(header.names[1:], 1):
        below = (row[index] for row in guess.sheet.preview[header.index + 1 :] if index < len(row))
        if not name and any(map(NUMERAL.fullmatch, below)):
            yield index
