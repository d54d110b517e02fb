"""The files in a workspace's `data/`, each with the tables that its folder or its description gives it."""

import difflib
from dataclasses import dataclass
from pathlib import Path

from fishway.inputs.cells.formats import is_clutter
from fishway.inputs.declarations import FOLDERS, Table
from fishway.inputs.descriptions.description import Description
from fishway.inputs.descriptions.loading import SUFFIXES, DescriptionFile, read_description_file
from fishway.inputs.findings import Finding, Findings, UnreadableError
from fishway.inputs.spelling import fold_header
from fishway.workspaces.layout import Workspace


@dataclass(frozen=True)
class InputFile:
    path: Path
    label: str
    layouts: list[Table]
    descriptions: tuple[Description, ...] = ()


def find_files(workspace: Workspace, findings: Findings) -> list[InputFile]:
    files = []
    for path in _files_in(workspace.data):
        folder, *below = path.relative_to(workspace.data).parts
        files.append(
            InputFile(path, path.relative_to(workspace.root).as_posix(), layouts_of(folder) if below else [])
        )
    found = []
    for file in described(files, findings):
        if file.layouts or file.descriptions:
            found.append(file)
            continue
        folder = file.path.relative_to(workspace.data).parts[0]
        nearest = difflib.get_close_matches(Path(folder).stem.lower(), FOLDERS, n=1)
        remedy = f"data/{nearest[0]}/" if nearest else "the folder that data/README.md suggests"
        message = f"is in no known folder. Move it to {remedy}, or describe it, or move it out of data/."
        findings.errors.append(Finding(file.label, message))
    return found


def layouts_of(folder: str) -> list[Table]:
    return next((v for name, v in FOLDERS.items() if fold_header(name) == fold_header(folder)), [])


def is_description(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def described(files: list[InputFile], findings: Findings) -> list[InputFile]:
    """The data files among these, each with the descriptions among them that are its own."""
    data = [file for file in files if not is_description(file.path)]
    descriptions, faulty = [], []
    for file in (file for file in files if is_description(file.path)):
        try:
            # The shell makes an empty one, to receive a description that `check` is about to print.
            if file.path.stat().st_size == 0:
                continue
            descriptions.append(read_description_file(file.path, file.layouts))
        except (UnreadableError, OSError) as error:
            findings.errors.append(Finding(file.label, str(error)))
            faulty.append(DescriptionFile(file.path, None, []))
            continue
        if not any(descriptions[-1].describes(other.path) for other in data):
            message = "describes no file beside it. Name it after one, or give a pattern under `files`."
            findings.warnings.append(Finding(file.label, message))
    return [
        InputFile(
            file.path,
            file.label,
            file.layouts,
            tuple(one for own in descriptions if own.describes(file.path) for one in own.descriptions),
        )
        for file in data
        # Read without its description, it would only give more errors.
        if not any(own.describes(file.path) for own in faulty)
    ]


def _files_in(folder: Path) -> list[Path]:
    files = []
    for path in sorted(folder.iterdir()) if folder.is_dir() else []:
        if not is_clutter(path.name):
            files += _files_in(path) if path.is_dir() else [path]
    return files
