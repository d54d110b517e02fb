"""After any fault, the published files are as they were, and the next build succeeds."""

import hashlib
import os
import signal
import subprocess
import sys
import time

import pytest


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
