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
    lengths = [_length_of(block) for block in listed]
    block_of_row = np.repeat(np.arange(len(listed)), lengths)

    def column(name: str, dtype: Any) -> pl.Series:
        values: list[Any] = [block.get(name) for block in listed]
        if not any(_is_array(value) for value in values):
            # Repeating by index is much quicker than joining a series for each block.
            one_for_each_block = pl.Series(name, [_plain(value) for value in values], dtype, strict=False)
            return one_for_each_block.gather(block_of_row)
        pieces = []
        for value, length in zip(values, lengths, strict=True):
            cells = value if _is_array(value) else [_plain(value)] * length
            pieces.append(pl.Series(name, cells, strict=False).cast(dtype))
        return pl.concat(pieces).rechunk()

    return pl.DataFrame([column(name, dtype) for name, dtype in schema.items()])


def _length_of(block: Mapping[str, Any]) -> int:
    """A block of single values is one row."""
    for value in block.values():
        if _is_array(value):
            return len(value)
    return 1


def _is_array(value: Any) -> bool:
    return np.ndim(value) > 0


def _plain(value: Any) -> Any:
    """Python's own number in place of numpy's."""
    return value.item() if isinstance(value, np.generic) else value


def random_generator(seed: int, *subject: object) -> np.random.Generator:
    """A stream of its own for each subject, so that adding one leaves the others' draws alone."""
    return np.random.default_rng([seed, zlib.crc32(repr(subject).encode())])


def draw_cells(weights: Array, count: int, rng: np.random.Generator) -> tuple[Array, ...]:
    """Indices of cells, in proportion to their weights: evenly spaced to cut the noise, then shuffled."""
    cumulative = np.cumsum(weights)
    evenly_spaced = (rng.permutation(count) + rng.random()) / count
    flat_cells = np.searchsorted(cumulative, evenly_spaced * cumulative[-1])
    return np.unravel_index(flat_cells, weights.shape)


def quantiles(values: Array, levels: Sequence[float]) -> Array:
    """Along the last axis, with the levels first. numpy's own gives the same at several times the cost."""
    ranked = np.sort(values, axis=-1)
    position = np.array(levels) * (ranked.shape[-1] - 1)
    below = ranked[..., np.floor(position).astype(int)]
    above = ranked[..., np.ceil(position).astype(int)]
    interpolated = below + (above - below) * (position % 1)
    return np.moveaxis(interpolated, -1, 0)
