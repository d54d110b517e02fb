"""What a plugin has to say of a result: a code from the catalogue of messages, and the facts for its text."""

import json
from collections.abc import Iterable
from typing import Any

import numpy as np
import polars as pl

# The type of a column of notes. SQL makes their sentences with the `notes` macro.
NOTES = pl.List(pl.Struct({"code": pl.String, "facts": pl.String}))


class Note:
    def __init__(self, code: str, **facts: Any) -> None:
        self.code, self.facts = code, facts


def as_cell(notes: Iterable[Note]) -> list[dict[str, str]]:
    return [{"code": note.code, "facts": json.dumps(note.facts, default=np.generic.item)} for note in notes]
