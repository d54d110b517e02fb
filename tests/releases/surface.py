"""The public surface as a list of lines, one for each thing that a user's program may rely on.

To freeze a release, run `python -m tests.releases.surface BUILT_WORKSPACE > tests/releases/N/surface.txt`.
"""

import inspect
import json
import sys
import tempfile
from pathlib import Path

import duckdb

import fishway
from fishway import cli
from fishway.inputs.declarations import SETTINGS, TABLES
from fishway.sql.querying import named_queries


def surface(workspace):
    """`workspace` has been built."""
    with duckdb.connect(workspace / "fishway.duckdb", read_only=True) as warehouse:
        published = [*_marts(warehouse), *_parquet(warehouse, workspace), *_queries(warehouse)]
        functions = list(_functions("file", warehouse))
    with fishway.connect(workspace) as warehouse:
        functions += _functions("connect", warehouse)
    return [*_commands(), *_python(), *_folders(), *_inputs(), *published, *_keys(workspace), *functions]


def _commands():
    yield from (f"command {flag}" for action in cli._parser()._actions for flag in action.option_strings)
    (commands,) = cli._parser()._subparsers._group_actions
    for name, parser in commands.choices.items():
        for argument in parser._actions:
            for flag in argument.option_strings or [f"{argument.metavar}{argument.nargs or ''}"]:
                yield f"command {name} {flag}"
                yield from (f"command {name} {flag} {choice}" for choice in argument.choices or ())


def _python():
    yield from (f"python fishway.{name}" for name in fishway.__all__)
    yield from (f"python fishway.connect({name})" for name in inspect.signature(fishway.connect).parameters)


def _folders():
    with tempfile.TemporaryDirectory() as scratch:
        cli.main(["init", scratch])
        return sorted(f"folder {path.name}" for path in Path(scratch, "data").iterdir() if path.is_dir())


def _inputs():
    for table in TABLES.values():
        if table.key:
            yield f"input {table.name} key {' '.join(table.key)}"
        for column in table.columns:
            name = f"input {table.name}.{column.name}"
            yield f"{name} {column.type}"
            # A column that was optional must stay so.
            yield from [f"{name} optional"] * (not column.required)
            yield from (f"{name} synonym {synonym}" for synonym in column.synonyms)
            yield from (f"{name} choice {choice}" for choice in column.choices)
    for setting in (setting for group in SETTINGS.values() for setting in group):
        yield f"setting {setting.name} {setting.type}"
        yield from (f"setting {setting.name} choice {choice}" for choice in setting.choices)


def _columns(kind, name, relation):
    """With their places, because `select *` and unions go by place."""
    for place, (column, dtype) in enumerate(zip(relation.columns, relation.dtypes, strict=True), 1):
        yield f"{kind} {name} {place} {column} {dtype}"


def _marts(warehouse):
    for (name,) in warehouse.sql("select table_name from duckdb_tables() order by 1").fetchall():
        yield from _columns("mart", name, warehouse.sql(f"from marts.{name}"))


def _parquet(warehouse, workspace):
    marts = {name for (name,) in warehouse.sql("select table_name from duckdb_tables()").fetchall()}
    for path in sorted(workspace.glob("parquet/*")):
        rows = warehouse.read_parquet(str(path))
        if path.stem in marts and rows.columns == warehouse.sql(f"from marts.{path.stem}").columns:
            yield f"parquet {path.name} as its mart"
        else:
            yield from _columns("parquet", path.name, rows)


def _queries(warehouse):
    for name, path in named_queries().items():
        yield from _columns("query", name, warehouse.sql(path.read_text(encoding="utf-8")))


def _keys(workspace):
    nodes = json.loads((workspace / "target/manifest.json").read_text(encoding="utf-8"))["nodes"]
    return sorted(
        f"key {node['name']} {' '.join(node['config']['meta']['key'])}"
        for node in nodes.values()
        if "key" in node["config"]["meta"]
    )


def _functions(client, warehouse):
    signatures = """select distinct function_name, parameters from duckdb_functions()
        where function_name in ('umsy', 'smsy', 'sgen') order by all"""
    for name, parameters in warehouse.sql(signatures).fetchall():
        yield f"function {client} {name}({', '.join(parameters)})"


if __name__ == "__main__":
    print("\n".join(surface(Path(sys.argv[1]))))
