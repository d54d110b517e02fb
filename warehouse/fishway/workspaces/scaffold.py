"""Makes a workspace, and keeps its link to the installed dbt models true."""

import shutil
from pathlib import Path

from fishway.caching.fingerprints import file_digest
from fishway.errors import FishwayError
from fishway.inputs.declarations import FOLDERS
from fishway.inputs.templates import describe_folder, template
from fishway.workspaces import bundled
from fishway.workspaces.layout import Workspace

PROJECT = """\
# This file is yours: upgrades of Fishway leave it alone.
# Models that you put in models/ can ref() Fishway's, and are published beside them.
name: workspace
profile: fishway

flags:
  send_anonymous_usage_stats: false
  log_level_file: info

vars:
  # false leaves out the observations of the five papers.
  papers: {papers}
"""
IGNORED_BY_GIT = ".fishway dbt_packages target logs .user.yml fishway.duckdb* parquet report.*"
LINKED = ("dbt_project.yml", "macros", "models", "tests")


def create_workspace(root: Path, *, papers: bool) -> Workspace:
    """Add what a workspace needs to `root`. No existing file is changed."""
    workspace = Workspace(root.resolve())
    if (workspace.dbt_project / "dbt_project.yml").exists():
        raise FishwayError(f"{root} already holds a dbt project. Choose another folder.")
    profile = (bundled.DBT_PROJECT / "profiles.yml").read_text(encoding="utf-8")
    files = {
        "dbt_project.yml": PROJECT.format(papers=str(papers).lower()),
        "profiles.yml": profile.replace("workspace: ..", "workspace: ."),
        "data/README.md": Path(__file__).with_name("data_guide.md").read_text(encoding="utf-8"),
        ".gitignore": IGNORED_BY_GIT.replace(" ", "\n") + "\n",
    }
    for folder, tables in FOLDERS.items():
        files[f"data/{folder}/README.md"] = describe_folder(folder, heading="#")
        if not tables[0].agency:
            files[f"data/{folder}/template.csv"] = template(tables[0])
    for name, text in files.items():
        path = workspace.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            path.write_text(text, encoding="utf-8")
    (workspace.root / "models").mkdir(exist_ok=True)
    link_models(workspace)
    return workspace


def link_models(workspace: Workspace) -> bool:
    """Make the installed models a dbt package of the workspace. True if they were not already."""
    package = workspace.root / "dbt_packages" / "fishway"
    if workspace.dbt_project != workspace.root or package.resolve() == bundled.DBT_PROJECT:
        return False
    if package.is_symlink():
        package.unlink()
    elif _contents(package) == _contents(bundled.DBT_PROJECT):
        return False
    shutil.rmtree(package, ignore_errors=True)
    package.parent.mkdir(exist_ok=True)
    try:
        package.symlink_to(bundled.DBT_PROJECT, target_is_directory=True)
    except OSError:
        # Windows allows links only to some accounts.
        for name in _contents(bundled.DBT_PROJECT):
            (package / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(bundled.DBT_PROJECT / name, package / name)
    return True


def _contents(project: Path) -> dict[Path, str]:
    paths = (path for name in LINKED for path in (project / name, *(project / name).rglob("*")))
    return {path.relative_to(project): file_digest(path) for path in paths if path.is_file()}
