"""After any fault, the published files are as they were, and the next build succeeds."""

import hashlib
import os
import signal
import subprocess
import sys
import time

import pytest
from tests.workspaces import Site

from fishway.building.processes import ALREADY_EXPLAINED


def published(site):
    files = [site.root / "fishway.duckdb", *sorted(site.root.glob("parquet/*"))]
    return {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


@pytest.fixture(scope="module")
def battered(empty, tmp_path_factory):
    """One workspace takes every fault in turn, and must build at the end."""
    site = empty.copy_to(tmp_path_factory.mktemp("faults") / "workspace")
    site.write("escapement/first.csv", "unit,return_year,spawners", [("First", 2000, 5)])
    (site.root / "models/mine.sql").write_text("select 1 as one")
    site.run("fishway", "build")
    site.write("escapement/second.csv", "unit,return_year,spawners", [("Second", 2000, 5)])
    return site


@pytest.fixture
def site(battered):
    before = published(battered)
    yield battered
    assert published(battered) == before


def test_bad_input_stops_the_build_with_every_problem(site):
    site.write(
        "cwt_returns/bad.csv",
        "stock,brood_year,smolts_released,er",
        [("A", 2000, -5, 0.5), ("A", 2001, 5, 65)],
    )
    output = site.run("dbt", "build", succeeds=False)
    (site.root / "data/cwt_returns/bad.csv").unlink()
    assert "bad.csv, row 2, column smolts_released: '-5' is negative" in output
    assert "bad.csv, row 3, column exploitation_rate: '65' is above 1" in output


def test_a_failed_test_publishes_nothing(site):
    (site.root / "tests").mkdir()
    (site.root / "tests/fails.sql").write_text("select * from {{ ref('units') }}")
    output = site.run("fishway", "build", succeeds=False)
    (site.root / "tests/fails.sql").unlink()
    assert "Not published: a step failed" in output


@pytest.mark.parametrize("flags", [("--select", "units"), ("--empty",)])
def test_a_partial_build_publishes_nothing(site, flags):
    process = site.start("dbt", "build", *flags)
    assert "Not published" in process.communicate()[0]


@pytest.mark.parametrize(
    "stage",
    [".fishway/build.duckdb.wal", "target/run/fishway/models/survival", ".fishway/publishing/new/parquet"],
)
def test_a_build_is_killed_while_a_second_is_refused(site, stage):
    subprocess.run(["rm", "-rf", site.root / stage], check=True)
    first = site.start("fishway", "build", start_new_session=True)
    while not (site.root / stage).exists():
        assert first.poll() is None, first.communicate()[0]
        time.sleep(0.005)
    os.killpg(first.pid, signal.SIGSTOP)
    if stage.endswith("survival"):
        assert "Another build is running" in site.run("fishway", "build", succeeds=False)
    os.killpg(first.pid, signal.SIGKILL)
    first.communicate()


def test_ending_the_command_alone_ends_the_whole_build(site):
    command = site.start("fishway", "build")
    while "Read " not in command.stdout.readline():
        assert command.poll() is None
    # No handler can see this signal, so it stands for them all.
    command.kill()
    # The output ends only when every process that could write to it has.
    assert "Published" not in command.communicate()[0]


def test_a_worker_that_dies_gives_one_sentence():
    script = """import os, functools
from fishway.building.workers import in_order
os.sched_getaffinity = lambda _: {0, 1}
list(in_order([functools.partial(os._exit, 9)] * 40))"""
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert ended.returncode == ALREADY_EXPLAINED
    assert ended.stderr.splitlines() == [
        "A worker was ended, perhaps for lack of memory, so nothing was published: build again."
    ]


def test_odd_folders_names_and_scripts_stop_no_build_or_report(tmp_path):
    site = Site(tmp_path / "which [runs]? {{100%}}", {"HOME": str(tmp_path)})
    site.run("fishway", "init", ".", "--empty")
    for name in ("calendar", "random", "signal"):
        (site.root / f"{name}.py").write_text("raise SystemExit('The workspace was imported')")
    site.write("habitat/a.csv", "unit,stream,km", [("Rivi\x1are Verte", "Fern Creek", 12)])
    site.write("escapement/a.csv", "unit,year,spawners", [("Rivi\x1are Verte", 2020, 12)])
    assert "looks garbled" in site.run("fishway", "build")
    site.run("fishway", "report")
    assert site.value("select accessible_km from marts.habitat") == 12

    backslash = Site(tmp_path / "a\\b")
    assert "Rename the folder" in backslash.run("fishway", "init", ".", succeeds=False)


def test_a_full_disk_is_named(site):
    # A limit on file size fails writes as a full disk does, and needs no privileges.
    assert "free disk space" in site.run("bash", "-c", "ulimit -f 3000; fishway build", succeeds=False)


def test_a_writer_is_told_to_close(site):
    hold = "import duckdb, sys; held = duckdb.connect('fishway.duckdb'); print(flush=True); sys.stdin.read()"
    writer = site.start(sys.executable, "-c", hold, stdin=subprocess.PIPE)
    writer.stdout.readline()
    output = site.run("fishway", "build", succeeds=False)
    writer.communicate()
    assert "open for writing" in output


def test_the_next_build_succeeds_without_a_removed_file_or_model(battered):
    (battered.root / "data/escapement/first.csv").unlink()
    (battered.root / "models/mine.sql").unlink()
    battered.run("fishway", "build")
    assert battered.rows("select unit from marts.units") == [("Second",)]
    assert "mine" not in battered.marts() and "mine.parquet" not in published(battered)
