"""Rows of one sheet that have one key and different values."""

import polars as pl

from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.writing import written
from fishway.inputs.findings import Place


def without_clashes(guess: Guess, rows: pl.DataFrame, parts: pl.DataFrame, place: Place) -> pl.DataFrame:
    """Where an ignored column tells them apart, that is the one fault."""
    table = guess.table
    key = [*table.key, "species_said"]
    values = [column.name for column in table.columns if not column.is_key(table)]
    if not values or not parts.select(key).is_duplicated().any():
        return rows
    clashing = rows.filter(pl.any_horizontal((pl.col(values).drop_nulls().n_unique() > 1).over(key)))
    if clashing.is_empty():
        _remark_on_equal_parts(guess, parts, [*key, "age_class", "origin_said"], place)
        return rows
    header = _telling_apart(guess, clashing, key)
    if header is None:
        return rows

    remedies = ["If they are parts of one whole, say `add_up: yes` in a description."]
    if names := [n for n in table.key if table.column(n).type == "name" and n in guess.description.columns]:
        both = written({names[-1]: (*guess.description.columns[names[-1]], header)})
        remedies.append(f"If each is a {names[-1]} of its own, say `columns: {both}`.")
    remedies.append("If they are versions of one figure, choose among them with `keep`.")
    if table.name == "escapement":
        remedies.append("Single streams belong in data/stream_escapement/.")
    place.complain(
        f"has several rows for one {' and '.join(table.key)}, which the ignored column {header!r} tells "
        f"apart. {' '.join(remedies)}",
        row=clashing["row"][0],
    )
    return rows.unique(key, keep="first", maintain_order=True)


def _remark_on_equal_parts(guess: Guess, parts: pl.DataFrame, key: list[str], place: Place) -> None:
    """As the males and females of a run that was split evenly would be."""
    repeats = parts.filter(pl.struct(key).is_duplicated())
    if not guess.description.add_up and len(repeats) and (header := _telling_apart(guess, repeats, key)):
        place.assume(
            f"rows with one key and the same figures count once, though {header!r} tells them apart. "
            "If they are parts of one whole, say `add_up: yes`"
        )


def _telling_apart(guess: Guess, rows: pl.DataFrame, key: list[str]) -> str | None:
    """The header of the plainest ignored column in which the rows of each key differ."""
    layout = guess.layout
    spare = [index for index in layout.spare if index not in layout.labels]
    beside = pl.DataFrame([guess.figures.rows, *map(guess.figures.texts, spare)])
    rows = rows.join(beside, on="row")
    apart = [index for index in spare if not rows.select(*key, str(index)).is_duplicated().any()]
    return layout.spare[min(apart, key=lambda index: beside[str(index)].n_unique())] if apart else None
