"""Copies the marts out of the build database, and puts the copy in place."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from fishway.display.progress import say
from fishway.publishing import swap
from fishway.publishing.changes import describe_changes
from fishway.publishing.summary import summary
from fishway.sql.quoting import identifier, literal
from fishway.sql.udfs import CLOSED_FORM_MACROS
from fishway.workspaces.layout import Workspace

# DuckDB's newest format does not open in the 1.x drivers that BI tools ship.
STORAGE_VERSION = "v1.0.0"
FORMAT_VERSION = 1
PUBLISHED_SCHEMAS = ("marts", "draws")
FATES = ("used", "overridden", "excluded", "unused")

BUILD_INFO: dict[str, Any] = {
    "schema": "marts",
    "name": "build_info",
    "description": "What built this file. One row. `input_files` lists the files that it read.",
    "columns": {
        "fishway_version": "Version of Fishway, which fixes the code and the bundled data.",
        "format_version": "Version of this file's layout.",
        "built_at": "When the build ended, in UTC.",
    },
}


def publish(database: DuckDBPyConnection, workspace: Workspace, models: list[dict[str, Any]]) -> None:
    """`models` are dbt's: each has a package, a schema, a name, a description and column descriptions."""
    swap.settle(workspace)
    draft = swap.draft_of(workspace)
    draft.parquet.mkdir(parents=True)
    try:
        marts = [model for model in models if model["schema"] == "marts"]
        _write_build_info(database)
        with database.cursor() as cursor, ThreadPoolExecutor(1) as beside:
            parquet = beside.submit(_write_parquet, cursor, draft, [*models, BUILD_INFO])
            # It is written beside the build's own database, which is where DuckDB is sure to be able to.
            written = workspace.build_database.with_suffix(".duckdb.draft")
            _write_warehouse(database, written, marts)
            shutil.move(written, draft.warehouse)
            parquet.result()
        changes = describe_changes(workspace, draft)
        swap.replace_published(workspace)
    except BaseException:
        swap.settle(workspace)
        raise
    published = f"Published {len(marts) + 1} marts to fishway.duckdb and parquet/"
    say("\n".join([published, *_left_behind(models), *_accounts(database), *changes, *summary(database)]))


def _left_behind(models: list[dict[str, Any]]) -> list[str]:
    return [
        f"Your model {model['name']} was built but not published: its schema is {model['schema']}. "
        "Take `schema` out of its config to publish it."
        for model in models
        if model["package"] != "fishway" and model["schema"] not in PUBLISHED_SCHEMAS
    ]


def _accounts(database: DuckDBPyConnection) -> list[str]:
    counts = dict(database.sql("select fate, sum(row_count) from marts.input_accounts group by 1").fetchall())
    fates = ", ".join(f"{counts.get(fate, 0):,} {fate}" for fate in FATES)
    return [f"Input rows: {fates}."] if counts else []


def _write_build_info(database: DuckDBPyConnection) -> None:
    built_at = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
    database.execute(
        "create or replace table marts.build_info as "
        "select ? as fishway_version, ? as format_version, ? as built_at",
        [version("fishway"), FORMAT_VERSION, built_at],
    )


def _write_warehouse(database: DuckDBPyConnection, path: Path, marts: list[dict[str, Any]]) -> None:
    path.unlink(missing_ok=True)
    database.execute(f"attach {literal(path)} as draft (storage_version {literal(STORAGE_VERSION)})")
    try:
        statements = ["begin", "create schema draft.marts"]
        for mart in [*marts, BUILD_INFO]:
            statements += _copy_statements(database, mart)
        statements += ["use draft", CLOSED_FORM_MACROS.read_text(encoding="utf-8")]
        with database.cursor() as transaction:
            transaction.execute(";\n".join([*statements, "commit", "checkpoint draft"]))
    finally:
        database.execute("detach draft")


def _copy_statements(database: DuckDBPyConnection, mart: dict[str, Any]) -> list[str]:
    table = f"marts.{identifier(mart['name'])}"
    columns = database.sql(f"from {table}").columns
    return [
        f"create table draft.{table} as from {table}",
        f"comment on table draft.{table} is {literal(mart['description'].strip())}",
        *(
            f"comment on column draft.{table}.{identifier(column)} is {literal(description.strip())}"
            for column, description in mart["columns"].items()
            if column in columns
        ),
    ]


def _write_parquet(database: DuckDBPyConnection, draft: Workspace, models: list[dict[str, Any]]) -> None:
    for model in models:
        if (schema := model["schema"]) in PUBLISHED_SCHEMAS:
            path = draft.parquet / f"{model['name']}.parquet"
            database.execute(f"copy {schema}.{identifier(model['name'])} to {literal(path)} (format parquet)")
