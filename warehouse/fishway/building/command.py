"""`fishway build`: runs dbt quietly, and succeeds only if the warehouse was published."""

import multiprocessing
import os
import shutil
from pathlib import Path

from fishway.building.overhead import collect_garbage_seldom
from fishway.building.processes import ALREADY_EXPLAINED, end_with_parent, isolate_new_processes
from fishway.display.progress import say
from fishway.errors import FishwayError
from fishway.workspaces.layout import Workspace
from fishway.workspaces.scaffold import create_workspace, link_models

NEARLY_FULL_BYTES = 50_000_000


def build(workspace: Workspace, *, verbose: bool) -> None:
    if not (workspace.dbt_project / "dbt_project.yml").exists():
        create_workspace(workspace.root, papers=True)
    link_models(workspace)
    say(f"Building {workspace.root}")

    # A process of its own, because dbt run in this one would keep its lock on the database.
    isolate_new_processes()
    dbt = multiprocessing.get_context("spawn").Process(target=_run_dbt, args=(workspace.dbt_project, verbose))
    dbt.start()
    try:
        dbt.join()
    finally:
        dbt.kill()

    if dbt.exitcode == ALREADY_EXPLAINED:
        raise SystemExit(1)
    if dbt.exitcode and dbt.exitcode < 0:
        raise FishwayError("The build was ended from outside, perhaps for lack of memory: build again.")
    if dbt.exitcode:
        is_full = shutil.disk_usage(workspace.root).free < NEARLY_FULL_BYTES
        remedy = "Check the free disk space" if is_full else "Correct what is reported above"
        raise FishwayError(f"The build did not finish. {remedy}, then build again.")


def _run_dbt(project: Path, is_verbose: bool) -> None:
    end_with_parent()
    collect_garbage_seldom()
    os.chdir(project)
    # dbt reads its options from the environment too, and some would make the build partial.
    for name in list(os.environ):
        if name.startswith("DBT_") and not name.startswith("DBT_ENV_"):
            del os.environ[name]

    from dbt.cli.main import cli

    cli(["build", "--profiles-dir", ".", *([] if is_verbose else ["--quiet"])])
