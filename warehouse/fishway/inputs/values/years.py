"""Years as tables print them: 2020, a provisional [2020], or a season such as 2019/20."""

import re

YEAR = re.compile(r"(1[89]|20)\d\d(\.0)?")
PROVISIONAL = re.compile(r"\[(.*)\]|\((.*)\)|(.*?) ?\(?(?:p|prelim\w*|provisional)\.?\)?", re.IGNORECASE)
MONTH = r"(?:[A-Za-z]{3,9}\.? )?"
SEASON = re.compile(rf"{MONTH}(\d{{4}}) ?(?:[-/\N{{EN DASH}}]|to) ?{MONTH}(\d{{4}}|\d\d)")


def without_provisional_mark(text: str) -> str:
    marked = PROVISIONAL.fullmatch(text)
    return "".join(marked.groups("")) if marked else text


def season_years(text: str) -> tuple[int, int] | None:
    """The two years that a season runs over."""
    season = SEASON.fullmatch(text)
    if season is None:
        return None
    first = int(season[1])
    return (first, first + 1) if str(first + 1).endswith(season[2]) else None


def plain_year(text: str, year_of_season: str | None) -> str:
    text = without_provisional_mark(text)
    years = season_years(text)
    if years is None:
        return text
    if year_of_season is None:
        raise ValueError("is a season of two years. In a description, say `year_of_season: first` or `last`.")
    return str(years[0] if year_of_season == "first" else years[1])


def looks_like_a_year(text: str) -> bool:
    text = without_provisional_mark(text)
    return bool(YEAR.fullmatch(text) or season_years(text))
