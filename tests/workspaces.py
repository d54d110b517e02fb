"""Makes and builds workspaces the way a user would: through the installed commands."""

import csv
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

import pytest

import fishway

CHECKOUT = Path(__file__).parents[1]
COMMANDS = Path(sys.executable).parent
AGENCY_FILES = Path(os.environ.get("FISHWAY_AGENCY_FILES", CHECKOUT / "agency-files"))

REAL_DATA = Path(os.environ.get("FISHWAY_REAL_DATA", CHECKOUT / "real-data"))

# Named queries that have no rows for the papers.
NEED_OWN_DATA = {"issued_forecasts"}

needs_real_data = pytest.mark.skipif(
    not REAL_DATA.is_dir(), reason="Biologists' own files are not ours to ship. Set FISHWAY_REAL_DATA."
)
needs_agency_files = pytest.mark.skipif(
    not AGENCY_FILES.is_dir(), reason="The agencies' files are not ours to ship. Set FISHWAY_AGENCY_FILES."
)


@dataclass
class Site:
    root: Path
    environment: dict = field(default_factory=dict)
    output: str = ""

    def start(self, *command, **options):
        environment = os.environ | {"PATH": f"{COMMANDS}{os.pathsep}{os.environ['PATH']}"} | self.environment
        self.root.mkdir(parents=True, exist_ok=True)
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        return subprocess.Popen(command, cwd=self.root, env=environment, **pipes, **options)

    def run(self, *command, succeeds=True, **options):
        process = self.start(*command, **options)
        self.output = process.communicate()[0]
        assert (process.returncode == 0) == succeeds, self.output
        assert "Traceback" not in self.output, self.output
        return self.output

    def write(self, name, header, rows):
        path = self.root / "data" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([header.split(","), *rows])

    def copy_to(self, root):
        shutil.copytree(self.root, root, symlinks=True)
        return Site(root, dict(self.environment))

    def rows(self, sql, *parameters):
        with fishway.connect(self.root) as warehouse:
            return warehouse.execute(sql, parameters).fetchall()

    def row(self, sql, *parameters):
        (only,) = self.rows(sql, *parameters)
        return only

    def value(self, sql, *parameters):
        (only,) = self.row(sql, *parameters)
        return only

    def warnings(self, subject, topic="%"):
        """What `data_warnings` says of a subject, a warning to a line."""
        said = "select warning from marts.data_warnings where subject = ? and topic like ?"
        return "\n".join(warning for (warning,) in self.rows(said, subject, topic))

    def codes(self, subject):
        """The codes of what `data_warnings` says of a subject."""
        return {
            code for (code,) in self.rows("select code from marts.data_warnings where subject = ?", subject)
        }

    def fates(self, file):
        """How many rows of a file in `data/` met each fate."""
        counts = "select fate, sum(row_count) from marts.input_accounts where file = ? group by fate"
        return dict(self.rows(counts, f"data/{file}"))

    def marts(self):
        names = self.rows("select table_name from duckdb_tables() where table_name != 'build_info'")
        with fishway.connect(self.root) as warehouse:
            return {name: warehouse.sql(f"from marts.{name} order by all").fetchall() for (name,) in names}
