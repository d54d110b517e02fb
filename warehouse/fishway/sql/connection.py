"""Read-only connections to a published warehouse."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from fishway.errors import FishwayError
from fishway.workspaces.layout import Workspace

if TYPE_CHECKING:
    import os

    from duckdb import DuckDBPyConnection


def connect(workspace: str | os.PathLike[str] = ".") -> DuckDBPyConnection:
    """A read-only DuckDB connection to the workspace's warehouse, with the UDFs loaded.

    It sees the warehouse as it is now. Connect again to see a later build.
    """
    from fishway.sql.udfs import register_udfs

    connection = open_warehouse(Workspace.find(Path(workspace)))
    register_udfs(connection, temporary=True)
    return connection


def open_warehouse(workspace: Workspace) -> DuckDBPyConnection:
    """The same without the UDFs, whose libraries take longer to load than most queries to run."""
    import duckdb

    from fishway.sql.quoting import literal

    if not workspace.warehouse.exists():
        raise FishwayError(f"{workspace.root} has no warehouse yet. Run `fishway build` there.")
    # Attached, because DuckDB would hand a second connect() the file as it was before a build.
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    try:
        connection.execute(f"attach {literal(workspace.warehouse)} as fishway (read_only); use fishway")
    except duckdb.Error as error:
        raise FishwayError(
            f"Cannot open {workspace.warehouse}. Close any program that has it open for writing; "
            f"if it is damaged, run `fishway build`.\n{error}"
        ) from error
    return connection
