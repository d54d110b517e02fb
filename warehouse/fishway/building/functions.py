"""SQL functions that the models call, so that SQL and Python share one rule.

- `folded(name)` is equal for two spellings of one name.
- `message(code, facts)` is the catalogue's sentence, or null if the code is. `facts` is a row or a struct,
  and may be left out. A null fact stops the build: no sentence is published with a hole in it.
- `messages(codes, facts)` joins several, and passes over null codes.
- `message_and_action(code, facts)` goes on to say what to do.
"""

import json
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection
from duckdb.func import PythonUDFType
from duckdb.sqltypes import VARCHAR

from fishway.inputs.spelling import fold_name
from fishway.messages.sentences import sentence, sentence_and_action

MACROS = """
    create or replace macro message
        (code) as fishway_sentence(code, '{}'),
        (code, facts) as fishway_sentence(code, to_json(facts));
    create or replace macro message_and_action(code, facts) as
        fishway_sentence_and_action(code, to_json(facts));
    create or replace macro messages(codes, facts) as list_aggregate(
        list_transform(codes, lambda one: message(one, facts)), 'string_agg', ' '
    );
"""


def register_model_functions(connection: DuckDBPyConnection) -> None:
    fold = cache(fold_name)

    def folded(names: pa.ChunkedArray) -> pa.Array:
        return pa.array(map(fold, names.to_pylist()), pa.string())

    connection.create_function("folded", folded, [VARCHAR], VARCHAR, type=PythonUDFType.ARROW)
    for make in (sentence, sentence_and_action):
        connection.create_function(
            f"fishway_{make.__name__}",
            _of_columns(make),
            [VARCHAR, VARCHAR],
            VARCHAR,
            type=PythonUDFType.ARROW,
        )
    connection.execute(MACROS)


def _of_columns(make: Callable[[str, Mapping[str, Any]], str]) -> Callable[..., pa.Array]:
    def of_columns(codes: pa.ChunkedArray, facts: pa.ChunkedArray) -> pa.Array:
        rows = list(zip(codes.to_pylist(), facts.to_pylist(), strict=True))
        made = {(code, text): make(code, json.loads(text)) for code, text in set(rows)}
        return pa.array([made[row] for row in rows], pa.string())

    return of_columns
