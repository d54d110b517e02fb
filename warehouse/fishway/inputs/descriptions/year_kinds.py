"""Which kind of year a header speaks of."""

import re

from fishway.inputs.declarations import Table

YEAR_KINDS = {
    "brood_year": r"\bbrood([ _.]?y(ea)?r|\W*$)",
    "return_year": r"\b(return|run)[ _.]?y(ea)?r",
    "smolt_year": r"(smolt|migration|entry)[ _.]?y(ea)?r",
}
BROOD_YEAR_MEANS = "the year in which the parents spawned, so the row's other figures must be that brood's"


def kinds_of_year(text: str) -> set[str]:
    return {kind for kind, pattern in YEAR_KINDS.items() if re.search(pattern, text, re.IGNORECASE)}


def is_another_year(table: Table, column: str, text: str) -> bool:
    """Beside spawners, a brood year and a return year are the same."""
    said = kinds_of_year(text)
    if any(own.name == "spawners" for own in table.columns) and said - {"smolt_year"}:
        return False
    return column in YEAR_KINDS and bool(said) and column not in said
