"""Puts the seeds and the user's files into the build database, where dbt's sources find them."""

import polars as pl
from duckdb import DuckDBPyConnection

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


def load_inputs(database: DuckDBPyConnection, inputs: Inputs) -> None:
    for name, frame in inputs.tables.items():
        _store(database, "inputs", name, frame)
    for name, row in inputs.settings.items():
        _store(database, "settings", name, row)
    _store(database, "reading", "files", inputs.files)
    _store(database, "reading", "catalogue", _catalogue())
    _store(database, "reading", "absorbed_rows", inputs.absorbed)
    _store(database, "reading", "rows", inputs.register)
    _store(database, "reading", "species_beside_counts", inputs.species_beside_counts)
    _store(database, "reading", "species_of_codes", inputs.species_of_codes)
    _store(database, "reading", "warnings", inputs.warnings)
    for name, files in inputs.agency_files.items():
        parts = (
            f"select *, {literal(file)} as file from {read_parquet([path])}" for file, path in files.items()
        )
        database.execute(f"create or replace view inputs.{name} as {' union all '.join(parts)}")


def _catalogue() -> pl.DataFrame:
    schema = dict.fromkeys(["code", "topic", "severity", "fate", "outcome"], pl.String)
    return pl.DataFrame([vars(message) for message in MESSAGES.values()], schema).with_row_index("rank")


def _store(database: DuckDBPyConnection, schema: str, name: str, frame: pl.DataFrame) -> None:
    database.register("frame_to_store", frame.to_arrow())
    database.execute(
        f"create schema if not exists {identifier(schema)};"
        f"create or replace table {identifier(schema)}.{identifier(name)} as from frame_to_store"
    )
    database.unregister("frame_to_store")
