"""The words by which people tell natural-origin fish from hatchery fish."""

from typing import Literal

from fishway.inputs.spelling import MISSING_WORDS, words

Origin = Literal["natural", "hatchery"]

# NOS and HOS are natural-origin and hatchery-origin spawners. NOR and HOR are the same of returns.
WORDS: dict[Origin, set[str]] = {
    "natural": {"natural", "wild", "nos", "nosa", "nor", "pnos", "fracwild", "sauvage"},
    "hatchery": {"hatchery", "hos", "hor", "phos", "ecloserie"},
}
INITIALS: dict[str, Origin] = {"n": "natural", "w": "natural", "h": "hatchery"}
PERCENT_WORDS = {"percent", "percentage", "pct"}
SHARE_WORDS = {
    "share",
    "proportion",
    "prop",
    "fraction",
    "frac",
    "p",
    "phos",
    "pnos",
    "fracwild",
    *PERCENT_WORDS,
}
# These may stand beside an origin without making it something else, as `wild catch` would.
PLAIN_WORDS = {"origin", "spawner", "spawners", "escapement", "esc", "fish", "adults", "count", "total", "of"}
PLAIN_WORDS |= {"est", "estimate", "estimated"}
# A percentage of these is no share of the spawners.
OTHER_RATES = {"survival", "sar", "exploitation", "er", "harvest", "catch"}
OF_UNKNOWN_ORIGIN = {"unknown", "unk", "undetermined"}
OF_BOTH_ORIGINS = {"total", "all", "both", "combined", "sum"}


def origin_named(text: str) -> Origin | None:
    """The origin that a header or a cell names, if it says nothing more."""
    telling = set(words(text)) - SHARE_WORDS.difference(*WORDS.values()) - PLAIN_WORDS
    return next((origin for origin, known in WORDS.items() if telling and telling <= known), None)


def origin_in_cell(text: str) -> Origin | None:
    return INITIALS.get(text.strip().casefold()) or origin_named(text)


def says_share(header: str) -> bool:
    return "%" in header or bool(SHARE_WORDS & set(words(header)))


def may_be_a_share_of_one_origin(header: str) -> bool:
    """As `Hatchery contribution (%)` may, which says too much to be read."""
    found = set(words(header))
    return says_share(header) and any(found & known for known in WORDS.values()) and not found & OTHER_RATES


def may_hold_other_spawners(header: str) -> bool:
    """As `Total` or `Unknown` may, beside a count of each origin."""
    found = set(words(header))
    telling = OF_BOTH_ORIGINS | OF_UNKNOWN_ORIGIN
    return bool(found & telling) and found <= telling | PLAIN_WORDS


def is_of_both_origins(text: str) -> bool:
    return text.strip().casefold() in MISSING_WORDS or bool(OF_BOTH_ORIGINS & set(words(text)))
