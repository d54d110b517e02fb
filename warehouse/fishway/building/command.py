"""`fishway build`: runs dbt quietly, and succeeds only if the warehouse was published."""

import os
import shutil
import subprocess
import sys

from fishway.display.progress import say
from fishway.errors import FishwayError
from fishway.workspaces.layout import Workspace
from fishway.workspaces.scaffold import create_workspace, link_models

NEARLY_FULL_BYTES = 50_000_000
# A subprocess, because dbt run in this process would keep its lock on the database.
DBT = [
    sys.executable,
    "-c",
    "from fishway.building.overhead import collect_garbage_seldom; collect_garbage_seldom(); "
    "from dbt.cli.main import cli; cli()",
]


def build(workspace: Workspace, *, verbose: bool) -> None:
    if not (workspace.dbt_project / "dbt_project.yml").exists():
        create_workspace(workspace.root, papers=True)
    link_models(workspace)
    say(f"Building {workspace.root}")
    # dbt reads its options from the environment too, and some would make the build partial.
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("DBT_") or name.startswith("DBT_ENV_")
    }
    command = [*DBT, "build", "--profiles-dir", ".", *([] if verbose else ["--quiet"])]
    if subprocess.run(command, cwd=workspace.dbt_project, env=environment, check=False).returncode:
        is_full = shutil.disk_usage(workspace.root).free < NEARLY_FULL_BYTES
        mend = "Check the free disk space" if is_full else "Mend what is reported above"
        raise FishwayError(f"The build did not finish. {mend}, then build again.")
