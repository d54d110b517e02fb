import itertools
import os
import shutil
import sys

import pytest

from fishway import FishwayError
from fishway.publishing import swap
from fishway.workspaces.layout import Workspace


def fill(workspace, version):
    workspace.parquet.mkdir(parents=True)
    for path in (
        workspace.warehouse,
        workspace.parquet / "a.parquet",
        workspace.parquet / f"{version}.parquet",
    ):
        path.write_text(version)


def versions(workspace):
    files = [path for path in (workspace.warehouse, *workspace.parquet.glob("*")) if path.exists()]
    return [path.read_text() for path in files]


def swap_killed_at(workspace, step):
    """Whether the swap ended before the given line of it was reached."""
    if (child := os.fork()) == 0:
        lines = itertools.count()

        def trace(frame, event, _):
            if event == "line" and next(lines) == step:
                os._exit(9)
            return trace if frame.f_code.co_filename == swap.__file__ else None

        swap._refuse_if_written_to = lambda _: None  # DuckDB's threads do not survive a fork.
        sys.settrace(trace)
        try:
            swap.replace_published(workspace)
        finally:
            os._exit(0)
    return os.waitpid(child, 0)[1] == 0


@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("old", [["old"] * 3, []])
def test_a_kill_at_any_line_leaves_one_whole_build(tmp_path, old):
    seen = []
    for step in itertools.count():
        workspace = Workspace(tmp_path / str(step))
        if old:
            fill(workspace, "old")
        fill(swap.draft_of(workspace), "new")
        ended = swap_killed_at(workspace, step)
        seen.append(versions(workspace))
        assert seen[-1] in (old, ["new"] * 3)

        swap.settle(workspace)
        shutil.rmtree(workspace.private)
        assert versions(workspace) == seen[-1]
        if ended:
            break
    assert seen[0] == old and seen[-1] == ["new"] * 3


@pytest.fixture
def workspace(tmp_path):
    fill(workspace := Workspace(tmp_path), "old")
    fill(swap.draft_of(workspace), "new")
    return workspace


def test_a_leftover_wal_stops_the_swap(workspace):
    (workspace.root / "fishway.duckdb.wal").touch()
    with pytest.raises(FishwayError, match=r"delete fishway\.duckdb\.wal"):
        swap.replace_published(workspace)
    assert versions(workspace) == ["old"] * 3


def test_without_links_plain_renames_do_the_swap(workspace, monkeypatch):
    monkeypatch.setattr(swap, "_can_swap_by_links", lambda _: False)
    swap.replace_published(workspace)
    assert versions(workspace) == ["new"] * 3


def test_a_file_that_cannot_be_replaced_is_named_and_the_rest_put_back(workspace, monkeypatch):
    def refuse(source, target):
        raise PermissionError(13, "in use", str(source), None, str(target))

    monkeypatch.setattr(swap, "_can_swap_by_links", lambda _: False)
    monkeypatch.setattr(type(workspace.root), "replace", refuse)
    with pytest.raises(FishwayError, match=r"fishway\.duckdb is in use"):
        swap.replace_published(workspace)
    assert versions(workspace) == ["old"] * 3
