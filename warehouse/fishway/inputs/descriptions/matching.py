"""Which declared column each cell of a header row names."""

import re
from collections.abc import Iterable

from fishway.inputs.declarations import Column
from fishway.inputs.spelling import fold_header, one_slip_from

BRACKETED = re.compile(r"[(\[].*?[)\]]")
PERCENT = re.compile(r"%|[\s_(\[](pct|percent)\W*$", re.IGNORECASE)
# Notes that do not change a column's unit, unlike "(thousands)".
HARMLESS_NOTE = re.compile(
    r"[(\[]\s*(n|no\.?|#|count|number|fish|year|yyyy|proportion)\s*[)\]]", re.IGNORECASE
)


def match(cells: list[str], columns: Iterable[Column]) -> dict[str, list[int]]:
    """For each column found, the cells that name it best. Synonyms are equals, and may clash."""
    bare = [HARMLESS_NOTE.sub("", cell) for cell in cells]
    plain = [fold_header(cell) for cell in bare]
    by_type = {
        "rate": [fold_header(PERCENT.sub("", cell)) for cell in bare],
        "count": ["" if PERCENT.search(cell) else text for cell, text in zip(cells, plain, strict=True)],
    }
    found = {}
    for column in columns:
        folded = by_type.get(column.type, plain)
        for spellings in ([column.name], column.synonyms):
            wanted = {fold_header(spelling) for spelling in spellings}
            if indices := [i for i, cell in enumerate(folded) if cell in wanted]:
                found[column.name] = indices
                break
    return found


def misspelt(cells: Iterable[str], absent: Iterable[str]) -> dict[str, str]:
    """Those of the cells that look meant for one of the `absent` columns."""
    names = {fold_header(name): name for name in absent}
    meant = {}
    for cell in cells:
        folded = fold_header(BRACKETED.sub("", cell))
        if nearest := folded if folded in names else one_slip_from(folded, names):
            meant[cell] = names[nearest]
    return meant
