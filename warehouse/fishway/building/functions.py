"""SQL functions that the models call, so that SQL and Python share one rule."""

from collections.abc import Callable
from functools import cache

import pyarrow as pa
from duckdb import DuckDBPyConnection
from duckdb.func import PythonUDFType
from duckdb.sqltypes import VARCHAR

from fishway.inputs.spelling import fold_name


def register_model_functions(connection: DuckDBPyConnection) -> None:
    """`folded(name)` is equal for two spellings of one name."""
    connection.create_function("folded", _for_each(fold_name), [VARCHAR], VARCHAR, type=PythonUDFType.ARROW)


def _for_each(function: Callable[[str], str]) -> Callable[[pa.ChunkedArray], pa.Array]:
    remembered = cache(function)

    def of_column(texts: pa.ChunkedArray) -> pa.Array:
        return pa.array(map(remembered, texts.to_pylist()), pa.string())

    return of_column
