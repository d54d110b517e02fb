"""`fishway check`: reads input files without dbt, and says what it found."""

import contextlib
import sys
import tempfile
from pathlib import Path

import yaml

from fishway.caching.cache import Cache
from fishway.errors import FishwayError
from fishway.inputs.declarations import TABLES
from fishway.inputs.findings import Findings
from fishway.inputs.folders import InputFile, described, find_files, is_description, layouts_of
from fishway.inputs.reading import Inputs, read_inputs
from fishway.inputs.showing import Shown
from fishway.workspaces.layout import Workspace

# A file is held against the rest of its workspace if that is no larger than this, and so takes no time.
QUICK_BYTES, QUICK_FILES = 100_000, 20
# Otherwise only these are read beside it, for its units' species.
TABLES_OF_SPECIES = {"units", "stocks", "species", "settings", "unit_groups", "index_stocks"}


def check(paths: list[Path], *, describe: bool = False) -> None:
    """Check the named files, or with none the whole workspace."""
    findings, workspace = Findings(), None
    with contextlib.suppress(FishwayError) if paths else contextlib.nullcontext():
        workspace = Workspace.find(Path.cwd())
    in_workspace = find_files(workspace, Findings() if paths else findings) if workspace else []
    named, labels = (
        _named_files(paths, findings) if paths else (in_workspace, [f.label for f in in_workspace])
    )
    others = _others(named, in_workspace)
    read_beside = others if _is_quick(others) else list(filter(_gives_species, others))
    is_whole = len(read_beside) == len(others)
    papers = _has_papers(workspace)
    with tempfile.TemporaryDirectory() as scratch:
        cache = Cache(workspace.cache if workspace else Path(scratch))
        inputs = read_inputs([*read_beside, *named], cache, findings, papers=papers, is_whole=is_whole)
        if paths:
            for listed in (findings.errors, findings.warnings):
                listed[:] = [finding for finding in listed if any(map(finding.is_in, labels))]

        if describe:
            _print_descriptions([file.label for file in named], findings)
            findings.tell_and_stop_on_errors()
        else:
            _print_readings(inputs, labels, is_whole=is_whole)


def _print_readings(inputs: Inputs, labels: list[str], *, is_whole: bool) -> None:
    shown = Shown(inputs)
    found = [label for label in inputs.files["file"].unique(maintain_order=True) if label in labels]
    for label in found:
        print(*shown.lines(label), sep="\n")
    # Without rows, the likeliest cause is a rule that matches nothing.
    for finding in inputs.findings.assumptions:
        if finding.file in labels and finding.file not in found:
            print(finding)
    if not is_whole:
        print("It was not held against the workspace's other files. `fishway check` alone does that.")
    sys.stdout.flush()
    inputs.findings.tell_and_stop_on_errors()
    if not found:
        print("No rows found.")
    elif inputs.findings.warnings:
        print("Nothing would stop a build, but read the warnings, and verify what was assumed.")
    elif shown.has_assumptions:
        print("Nothing would stop a build, but verify what was assumed. A description can settle it.")
    else:
        print("No problems found.")


def _print_descriptions(labels: list[str], findings: Findings) -> None:
    texts = {finding.file: finding.message for finding in findings.descriptions}
    for label in labels:
        print(f"# {Path(label).name}.yml" if label in texts else f"# {label} has no description to print.")
        print(texts.get(label, ""))
    sys.stdout.flush()


def _named_files(paths: list[Path], findings: Findings) -> tuple[list[InputFile], list[str]]:
    """The data files, and the labels of those and of their descriptions."""
    for path in paths:
        if not path.is_file():
            raise FishwayError(f"{path} is not a file.")
    beside = [other for path in paths for other in sorted(path.parent.iterdir()) if is_description(other)]
    wanted = [_as_input(path) for path in dict.fromkeys([*paths, *beside])]
    own = Findings()
    named = described(wanted, own)
    findings.errors += own.errors
    return named, [file.label for file in wanted]


def _others(named: list[InputFile], in_workspace: list[InputFile]) -> list[InputFile]:
    """None, if a named file lies outside the workspace."""
    paths = {file.path.resolve() for file in named}
    others = [file for file in in_workspace if file.path.resolve() not in paths]
    return others if len(others) + len(named) == len(in_workspace) else []


def _is_quick(files: list[InputFile]) -> bool:
    sizes = (file.path.stat().st_size for file in files if file.path.exists())
    return len(files) <= QUICK_FILES and sum(sizes) <= QUICK_BYTES


def _gives_species(file: InputFile) -> bool:
    tables = [one.table for one in file.descriptions] or [table.name for table in file.layouts]
    return not TABLES_OF_SPECIES.isdisjoint(tables)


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
