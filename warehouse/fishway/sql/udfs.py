"""`umsy`, `smsy` and `sgen` in SQL: as Arrow UDFs, and as plain macros for the published file."""

from collections.abc import Callable
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
from duckdb.func import FunctionNullHandling, PythonUDFType
from duckdb.sqltypes import DOUBLE, VARCHAR

from fishway_plugins.advice.benchmarks import BENCHMARKS, benchmarks

CLOSED_FORM_MACROS = Path(__file__).with_name("benchmark_macros.sql")


def register_udfs(connection: duckdb.DuckDBPyConnection, *, temporary: bool) -> None:
    """A macro fronts each UDF, to make `gamma` optional and to outrank the file's own macro."""
    for name in BENCHMARKS:
        connection.create_function(
            f"fishway_{name}",
            _vectorised(name),
            [VARCHAR, DOUBLE, DOUBLE, DOUBLE],
            DOUBLE,
            type=PythonUDFType.ARROW,
            null_handling=FunctionNullHandling.SPECIAL,
        )
        connection.execute(
            f"create or replace {'temporary' * temporary} macro {name}"
            f"(curve, alpha, beta) as fishway_{name}(curve, alpha, beta, 0), "
            f"(curve, alpha, beta, gamma) as fishway_{name}(curve, alpha, beta, gamma)"
        )


def _vectorised(name: str) -> Callable[..., pa.Array]:
    def udf(
        curve: pa.ChunkedArray, alpha: pa.ChunkedArray, beta: pa.ChunkedArray, gamma: pa.ChunkedArray
    ) -> pa.Array:
        curves = curve.combine_chunks().dictionary_encode()
        codes = curves.indices.fill_null(-1).to_numpy()
        parameters = [column.to_numpy() for column in (alpha, beta, gamma)]
        values = np.full(len(codes), np.nan)
        for code, curve_name in enumerate(curves.dictionary.to_pylist()):
            rows = codes == code
            values[rows] = benchmarks(curve_name, *(column[rows] for column in parameters))[name]
        return pa.array(values, mask=~np.isfinite(values))

    return udf
