"""`fishway check`: reads input files without dbt, and says what it found."""

import contextlib
import itertools
import sys
import tempfile
from pathlib import Path

import yaml

from fishway.caching.cache import Cache
from fishway.errors import FishwayError
from fishway.inputs.declarations import TABLES
from fishway.inputs.findings import Findings
from fishway.inputs.folders import InputFile, described, find_files, is_description, layouts_of
from fishway.inputs.reading import read_inputs
from fishway.workspaces.layout import Workspace


def check(paths: list[Path]) -> None:
    """Check the named files, or with none the whole workspace."""
    findings, workspace = Findings(), None
    with contextlib.suppress(FishwayError) if paths else contextlib.nullcontext():
        workspace = Workspace.find(Path.cwd())
    in_workspace = find_files(workspace, Findings() if paths else findings) if workspace else []
    for path in paths:
        if not path.is_file():
            raise FishwayError(f"{path} is not a file.")
    beside = [other for path in paths for other in sorted(path.parent.iterdir()) if is_description(other)]
    wanted = [_as_input(path) for path in dict.fromkeys([*paths, *beside])]
    own = Findings()
    named = described(wanted, own)
    findings.errors += own.errors
    # The other files are read too, for the names that they define and the rows that they hold.
    others = [f for f in in_workspace if not any(f.path.resolve() == n.path.resolve() for n in named)]
    is_inside = len(others) + len(named) == len(in_workspace)
    with tempfile.TemporaryDirectory() as scratch:
        cache = Cache(workspace.cache if workspace else Path(scratch))
        files = [*others, *named] if is_inside else named
        inputs = read_inputs(files, cache, findings, papers=_has_papers(workspace))

    labels = tuple(file.label for file in wanted or in_workspace)
    if paths:
        for listed in (findings.errors, findings.warnings):
            listed[:] = [finding for finding in listed if finding.file.startswith(labels)]
    found = [row for row in inputs.files.rows() if row[0] in labels]
    for label in dict.fromkeys(row[0] for row in found):
        counts = (f"{n:,} row{'s' * (n != 1)} of {table}" for file, table, n, _ in found if file == label)
        print(f"{label}: {', '.join(counts)}")
        _show_reading(label, findings)
    sys.stdout.flush()
    findings.tell_and_stop_on_errors()
    if not found:
        print("No rows found.")
    else:
        print(
            f"No problems found{' that would stop a build, but read the warnings' * bool(findings.warnings)}."
        )


def _show_reading(label: str, findings: Findings) -> None:
    lines = (line for line in findings.readings if line.file == label or line.file.startswith(f"{label} ["))
    for place, own in itertools.groupby(lines, key=lambda line: line.file):
        if within := place.removeprefix(label).strip():
            print(f"  {within}")
        for line in own:
            print("  " * (1 + bool(within)) + line.message)


def _as_input(path: Path) -> InputFile:
    """Outside a table's folder, a file is taken for the table whose header it matches best."""
    usual = [] if is_description(path) else [table for table in TABLES.values() if not table.by_shape]
    return InputFile(path, path.as_posix(), layouts_of(path.resolve().parent.name) or usual)


def _has_papers(workspace: Workspace | None) -> bool:
    try:
        project = (workspace.dbt_project / "dbt_project.yml").read_text("utf-8") if workspace else ""
        return bool(yaml.safe_load(project)["vars"]["papers"])
    except (OSError, yaml.YAMLError, KeyError, TypeError):
        return True
