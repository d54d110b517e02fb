"""Result frames have their columns even when they have no rows, because SQL needs them."""

import zlib
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

Array = NDArray[Any]
Schema = dict[str, Any]
Results = dict[str, pl.DataFrame]


def columns(text: str = "", whole: str = "", real: str = "", flag: str = "") -> Schema:
    """A schema, from the space-separated names of its columns of each type."""
    kinds = {pl.String: text, pl.Int32: whole, pl.Float64: real, pl.Boolean: flag}
    return {name: dtype for dtype, names in kinds.items() for name in names.split()}


def from_rows(rows: Iterable[Mapping[str, Any]], schema: Schema) -> pl.DataFrame:
    """Columns that a row lacks are null."""
    listed = [{k: v.item() if isinstance(v, np.generic) else v for k, v in row.items()} for row in rows]
    return pl.DataFrame(listed, schema)


def from_blocks(blocks: Iterable[Mapping[str, Any]], schema: Schema) -> pl.DataFrame:
    """Each block maps columns to arrays of one length, or to single values that repeat."""
    frames = [
        pl.select(
            pl.lit(pl.Series(value) if isinstance(value, np.ndarray) else value).cast(dtype).alias(name)
            for name, dtype in schema.items()
            for value in [block.get(name)]
        )
        for block in blocks
    ]
    return pl.concat([pl.DataFrame(schema=schema), *frames])


def random_generator(seed: int, *subject: object) -> np.random.Generator:
    """A stream of its own for each subject, so that adding one leaves the others' draws alone."""
    return np.random.default_rng([seed, zlib.crc32(repr(subject).encode())])
