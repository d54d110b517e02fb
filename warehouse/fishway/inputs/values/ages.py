"""Ages as biologists write them. Total age is the years since the brood year.

European 1.2 is one winter in fresh water and two at sea. With the winter in the gravel, the fish is 4.
Gilbert-Rich 42 is the same fish: its total age, and then the year of its life in which it went to sea.
"""

import re
from collections.abc import Iterable

EUROPEAN, GILBERT_RICH = NOTATIONS = ("european", "gilbert_rich")
CODE = r"\d(?:[.,_-]|sub)\d|\d[₁-₉]|\d\(\d\)|\d\d?"
CODES = rf"(?:{CODE})(?: or (?:{CODE}))*"
# A header that is an age and nothing else: 1.2, a1.2, r4, Age 4, Age 4 Recruits.
AGE_HEADER = re.compile(
    rf"(?:(?:recruits?|returns?|run|total)[ _.-]*)?(?:(?:age[ _]?class|ages?|rec|[ar])[ _.-]*|x)?({CODES})\+?"
    r"[ _.-]*(?:recruits?|returns?|fish|y(?:ea)?rs?(?:[ -]olds?)?|\(?%\)?)?",
    re.IGNORECASE,
)
SUBSCRIPTS = str.maketrans("₁₂₃₄₅₆₇₈₉", "123456789")


def code_in(text: str) -> str | None:
    """The age in a header or cell, without the words around it."""
    found = AGE_HEADER.fullmatch(text)
    return found[1] if found else None


def total_age(text: str, notation: str | None) -> int:
    """A ValueError says why there is none."""
    code = code_in(re.sub(r"^(\d\d)\.0$", r"\1", text))
    if code is None:
        example = {EUROPEAN: "1.2", GILBERT_RICH: "42", None: "4"}[notation]
        raise ValueError(f"is not an age such as {example}. Correct it, or `drop` it in a description.")
    ages = {_total(one, notation) for one in code.split(" or ")}
    if len(ages) > 1:
        raise ValueError("holds fish of different total ages. Give each its own.")
    return ages.pop()


def _total(code: str, notation: str | None) -> int:
    first, *rest = _digits(code)
    if notation == EUROPEAN:
        # A workbook stores 2.0 as 2.
        return first + sum(rest) + 1
    if notation == GILBERT_RICH:
        if rest and not 1 <= rest[0] <= first:
            raise ValueError("is no Gilbert-Rich age, whose second number cannot be above its first.")
        return first
    return int(re.sub("[.,]0$", "", code))


def _digits(code: str) -> list[int]:
    return [int(digit) for digit in re.findall(r"\d", code.translate(SUBSCRIPTS))]


def are_total_ages(codes: Iterable[str]) -> bool:
    return all(re.fullmatch(r"(0?\d|10)([.,]0)?", code) for code in codes)


def likely_notation(codes: list[str]) -> str | None:
    """None if they are total ages, if they could be either, or if they are not all written alike."""
    if are_total_ages(codes):
        return None
    pairs = [_digits(one) for code in codes for one in code.split(" or ")]
    if any(len(pair) != 2 for pair in pairs):
        return None
    # Gilbert-Rich ages start at 2, and nearly every run has some of 4 or more.
    suit_gilbert_rich = all(1 <= pair[1] <= pair[0] and pair[0] >= 2 for pair in pairs)
    has_old_fish = max(pair[0] for pair in pairs) >= 4
    if all(re.search("[.,]", code) for code in codes):
        return None if suit_gilbert_rich and has_old_fish else EUROPEAN
    return GILBERT_RICH if suit_gilbert_rich and has_old_fish else None
