"""Result frames have their columns even when they have no rows, because SQL needs them."""

import zlib
from collections.abc import Iterable, Mapping, Sequence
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
    listed = list(rows)
    return pl.DataFrame(
        {name: [_plain(row.get(name)) for row in listed] for name in schema}, schema, strict=False
    )


def from_blocks(blocks: Iterable[Mapping[str, Any]], schema: Schema) -> pl.DataFrame:
    """Each block maps columns to arrays of one length, or to single values that repeat."""
    listed = list(blocks)
    lengths = [next((len(v) for v in block.values() if np.ndim(v)), 1) for block in listed]
    block_of_row = np.repeat(np.arange(len(listed)), lengths)

    def column(name: str, dtype: Any) -> pl.Series:
        values: list[Any] = [block.get(name) for block in listed]
        if not any(map(np.ndim, values)):
            return pl.Series(name, [_plain(v) for v in values], dtype, strict=False).gather(block_of_row)
        parts = (v if np.ndim(v) else [_plain(v)] * n for v, n in zip(values, lengths, strict=True))
        return pl.concat(pl.Series(name, part, strict=False).cast(dtype) for part in parts).rechunk()

    return pl.DataFrame([column(*item) for item in schema.items()])


def _plain(value: Any) -> Any:
    return value.item() if isinstance(value, np.generic) else value


def random_generator(seed: int, *subject: object) -> np.random.Generator:
    """A stream of its own for each subject, so that adding one leaves the others' draws alone."""
    return np.random.default_rng([seed, zlib.crc32(repr(subject).encode())])


def draw_cells(weights: Array, count: int, rng: np.random.Generator) -> tuple[Array, ...]:
    """Indices of cells, in proportion to their weights: evenly spaced to cut the noise, then shuffled."""
    cumulative = np.cumsum(weights)
    points = (rng.permutation(count) + rng.random()) / count * cumulative[-1]
    return np.unravel_index(np.searchsorted(cumulative, points), weights.shape)


def quantiles(values: Array, levels: Sequence[float]) -> Array:
    """Along the last axis, with the levels first. numpy's own gives the same at several times the cost."""
    ranked = np.sort(values, axis=-1)
    position = np.array(levels) * (ranked.shape[-1] - 1)
    below, above = ranked[..., np.floor(position).astype(int)], ranked[..., np.ceil(position).astype(int)]
    return np.moveaxis(below + (above - below) * (position % 1), -1, 0)
