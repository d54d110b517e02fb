"""The dbt-duckdb plugin that lets plain `dbt build` read the user's files and publish.

The project's hooks call the two SQL functions registered here. Each returns an error message,
or an empty string, so that the user reads a sentence rather than a Python traceback.
Every workspace's profiles.yml names this module, so it can never move.
"""

import json
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import duckdb
import filelock
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError

from fishway.building.functions import register_model_functions
from fishway.building.loading import load_catalogue, load_inputs, load_seeds
from fishway.building.overhead import collect_garbage_seldom
from fishway.caching.cache import Cache
from fishway.display.progress import say
from fishway.errors import FishwayError
from fishway.inputs.reading import read_workspace
from fishway.publishing.publish import publish
from fishway.sql.quoting import literal
from fishway.sql.udfs import register_udfs
from fishway.workspaces.layout import Workspace
from fishway.workspaces.scaffold import link_models


class Plugin(BasePlugin):  # type: ignore[misc]
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        collect_garbage_seldom()
        flags = get_flags()
        self.workspace = Workspace((Path(flags.PROJECT_DIR) / plugin_config["workspace"]).resolve())
        self.workspace.private.mkdir(exist_ok=True)
        self.workspace.build_database.parent.mkdir(parents=True, exist_ok=True)
        self._lock = filelock.FileLock(self.workspace.private / "build.lock", thread_local=False)
        try:
            self._lock.acquire(timeout=0)
        except filelock.Timeout:
            raise DbtRuntimeError(
                "Another build is running in this workspace. Wait for it to end, then build again."
            ) from None
        if link_models(self.workspace):
            raise DbtRuntimeError(
                "Fishway's models here were out of date. They are renewed: run the command again."
            )
        if flags.WHICH == "build" and not (flags.SELECT or flags.EXCLUDE or flags.SELECTOR):
            self._start_from_nothing()
        os.environ.setdefault("JAX_COMPILATION_CACHE_DIR", str(self.workspace.private / "compiled"))

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        creds.path = str(self.workspace.build_database)
        config.update(
            autoinstall_known_extensions=False,
            # Parallel sums round differently each time, which would defeat the cache.
            threads=1,
        )

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        self._database = conn
        register_udfs(conn, temporary=False)
        register_model_functions(conn)
        conn.execute(f"create or replace macro fishway_cache() as {literal(self.workspace.cache)}")
        steps: dict[str, Callable[..., None]] = {"read_inputs": self._read_inputs, "publish": self._publish}
        for name, step in steps.items():
            text = duckdb.sqltypes.VARCHAR
            conn.create_function(f"fishway_{name}", self._hook(step), [text], text, side_effects=True)

    def _start_from_nothing(self) -> None:
        """So that no damaged file, and no table of a removed model, outlives a whole build."""
        database = self.workspace.build_database
        for leftover in database.parent.glob(f"{database.name}*"):
            if leftover.is_dir():
                shutil.rmtree(leftover)
            else:
                leftover.unlink()

    def _hook(self, step: Callable[..., None]) -> Callable[[str], str]:
        def run(arguments: str) -> str:
            try:
                # A UDF that queries its own connection hangs.
                with self._database.cursor() as cursor:
                    step(cursor, **json.loads(arguments))
            except FishwayError as error:
                return str(error)
            except (OSError, duckdb.IOException) as error:
                return f"{error}\nCheck the free disk space and your permissions, then build again."
            return ""

        return run

    def _read_inputs(self, database: duckdb.DuckDBPyConnection, papers: bool) -> None:
        inputs = read_workspace(self.workspace, papers=papers)
        inputs.findings.tell_and_stop_on_errors()
        say(f"Read {inputs.files['row_count'].sum():,} rows from data/")
        database.begin()
        load_seeds(database, papers=papers)
        load_catalogue(database)
        load_inputs(database, inputs)
        database.commit()

    def _publish(self, database: duckdb.DuckDBPyConnection, models: list[dict[str, Any]]) -> None:
        publish(database, self.workspace, models)
        Cache(self.workspace.cache).prune()
