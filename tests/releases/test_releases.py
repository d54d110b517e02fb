"""What a release made public stays, and what users stored with it still opens.

Each numbered folder holds a release's surface, a workspace as that release made it, and the file that
it published from that workspace. They are records, and are never edited.
"""

import lzma
import shutil
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from tests.releases.surface import surface
from tests.workspaces import Site

from fishway.cli import main

RELEASES = sorted(path for path in Path(__file__).parent.iterdir() if path.name[0].isdigit())
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def frozen(release):
    return (release / "surface.txt").read_text(encoding="utf-8").splitlines()


@pytest.fixture
def stored(release, tmp_path):
    site = Site(shutil.copytree(release / "workspace", tmp_path / "workspace"))
    (site.root / "fishway.duckdb").write_bytes(lzma.decompress((release / "fishway.duckdb.xz").read_bytes()))
    (site.root / "dbt_packages").mkdir()
    (site.root / "dbt_packages/fishway").symlink_to(tmp_path / "an installation that is gone")
    return site


@each_release
def test_nothing_public_has_gone_or_changed(release, bundled):
    today = set(surface(bundled.root))
    assert [line for line in frozen(release) if line not in today] == []


@each_release
def test_its_published_file_answers_its_queries(release, stored, monkeypatch, capsys):
    monkeypatch.chdir(stored.root)
    columns = {}
    for kind, name, *rest in map(str.split, frozen(release)):
        if kind == "query":
            columns.setdefault(name, []).append(rest[1])
    for name, expected in columns.items():
        assert main(["query", name, "--format", "csv"]) == 0, name
        assert capsys.readouterr().out.splitlines()[0].split(",")[: len(expected)] == expected
    assert main(["report"]) == main(["report", "--format", "xlsx"]) == 0


@each_release
def test_its_workspace_rebuilds_with_the_users_model_and_settings(stored):
    goal, colour = "from marts.my_goals", "select status from marts.status where is_latest"
    before = stored.row(goal), stored.value(colour)
    files = stored.rows("select file, input_table, row_count from marts.input_files order by all")
    built_at = stored.value("select built_at from marts.build_info")
    stored.run("fishway", "build")
    assert stored.value("select built_at from marts.build_info") != built_at
    assert stored.rows("select file, input_table, row_count from marts.input_files order by all") == files
    assert (stored.row(goal), stored.value(colour)) == (approx(before[0]), before[1])
    assert stored.rows("select distinct curve from marts.benchmarks where is_default") == [("beverton_holt",)]


@pytest.mark.parametrize("release", RELEASES[:1], ids=["1"])
def test_settings_bring_back_its_benchmarks(stored):
    medians = "select q50 from marts.benchmarks where scenario = 'historical' order by curve, benchmark"
    before = stored.rows(medians)
    stored.write("settings/as_before.csv", "setting,value", [("unit_priors", "noble")])
    stored.run("fishway", "build")
    assert np.ravel(stored.rows(medians)) == approx(np.ravel(before), rel=0.1)
