"""Replaces `fishway.duckdb` and `parquet/` together.

No system call renames two things at once. So both become links through one pointer, the pointer
turns from the old build to the new, and both become a plain file and folder again. Each step is
atomic and only the turn changes what a reader sees, so a kill at any moment leaves one whole build.
Where links or atomic exchange are not to be had, as on Windows, plain renames do the job.
"""

import ctypes
import os
import shutil
import sys
from pathlib import Path

import duckdb

from fishway.errors import FishwayError
from fishway.workspaces.layout import Workspace

RENAME_EXCHANGE = 2
AT_FDCWD = -100


def draft_of(workspace: Workspace) -> Workspace:
    """Where a build writes what it will publish."""
    return Workspace(_stage(workspace) / "new")


def replace_published(workspace: Workspace) -> None:
    stage, draft = _stage(workspace), draft_of(workspace)
    _refuse_if_written_to(workspace)
    for path in (draft.warehouse, *draft.parquet.iterdir()):
        with path.open("rb+") as file:
            os.fsync(file.fileno())
    if _can_swap_by_links(stage):
        (stage / "old").mkdir()
        (stage / "current").symlink_to("old")
        for path in (workspace.warehouse, workspace.parquet):
            _hard_link(path, stage / "old" / path.name)
            (stage / path.name).symlink_to((stage / "current" / path.name).relative_to(path.parent))
            _put(stage / path.name, path)
        (stage / "next").symlink_to("new")
        _put(stage / "next", stage / "current")
    else:
        _swap_by_renames(workspace)
    settle(workspace)


def settle(workspace: Workspace) -> None:
    """Turn links that a swap left back into plain files, and clear the stage."""
    stage = _stage(workspace)
    for path in (workspace.warehouse, workspace.parquet):
        if path.is_symlink() and path.readlink().parts[0] == workspace.private.name:
            if path.exists():
                plain = stage / f"plain-{path.name}"
                _remove(plain)
                _hard_link(path.resolve(), plain)
                _put(plain, path)
            else:
                path.unlink()
    _remove(stage)


def _stage(workspace: Workspace) -> Path:
    return workspace.private / "publishing"


def _refuse_if_written_to(workspace: Workspace) -> None:
    name = workspace.warehouse.name
    try:
        duckdb.connect(workspace.warehouse, read_only=True).close()
    except duckdb.Error as error:
        # Any other error means that the file is absent or damaged, and a new one mends that.
        if "Conflicting lock" in str(error):
            raise FishwayError(
                f"Not published: another program has {name} open for writing. "
                "Close it, or have it connect read-only, then build again."
            ) from error
    if workspace.warehouse.with_name(f"{name}.wal").exists():
        raise FishwayError(
            f"Not published: {name}.wal holds edits that a program made to the old warehouse, and "
            f"DuckDB would replay them onto the new one. Close that program, delete {name}.wal, "
            "then build again."
        )


def _swap_by_renames(workspace: Workspace) -> None:
    draft, old_parquet = draft_of(workspace), _stage(workspace) / "old"
    try:
        if workspace.parquet.exists():
            workspace.parquet.rename(old_parquet)
        try:
            draft.warehouse.replace(workspace.warehouse)
        except OSError:
            if old_parquet.exists():
                old_parquet.rename(workspace.parquet)
            raise
    except PermissionError as error:
        raise FishwayError(
            f"Not published: {error.filename2 or error.filename} is in use. Close the programs "
            "that read fishway.duckdb or parquet/, then build again."
        ) from error
    draft.parquet.rename(workspace.parquet)


def _can_swap_by_links(stage: Path) -> bool:
    link, file = stage / "trial-link", stage / "trial-file"
    try:
        link.symlink_to("new")
        file.hardlink_to(stage / "new" / "fishway.duckdb")
        _put(link, file)
    except OSError:
        return False
    return True


def _put(source: Path, target: Path) -> None:
    """Put `source` at `target` in one step, even where one is a folder and the other a link."""
    if not os.path.lexists(target):
        source.rename(target)
        return
    library = ctypes.CDLL(None, use_errno=True) if sys.platform != "win32" else None
    first, second = os.fsencode(source), os.fsencode(target)
    if exchange := getattr(library, "renameat2", None):
        failed = exchange(AT_FDCWD, first, AT_FDCWD, second, RENAME_EXCHANGE)
    elif exchange := getattr(library, "renamex_np", None):
        failed = exchange(first, second, RENAME_EXCHANGE)
    else:
        raise OSError("This system cannot exchange two paths.")
    if failed:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()), str(target))


def _hard_link(source: Path, copy: Path) -> None:
    if source.is_dir():
        shutil.copytree(source, copy, copy_function=os.link)
    elif source.exists():
        copy.hardlink_to(source.resolve())


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)
