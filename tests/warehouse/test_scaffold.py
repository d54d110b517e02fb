import pytest

from fishway import FishwayError
from fishway.cli import main
from fishway.workspaces import bundled
from fishway.workspaces.scaffold import create_workspace, link_models


def test_a_new_workspace_passes_its_own_check(tmp_path, monkeypatch, capsys):
    assert main(["init", str(tmp_path / "new")]) == 0
    monkeypatch.chdir(tmp_path / "new")
    assert main(["check"]) == 0 and "Warning" not in capsys.readouterr().err
    assert (tmp_path / "new/data/habitat/template.csv").read_text().startswith("unit,stream,")


def test_init_changes_no_existing_file(tmp_path):
    (tmp_path / ".gitignore").write_text("mine")
    create_workspace(tmp_path, papers=True)
    assert (tmp_path / ".gitignore").read_text() == "mine"
    with pytest.raises(FishwayError, match="already holds"):
        create_workspace(tmp_path, papers=True)


def test_a_link_to_an_old_installation_is_renewed(tmp_path):
    workspace = create_workspace(tmp_path, papers=True)
    link = tmp_path / "dbt_packages/fishway"
    link.unlink()
    link.symlink_to(tmp_path / "gone")
    assert link_models(workspace) and not link_models(workspace)
    assert link.resolve() == bundled.DBT_PROJECT


def test_without_links_the_models_are_copied_and_kept_current(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise PermissionError

    monkeypatch.setattr(type(tmp_path), "symlink_to", refuse)
    workspace = create_workspace(tmp_path, papers=True)
    assert not link_models(workspace)
    (stale := tmp_path / "dbt_packages/fishway/models/retired.sql").touch()
    assert link_models(workspace) and not stale.exists()


def test_outside_a_workspace_the_message_says_so(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["build"]) == 1 and "fishway init" in capsys.readouterr().err
