"""What is wrong or doubtful in a header that fits its table."""

import re
from itertools import pairwise

from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.layout import Layout
from fishway.inputs.findings import Place, listed
from fishway.inputs.species_names import bundled_species
from fishway.inputs.spelling import TOTAL_OF_STREAMS, tidy, words

AT_SEA = re.compile(
    r"\b(ocean|salt(water)?|marine|sea)[ _-]?(ages?|winters?|years?|\d)|\d[ -]?(salt|ocean)", re.IGNORECASE
)
LIKE_A_LABEL = {"year": r"(1[89]|20)\d\d", "integer": r"\D*\d"}


def check_header(guess: Guess, place: Place) -> None:
    layout, row = guess.layout, guess.layout.header.index + 1
    repeated = {name: [layout.header.names[i] for i in found] for name, found in layout.repeated.items()}
    for name, headers in (repeated | guess.clashes).items():
        remedy = "Keep one, or choose under `columns` in a description."
        if len(set(headers)) == 1:
            remedy = "Keep one, or give each a header of its own."
        place.complain(f"{' and '.join(map(repr, headers))} both name column {name}. {remedy}", row=row)

    described = {index for found in layout.found.values() for index in found}
    unread = {i: cell for i, cell in layout.spare.items() if i not in described and i not in layout.labels}
    for cell in unread.values():
        if set(words(cell)) & set(layout.table.vital_words):
            known = listed([c.name for c in layout.table.columns if c.type in ("count", "rate")])
            remedy = f"Head it as one of {known}, or `ignore` it in a description."
            place.complain(f"looks like a limit, but is not a known column. {remedy}", row=row, value=cell)
        if _is_like_a_label(cell, layout):
            message = (
                "was ignored, though it looks like the columns beside it. Head it with the number alone."
            )
            place.warn(message, row=row, value=cell)

    _check_ocean_ages(layout, place)
    _check_blocks(layout, place)
    read = described | set(layout.labels)
    if errors := [cell for index, cell in guess.sheet.errors if index in read]:
        place.assume(f"cells that show an error are read as missing: {listed(errors)}")


def _check_ocean_ages(layout: Layout, place: Place) -> None:
    description = layout.description
    if not layout.table.has_life_histories or description.ages or "age" in description.add:
        return
    headers = [layout.header_of("age"), *map(layout.header.with_caption, layout.labels)]
    if header := next(filter(AT_SEA.search, headers), None):
        remedy = "Give the years before the sea, with the one in the gravel, as in `add: {age: 2}`."
        place.complain(f"counts winters at sea, but age must be the total. {remedy}", value=header)


def _check_blocks(layout: Layout, place: Place) -> None:
    """Blocks under different words are of different things, unless a column in each says of what."""
    starts, above = layout.block_starts, layout.header.above
    captions = [" ".join(above[start:end]) for start, end in pairwise([*starts, len(above)])]
    wordings = {frozenset(word for word in words(caption) if word.isalpha()) for caption in captions}
    has_one_name = any(name in layout.table.key for name in layout.description.constants)
    species = {bundled_species().named_in(caption) for caption in captions} - {()}
    if (has_one_name and len(wordings - {frozenset()}) > 1) or len(species) > 1:
        shown = " and ".join(repr(tidy(caption)) for caption in captions)
        place.complain(f"has blocks under {shown}, which would be joined. Give each a sheet of its own.")


def _is_like_a_label(cell: str, layout: Layout) -> bool:
    """A header with a year or an age in it, in a table of years or ages across."""
    across = layout.description.across
    pattern = LIKE_A_LABEL.get(layout.table.column(across.headers).type) if across else None
    return bool(pattern and re.match(pattern, cell) and not TOTAL_OF_STREAMS.search(cell))
