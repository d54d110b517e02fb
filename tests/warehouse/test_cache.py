import subprocess
import sys
from types import SimpleNamespace

import duckdb
import polars as pl
import pytest

from fishway.building.analysis import run_analysis
from fishway.sql.quoting import literal

calls = []


def total(counts):
    calls.append(counts["unit"].unique().to_list())
    return {"totals": counts.group_by("unit").agg(pl.col("fish").sum(), undefined=float("nan"))}


@pytest.fixture
def run(tmp_path):
    session = duckdb.connect()
    session.execute("create macro fishway_cache() as " + literal(tmp_path / "it's [here]*"))
    dbt = SimpleNamespace(this=SimpleNamespace(schema="main", identifier="sums"))

    def run_(values):
        calls.clear()
        run_analysis(
            dbt, session, total, each="unit", counts=session.sql(f"from (values {values}) t(unit, fish)")
        )
        return session.sql("from sums__totals").fetchall()

    return run_


def test_only_a_changed_unit_is_computed_again(run):
    assert run("('a', 1), ('b', 2), ('a', 3)") == [("a", 4, None), ("b", 2, None)] and calls == [["a"], ["b"]]
    assert run("('a', 3), ('a', 1), ('b', 5)") == [("a", 4, None), ("b", 5, None)] and calls == [["b"]]


def test_the_code_digest_follows_imports_without_making_them(tmp_path):
    (tmp_path / "science").mkdir()
    files = {
        "__init__": "",
        "fit": "def fit():\n    from science import heavy",
        "heavy": "raise SystemExit",
        "other": "",
    }

    def digest(**changes):
        for name, text in (files | changes).items():
            (tmp_path / "science" / f"{name}.py").write_text(text)
        script = "import science; from fishway.caching.fingerprints import code_digest; print(code_digest('science.fit'))"
        return subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path)

    assert digest() == digest(other="x = 1") != digest(heavy="raise SystemExit(1)")
