"""Columns that tell of the origin of fish, and were not read."""

from fishway.inputs.cells.figures import TOLERANCE
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.guessing_origins import COUNT_OF, column_of_origins
from fishway.inputs.findings import Place
from fishway.inputs.values.origins import (
    is_of_both_origins,
    may_be_a_share_of_one_origin,
    may_hold_other_spawners,
    origin_named,
)

# What each table's fish are taken to be, where it does not read their origin.
TAKEN_AS = {
    "escapement": "all wild",
    "stream_escapement": "all wild",
    "spawner_recruit": "spawners of both origins, and their natural-origin recruits",
    "abundance": "natural-origin",
    "returns_by_age": "natural-origin",
}


def check_origins(guess: Guess, place: Place) -> None:
    if guess.table.name in TAKEN_AS and not guess.is_companion:
        _check_unread_hatchery_fish(guess, place)
        _check_unread_spawners(guess, place)


def _check_unread_spawners(guess: Guess, place: Place) -> None:
    """The two origins are taken for all the spawners, though they may be only those that were sampled."""
    layout = guess.layout
    parts = [i for name in COUNT_OF.values() if (i := layout.position(name)) is not None]
    if len(parts) < 2 or "spawners" in layout.present:
        return
    for index, header in layout.spare.items():
        if not may_hold_other_spawners(header):
            continue
        already_read = guess.figures.total(parts) * (1 + TOLERANCE) + 1 if is_of_both_origins(header) else 0
        if (guess.figures.numbers(index) > already_read).any():
            place.warn(
                "holds fish that are of neither origin, and was not read. If they spawned, name the column "
                "of all spawners as `spawners` in a description. If not, `ignore` this.",
                value=header,
            )


def _check_unread_hatchery_fish(guess: Guess, place: Place) -> None:
    layout, table = guess.layout, guess.table
    if {"hatchery_share", "wild_share"} & layout.present:
        return
    has_origins = bool({"origin", *COUNT_OF.values()} & layout.present)
    unread = [
        index
        for index, header in layout.spare.items()
        if index not in layout.labels
        and (origin_named(header) == "hatchery" or (may_be_a_share_of_one_origin(header) and not has_origins))
        and (guess.figures.numbers(index) > 0).any()
        and not set(guess.figures.texts(index)) <= {"0", "1", ""}
    ]
    if (index := column_of_origins(guess)) is not None:
        unread.append(index)
    for index in unread:
        place.warn(
            f"tells of hatchery fish, and was not read. The fish of {table.name} are taken to be "
            f"{TAKEN_AS[table.name]}. Give hatchery_share beside the spawners, or name this column so in a "
            "description. If it is no such share, `ignore` it.",
            value=layout.spare[index],
        )
