"""Recognises a species by its name, or by DFO's code for it."""

import functools
import re
from collections.abc import Iterable, Mapping
from typing import Any

from fishway.inputs.joining.names import seed_rows
from fishway.inputs.spelling import fold_name, words

# DFO adds one of these to a species' two letters: odd or even years, lake or river type.
QUALIFIERS = "oelr"
# After a species' name, these make it the name of a place.
PLACES = "creek|cr|ck|river|r|brook|lake|bay|cove|inlet|island|point|slough|mountain|valley|hatchery"
# Where the name of a species was found, as `check` says it.
SPECIES_ORIGINS = {
    "column": "its species column",
    "description": "its description",
    "header": "the header of its counts",
    "sheet": "the sheet's name",
    "title": "the title",
    "file_name": "the file's name",
}
# The others are guesses.
STATED_ORIGINS = ("column", "description")


class SpeciesNames:
    def __init__(self, own: Iterable[Mapping[str, Any]] = ()) -> None:
        """`own` are the user's rows of the species table."""
        known = [*seed_rows("defaults/species"), *own]
        self.by_name = {fold_name(row["species"]): str(row["species"]) for row in known}
        self.by_code: dict[str, str] = {
            row["nuseds_code"].lower(): str(row["species"]) for row in known if row["nuseds_code"]
        }

    def of_code(self, code: str) -> str | None:
        """As in `CK`, `PKO` or `SEL-06-11`."""
        return self.by_code.get(code[:2].lower())

    def of_text(self, text: str) -> str | None:
        """Of a cell that is meant to give one, as in `Chinook`, `Fall Chinook salmon`, `CK` or `PKO`."""
        folded = fold_name(text)
        spellings = self.by_name | self.by_code
        if folded in spellings:
            return spellings[folded]
        mentioned = {spellings[word] for word in words(text) if word in spellings}
        if len(mentioned) == 1:
            return mentioned.pop()
        is_qualified_code = len(folded) == 3 and folded[2] in QUALIFIERS
        return self.of_code(folded) if is_qualified_code else None

    def named_in(self, text: str) -> tuple[str, ...]:
        """In a title or a file's name. Sockeye Creek is a place, and names none."""
        spaced = " ".join(words(re.sub(r"(?<=[a-z])(?=[A-Z\d])", " ", text)))
        names = self.by_name.items()
        return tuple(
            species
            for name, species in names
            if re.search(rf"\b{name}s?\b(?!( salmon)? ({PLACES})\b)", spaced)
        )


@functools.cache
def bundled_species() -> SpeciesNames:
    return SpeciesNames()
