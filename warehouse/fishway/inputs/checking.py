"""`fishway check`: reads input files without dbt, and says what it found."""

import contextlib
import tempfile
from pathlib import Path

import yaml

from fishway.caching.cache import Cache
from fishway.errors import FishwayError
from fishway.inputs.declarations import TABLES
from fishway.inputs.findings import Findings
from fishway.inputs.reading import InputFile, find_files, layouts_of, read_inputs
from fishway.workspaces.layout import Workspace


def check(paths: list[Path]) -> None:
    """Check the named files, or with none the whole workspace."""
    findings, workspace = Findings(), None
    with contextlib.suppress(FishwayError) if paths else contextlib.nullcontext():
        workspace = Workspace.find(Path.cwd())
    in_workspace = find_files(workspace, Findings() if paths else findings) if workspace else []
    named = [_as_input(path) for path in paths]
    # The other files are read too, for the names that they define and the rows that they hold.
    others = [f for f in in_workspace if not any(f.path.resolve() == p.resolve() for p in paths)]
    is_inside = len(others) + len(named) == len(in_workspace)
    with tempfile.TemporaryDirectory() as scratch:
        cache = Cache(workspace.cache if workspace else Path(scratch))
        files = [*others, *named] if is_inside else named
        inputs = read_inputs(files, cache, findings, papers=_has_papers(workspace))

    labels = tuple(file.label for file in named or in_workspace)
    if paths:
        for listed in (findings.errors, findings.warnings):
            listed[:] = [finding for finding in listed if finding.file.startswith(labels)]
    found = [row for row in inputs.files.rows() if row[0] in labels]
    for label, table, row_count, _ in found:
        print(f"{label}: {row_count:,} row{'s' * (row_count != 1)} of {table}")
    findings.tell_and_stop_on_errors()
    print("No problems found." if found else "No rows found.")


def _as_input(path: Path) -> InputFile:
    """Outside a table's folder, a file is taken for the table whose header it matches best."""
    if not path.is_file():
        raise FishwayError(f"{path} is not a file.")
    return InputFile(path, path.as_posix(), layouts_of(path.resolve().parent.name) or list(TABLES.values()))


def _has_papers(workspace: Workspace | None) -> bool:
    try:
        project = (workspace.dbt_project / "dbt_project.yml").read_text("utf-8") if workspace else ""
        return bool(yaml.safe_load(project)["vars"]["papers"])
    except (OSError, yaml.YAMLError, KeyError, TypeError):
        return True
