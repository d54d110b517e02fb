"""Hatchery fish that a sheet tells of, and that its table has no place for."""

from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.guessing_origins import column_of_origins
from fishway.inputs.findings import Place
from fishway.inputs.values.origins import origin_named

# What each table's fish are taken to be, where it does not read their origin.
TAKEN_AS = {
    "escapement": "all wild",
    "stream_escapement": "all wild",
    "spawner_recruit": "spawners of both origins, and their natural-origin recruits",
    "abundance": "natural-origin",
    "returns_by_age": "natural-origin",
}


def check_origins(guess: Guess, place: Place) -> None:
    layout, table = guess.layout, guess.table
    if table.name not in TAKEN_AS or guess.is_companion or {"hatchery_share", "wild_share"} & layout.present:
        return
    unread = [
        index
        for index, header in layout.spare.items()
        if index not in layout.labels
        and origin_named(header) == "hatchery"
        and (guess.figures.numbers(index) > 0).any()
        and not set(guess.figures.texts(index)) <= {"0", "1", ""}
    ]
    if (index := column_of_origins(guess)) is not None:
        unread.append(index)
    for index in unread:
        place.warn(
            f"tells of hatchery fish, and was not read. The fish of {table.name} are taken to be "
            f"{TAKEN_AS[table.name]}. Give hatchery_share beside the spawners, and `ignore` this.",
            value=layout.spare[index],
        )
