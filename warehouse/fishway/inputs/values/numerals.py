"""Numbers as people write them: 1,234.5 or 1.234,5 or 1 234,5.

Only a numeral such as 1,234 or 1.234 can be read two ways. The other numerals of its file
settle which; where they do not, it is refused.
"""

import re
from collections.abc import Iterable

from fishway.inputs.findings import CellError

AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
GROUPING = "[ '\N{RIGHT SINGLE QUOTATION MARK}{0}]"
BY_DECIMAL_MARK = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:{GROUPING.format(thousands)}\d{{3}})+)(?:[{mark}]\d*)?"
        rf"|[{mark}]\d+)(?:[eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, thousands in ((".", ","), (",", "."))
}


def decimal_marks_shown(numerals: Iterable[str]) -> set[str]:
    """The decimal marks that some numeral can only be using."""
    shown: set[str] = set()
    for numeral in numerals:
        if not numeral.isdigit() and len(marks := _possible_marks(numeral.rstrip("% "))) == 1:
            shown.update(marks)
    return shown


def decimal_mark(numeral: str, shown: set[str], delimiter: str | None, *, is_count: bool) -> str:
    """The mark by which to read this numeral. A ValueError says why there is none."""
    marks = _possible_marks(numeral)
    if not marks and re.match(r"[<>≤≥~]", numeral):
        raise ValueError("is a limit or a guess, not a number. Write your best estimate, or leave it empty.")
    if not marks and re.fullmatch(r"[0-9.,]+ ?([*†‡⁰¹²³⁴-⁹a-e]+|[(\[]\w[)\]])", numeral):
        raise ValueError("is not a number: it ends in a footnote mark. Remove the mark.")
    if not marks:
        raise ValueError("is not a number. Write one, or leave the cell empty if it is unknown.")
    ambiguous = AMBIGUOUS.fullmatch(numeral)
    if not ambiguous:
        return marks[0]
    separator = ambiguous[1]
    if delimiter is None and separator == ".":
        return "."
    if len(shown) == 1:
        return next(iter(shown))
    # Semicolons hint at decimal commas. Without them, 1,234 fish and 1.234 km are plain enough.
    if not shown and delimiter != ";" and (separator == ",") == is_count:
        return "."
    whole = numeral.replace(separator, "")
    raise CellError(
        f"is ambiguous: '{separator}' may mark thousands or decimals. "
        f"Write {whole} for the one, or {numeral}0 for the other.",
        "ambiguous numeral",
    )


def to_float(numeral: str, mark: str) -> float:
    return float(re.sub(GROUPING.format("," if mark == "." else "."), "", numeral).replace(",", "."))


def _possible_marks(numeral: str) -> list[str]:
    return [mark for mark, pattern in BY_DECIMAL_MARK.items() if pattern.fullmatch(numeral)]
