"""The published file as a BI tool meets it, and the queries that ship with it."""

import csv
import json
import shutil
import subprocess
import sys

import duckdb
import numpy as np
import pytest
from pytest import approx
from tests.cases import given, in_every_build, table
from tests.workspaces import CHECKOUT, NEED_OWN_DATA, Site

import fishway
from fishway.cli import main
from fishway.sql.querying import named_queries
from fishway_plugins.stock_recruit.curves import CURVES

OLD_CLIENT = CHECKOUT / ".venv" / "duckdb-1"


@pytest.fixture(scope="module")
def copy(bundled, tmp_path_factory):
    return shutil.copy(bundled.root / "fishway.duckdb", tmp_path_factory.mktemp("elsewhere") / "renamed.db")


@pytest.fixture
def plain(copy):
    with duckdb.connect(copy, read_only=True) as connection:
        yield connection


def test_the_wheel_was_what_built_it(bundled, wheel):
    assert (bundled.root / "dbt_packages/fishway").resolve() == wheel / "fishway/dbt_project"
    assert not list(wheel.rglob("target")) and not list(wheel.rglob("logs"))


def test_it_holds_only_described_marts_of_plain_types(plain, bundled):
    tables = plain.sql("select schema_name, table_name, comment from duckdb_tables()").fetchall()
    assert all(schema == "marts" and comment for schema, _, comment in tables)
    columns = plain.sql(
        "select table_name, column_name, data_type, comment from duckdb_columns() where not internal"
    ).fetchall()
    assert [row for row in columns if not row[3]] == []
    assert {row[2] for row in columns} == {"BIGINT", "BOOLEAN", "DOUBLE", "INTEGER", "TIMESTAMP", "VARCHAR"}
    assert {name for _, name, _ in tables} < {path.stem for path in bundled.root.glob("parquet/*")}


def test_the_papers_marts_join_their_dimensions(bundled):
    assert_no_strays(bundled)


@pytest.mark.parametrize(
    "built",
    in_every_build(
        habitat="""
            unit, stream, km
            Joined, Joined Creek, 5
        """,
        stream_escapement="""
            unit, stream, return_year, spawners
            Joined, Joined Creek, 2010, 100
        """,
        cwt_returns="""
            stock, brood_year, released, adults
            Joined tags, 2007, 1000, 30
        """,
    ),
    indirect=True,
)
def test_a_users_marts_join_their_dimensions(built):
    assert_no_strays(built)


def assert_no_strays(site):
    dimensions = {"unit": "units", "stream_id": "streams", "stock": "stocks"}
    for mart, column in site.rows(
        "select table_name, column_name from duckdb_columns() where schema_name = 'marts'"
    ):
        if column in dimensions:
            dimension = "steelhead_stocks" if mart.startswith("steelhead") else dimensions[column]
            strays = f"from marts.{mart} as m anti join marts.{dimension} using ({column}) where m.{column} is not null"
            assert site.rows(strays) == [], mart


@pytest.mark.parametrize("name", sorted(named_queries().keys() - NEED_OWN_DATA))
def test_each_named_query_answers_in_a_plain_client(plain, name):
    assert plain.sql(named_queries()[name].read_text()).fetchall()


@pytest.mark.skipif(not OLD_CLIENT.is_dir(), reason="`make test` installs a DuckDB 1.0 client.")
def test_a_1_0_client_reads_it_and_runs_every_query(copy, plain):
    script = """import duckdb, json, sys
client = duckdb.connect(sys.argv[1], read_only=True)
print(json.dumps([duckdb.__version__, *(len(client.sql(sql).fetchall()) for sql in sys.argv[2:])]))"""
    queries = [path.read_text() for path in named_queries().values()]
    command = [sys.executable, "-c", script, copy, *queries]
    output = subprocess.run(
        command, env={"PYTHONPATH": OLD_CLIENT}, capture_output=True, text=True, check=False
    )
    assert output.stderr == ""
    assert json.loads(output.stdout) == ["1.0.0", *(len(plain.sql(sql).fetchall()) for sql in queries)]


@pytest.mark.parametrize("curve", CURVES)
def test_the_files_macros_equal_the_udfs(plain, bundled, curve):
    sql = f"""select umsy('{curve}', a, 1000), smsy('{curve}', a, 1000), sgen('{curve}', a, 1000)
        from (select 1 + 10 ** (n / 4) as a from range(-24, 17) as t(n) union all values (1), (0.5), (-1), (null))"""
    macros, udfs = (np.array(rows, dtype=float) for rows in (plain.sql(sql).fetchall(), bundled.rows(sql)))
    assert macros == approx(udfs, rel=1e-7, abs=1e-9, nan_ok=True)
    assert np.isnan(udfs[-4:]).all() and np.isfinite(udfs[:-4]).all()


def test_connect_is_read_only_and_names_an_unknown_curve(bundled):
    with fishway.connect(bundled.root) as warehouse:
        with pytest.raises(duckdb.Error, match="read-only"):
            warehouse.execute("delete from marts.status")
        with pytest.raises(duckdb.Error, match="no curve 'rickr'"):
            warehouse.sql("select umsy('rickr', 2, 1)").fetchall()


@pytest.fixture
def query(built, monkeypatch, capsys):
    monkeypatch.chdir(built.root / "data")
    return lambda *arguments: (main(["query", *arguments]), *capsys.readouterr())


HOSTILE_NAME = '=1+1 <img src=x onerror="document.title=1"> l\'Étang'
HOSTILE_UNIT = given(escapement=table("unit, return_year, spawners", [(HOSTILE_NAME, 2010, 100)]))


@HOSTILE_UNIT
def test_query_lists_the_names_and_is_short_about_mistakes(query):
    assert "outlook" in query()[1]
    assert query("outlok")[::2] == (
        1,
        "No query is named 'outlok'. Did you mean outlook? `fishway query` lists them.\n",
    )
    status, _, message = query("select nonsense from marts.status")
    assert status == 1 and "nonsense" in message and len(message.splitlines()) < 8


@HOSTILE_UNIT
def test_names_stay_text_in_csv_and_whole_in_json(query):
    sql = "select unit, -1.5 as number from marts.units where unit like '=1+1%'"
    assert list(csv.reader(query(sql, "--format", "csv")[1].splitlines()))[1] == [f"'{HOSTILE_NAME}", "-1.5"]
    assert json.loads(query(sql, "--format", "json")[1]) == [{"unit": HOSTILE_NAME, "number": -1.5}]


@pytest.mark.parametrize("output_format", ["csv", "json"])
def test_csv_and_json_are_utf8_under_a_windows_code_page(bundled, output_format):
    windows = Site(bundled.root, bundled.environment | {"PYTHONIOENCODING": "cp1252"})
    assert "ŝè" in windows.run("fishway", "query", "select 'ŝè'", "--format", output_format, encoding="utf-8")
