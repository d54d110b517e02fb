"""Runs a built workspace's own models again on new counts, without dbt's start-up or the cache.

The SQL is what dbt compiled, and the Python models are the project's. So a simulation that assesses hundreds of
stocks thirty times tests the rules that users get, and no copy of them.
"""

import json
import runpy
import shutil
from collections.abc import Callable, Mapping
from graphlib import TopologicalSorter
from pathlib import Path
from types import SimpleNamespace

import duckdb
import polars as pl

from fishway.building.functions import register_model_functions
from fishway.sql.udfs import register_udfs
from fishway.workspaces import bundled
from fishway.workspaces.layout import Workspace

COUNTS = ["source.fishway.inputs.escapement", "source.fishway.inputs.returns_by_age"]


class Replay:
    def __init__(self, workspace: Path, scratch: Path, wanted: list[str]) -> None:
        """It runs the models between the counts and the `wanted` ones, on a copy of the build's database."""
        manifest = json.loads((workspace / "target/manifest.json").read_text())
        self._nodes, self._sources = manifest["nodes"], manifest["sources"]
        needed = _reached(manifest["parent_map"], [f"model.fishway.{name}" for name in wanted])
        between = needed & _reached(manifest["child_map"], COUNTS) - set(COUNTS)
        order = TopologicalSorter(manifest["parent_map"]).static_order()
        self._models = [self._nodes[key] for key in order if key in between]

        scratch.mkdir()
        self.database = duckdb.connect(shutil.copy(Workspace(workspace).build_database, scratch))
        self.database.execute("set threads = 1")
        register_udfs(self.database, temporary=True)
        register_model_functions(self.database)

    def run(self, counts: Mapping[str, pl.DataFrame], stand_ins: Mapping[str, Callable | None]) -> None:
        """`counts` are by table. `stand_ins` replace Python models' functions, and None keeps the last results."""
        for table, rows in counts.items():
            self.database.register("counts", rows)
            self.database.execute(f"delete from inputs.{table}")
            self.database.execute(f"insert into inputs.{table} by name select *, '' as source from counts")
        for model in self._models:
            if model["language"] == "sql":
                self.database.execute(
                    f"create or replace table {model['relation_name']} as {model['compiled_code']}"
                )
            elif stand_ins.get(model["name"], True) is not None:
                self._run_python(model, stand_ins.get(model["name"]))

    def _run_python(self, model: dict, stand_in: Callable | None) -> None:
        def run_analysis(_dbt, _session, function, *, each=None, **inputs):
            frames = {name: relation.order("all").pl() for name, relation in inputs.items()}
            results = [(stand_in or function)(**job) for job in _jobs(frames, each)]
            for name in results[0]:
                self._store(f"{model['schema']}.{model['name']}__{name}", [own[name] for own in results])

        dbt = SimpleNamespace(
            ref=lambda name: self.database.table(self._nodes[f"model.fishway.{name}"]["relation_name"]),
            source=lambda *names: self.database.table(
                self._sources[".".join(["source.fishway", *names])]["relation_name"]
            ),
        )
        function = runpy.run_path(str(bundled.DBT_PROJECT / model["original_file_path"]))["model"]
        function.__globals__["run_analysis"] = run_analysis
        function(dbt, self.database)

    def _store(self, view: str, frames: list[pl.DataFrame]) -> None:
        floats = pl.col(pl.Float64)
        self.database.register(
            "result", pl.concat(frames).with_columns(pl.when(floats.is_finite()).then(floats))
        )
        self.database.execute(f"create or replace table {view}_rows as from result")
        self.database.execute(f"create or replace view {view} as from {view}_rows")


def _reached(links: Mapping[str, list[str]], starts: list[str]) -> set[str]:
    reached, waiting = set(), list(starts)
    while waiting:
        if (key := waiting.pop()) not in reached:
            reached.add(key)
            waiting += links[key]
    return reached


def _jobs(frames: dict[str, pl.DataFrame], each: str | None) -> list[dict[str, pl.DataFrame]]:
    if each is None:
        return [frames]
    parts = {
        name: own.partition_by(each, as_dict=True) for name, own in frames.items() if each in own.columns
    }
    labels = next(iter(parts.values()))
    return [
        frames | {name: own.get(label, frames[name].clear()) for name, own in parts.items()}
        for label in labels
    ]
