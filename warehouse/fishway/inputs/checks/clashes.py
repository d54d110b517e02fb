"""Rows of one sheet that have one key and different values."""

import polars as pl

from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.writing import written
from fishway.inputs.findings import Place


def without_clashes(guess: Guess, rows: pl.DataFrame, place: Place) -> pl.DataFrame:
    """Where an ignored column tells them apart, that is the one fault."""
    layout, table = guess.layout, guess.table
    key = [*table.key, "species_said"]
    values = [column.name for column in table.columns if not column.is_key(table)]
    spare = [index for index in layout.spare if index not in layout.labels]
    clashing = rows.filter(pl.struct(key).is_duplicated())
    if not spare or not values or clashing.is_empty():
        return rows
    clashing = clashing.filter(pl.any_horizontal((pl.col(values).drop_nulls().n_unique() > 1).over(key)))
    if clashing.is_empty():
        return rows
    beside = pl.DataFrame([guess.figures.rows, *map(guess.figures.texts, spare)])
    clashing = clashing.join(beside, on="row", maintain_order="left")
    apart = [index for index in spare if not clashing.select(*key, str(index)).is_duplicated().any()]
    if not apart:
        return rows

    header = layout.spare[min(apart, key=lambda index: beside[str(index)].n_unique())]
    mends = ["If they are parts of one whole, say `add_up: yes` in a description."]
    if names := [n for n in table.key if table.column(n).type == "name" and n in guess.description.columns]:
        both = written({names[-1]: (*guess.description.columns[names[-1]], header)})
        mends.append(f"If each is a {names[-1]} of its own, say `columns: {both}`.")
    mends.append("If they are versions of one figure, choose among them with `keep`.")
    if table.name == "escapement":
        mends.append("Single streams belong in data/stream_escapement/.")
    place.complain(
        f"has several rows for one {' and '.join(table.key)}, which the ignored column {header!r} tells "
        f"apart. {' '.join(mends)}",
        row=clashing["row"][0],
    )
    return rows.unique(key, keep="first", maintain_order=True)
