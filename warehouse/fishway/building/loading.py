"""Puts the seeds and the user's files into the build database, where dbt's sources find them."""

import polars as pl
from duckdb import DuckDBPyConnection

from fishway.inputs.declarations import TABLES
from fishway.inputs.joining.parting import part
from fishway.inputs.reading import Inputs
from fishway.messages.catalogue import MESSAGES
from fishway.sql.quoting import identifier, literal, read_parquet
from fishway.workspaces import bundled

# Method defaults are not observations, so an empty workspace keeps them.
DEFAULTS = "defaults"


def load_seeds(database: DuckDBPyConnection, *, papers: bool) -> None:
    """A schema for each folder of `seeds/`, and a table for each of its files."""
    for path in sorted(bundled.SEEDS.glob("*/*.csv")):
        folder = path.parent.name
        with path.open("rb") as file:
            seed = pl.read_csv(file, infer_schema_length=None).cast({pl.Int64: pl.Int32})
        _store(database, folder, path.stem, seed if papers or folder == DEFAULTS else seed.clear())


def load_catalogue(database: DuckDBPyConnection) -> None:
    """What the models need of each message. They get its text from the `message` function."""
    schema = dict.fromkeys(["code", "topic", "severity", "fate", "outcome"], pl.String)
    codes = pl.DataFrame([vars(message) for message in MESSAGES.values()], schema)
    _store(database, "catalogue", "codes", codes.with_row_index("rank"))


def load_inputs(database: DuckDBPyConnection, inputs: Inputs) -> None:
    for name, rows in inputs.tables.items():
        for schema, frame in part(TABLES[name], rows).items():
            _store(database, schema, name, frame)
    for name, row in inputs.settings.items():
        _store(database, "settings", name, row)
    found = {
        "files": inputs.files,
        "rows": inputs.register,
        "species_beside_counts": inputs.species_beside_counts,
        "species_of_codes": inputs.species_of_codes,
        "bundled_names": inputs.bundled_names,
        "warnings": inputs.warnings,
    }
    for name, frame in found.items():
        _store(database, "reading", name, frame)
    for name, files in inputs.agency_files.items():
        parts = (
            f"select *, {literal(file)} as file from {read_parquet([path])}" for file, path in files.items()
        )
        database.execute(f"create or replace view inputs.{name} as {' union all '.join(parts)}")


def _store(database: DuckDBPyConnection, schema: str, name: str, frame: pl.DataFrame) -> None:
    database.register("frame_to_store", frame.to_arrow())
    database.execute(
        f"create schema if not exists {identifier(schema)};"
        f"create or replace table {identifier(schema)}.{identifier(name)} as from frame_to_store"
    )
    database.unregister("frame_to_store")
