"""When two spellings are the same, and when they are one slip apart."""

import re
import unicodedata
from collections.abc import Iterable

MISSING_WORDS = frozenset(
    {"", "-", "--", "---", "\N{EN DASH}", "\N{EM DASH}", ".", "..", "?", "#n/a", "<na>", "\\n"}
    | {"na", "n/a", "n.a.", "nan", "nd", "n/d", "n.d.", "s/o", "null", "none", "missing", "no data"}
)
SUMMARY = re.compile(
    r"(grand |sub-? ?|area |unit )?totals?:?|sum|mean|average|avg\.?|median|min|max|moyenne", re.IGNORECASE
)
# Within a longer name too, as in Area 5 Total. Mean Creek is a stream.
TOTAL_OF_STREAMS = re.compile(
    r"\b((sub-?)?totals?|average|avg|mean|median)\b\W*($|\d|of\b|for\b|area|unit|escape|spawn|smolt"
    r"|all\b)|^totals?\b"
    r"|^all (streams|creeks|rivers|systems)|^sum$",
    re.IGNORECASE,
)
FOOTNOTE = re.compile(r"(?i)^([*†‡¹²³]|\(?\d\)|notes?\b|sources?\b)")
# Two words together, as a note has and a number does not.
PROSE = re.compile(r"[^\W\d_]{2}[,:.]? [^\W\d_]{2}")
WATERCOURSE = re.compile(r"(creek|river|brook|hatchery|island|islets?|cr\.?|ck\.?)$")


def tidy(text: str) -> str:
    """Without the invisible differences that typing and pasting leave."""
    visible = unicodedata.normalize("NFC", text).replace("\u200b", "").replace("\ufeff", "")
    return " ".join(visible.split())


def fold_name(name: str) -> str:
    """Names that differ only in case, spaces or the shape of an apostrophe fold to the same text."""
    return tidy(name).casefold().replace(" ", "").replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")


def words(text: str) -> list[str]:
    """Lower-case words, without accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


def fold_header(header: str) -> str:
    return "".join(words(header))


def one_slip_from(folded: str, known: Iterable[str]) -> str | None:
    """The first known text that is one typing slip, or a word such as Creek, away."""
    bare = WATERCOURSE.sub("", folded)
    for other in known:
        # Names that differ in a number, as Reach 1 and Reach 2, are meant to differ.
        if _is_one_slip(folded, other) and re.sub(r"\D", "", folded) == re.sub(r"\D", "", other):
            return other
        if other.startswith(bare) and bare == WATERCOURSE.sub("", other):
            return other
    return None


def differ_in_a_label(a: str, b: str) -> bool:
    """As Area 4 and Area 4A do, or N Fork and NW Fork. Those are meant to differ."""
    differing = set(words(a)) ^ set(words(b))
    return bool(differing) and all(re.fullmatch(r"[ns]|[ns]?[ew]|\d+[a-z]?", word) for word in differing)


def _is_one_slip(a: str, b: str) -> bool:
    if abs(len(a) - len(b)) > 1 or max(len(a), len(b)) < 4:
        return False
    start = next((i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[start:], b[start:]
    swapped = a[:2] == b[1::-1] and a[2:] == b[2:]
    return a[1:] == b[1:] or a[1:] == b or a == b[1:] or swapped
