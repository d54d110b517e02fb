"""Later builds of the bundled workspace: new rows, a cold cache, and another place."""

import re
import shutil

import duckdb
import pytest
from pytest import approx
from tests.workspaces import CHECKOUT


def commands_in(page):
    return re.findall(r"```sh\n(.*?)```", (CHECKOUT / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture(scope="module")
def next_year(bundled, tmp_path_factory):
    """A new tag year: moved to an awkward path, with a reader attached and jax forbidden."""
    folder = tmp_path_factory.mktemp("moved")
    site = bundled.copy_to(folder / 'l\'hiver "2001" à Nanaimo')
    (folder / "jax.py").write_text("raise ImportError('jax was imported')")
    site.environment["PYTHONPATH"] = f"{folder}:{site.environment['PYTHONPATH']}"
    (site.root / ".fishway/build.duckdb").write_text("damaged")
    with duckdb.connect(site.root / "fishway.duckdb", read_only=True) as reader:
        rows = [("Quinsam", 1998, 42321, None, 600), ("Quinsam", 1999, 40000, 150, None)]
        site.write("cwt_returns/2001.csv", "stock,brood_year,smolts_released,jacks,adults", rows)
        site.run("fishway", "check")
        site.run("dbt", "build")
        assert reader.sql(
            "select max(return_year) from marts.forecasts where series = 'Quinsam'"
        ).fetchall() == [(2001,)]
    return site


def test_one_new_row_moves_its_forecast_on_and_scores_the_last(bundled, next_year):
    like_last_year = "select return_year, forecast from marts.forecasts where series = ? and model = 'LLY'"
    assert next_year.row(like_last_year, "Quinsam") == (2002, approx(600 / 42321))
    assert next_year.row(like_last_year, "Inch") == bundled.row(like_last_year, "Inch")
    scored = (
        "select model, forecast from marts.{} where series = 'Quinsam' and return_year = 2001 order by model"
    )
    assert dict(next_year.rows(scored.format("hindcasts"))) == pytest.approx(
        dict(bundled.rows(scored.format("forecasts")))
    )


def test_the_build_says_what_changed(next_year):
    assert "cwt_returns: 1 row added, 1 row revised" in next_year.output
    assert re.search(r"forecast of Quinsam marine_survival: .* for 2001 .* -> .* for 2002", next_year.output)


def test_only_the_figures_of_changed_inputs_say_so(next_year):
    changed = "select item from marts.published_comparison where verdict = 'inputs_changed'"
    items = [item for (item,) in next_year.rows(changed)]
    assert items and all("Quinsam" in item for item in items)


def test_the_warehouse_records_its_inputs(next_year):
    assert next_year.rows("select file, row_count from marts.input_files") == [
        ("data/cwt_returns/2001.csv", 2)
    ]


def test_a_build_from_a_damaged_cache_equals_the_cached_one(next_year, tmp_path):
    site = next_year.copy_to(tmp_path / "cold")
    site.environment["PYTHONPATH"] = site.environment["PYTHONPATH"].partition(":")[2]
    for path in [*site.root.glob(".fishway/cache/*/*.parquet"), *site.root.glob(".fishway/compiled/*")]:
        path.write_bytes(path.read_bytes()[:-9])
    assert "Computing the regional fits" in site.run("fishway", "build")
    assert site.marts() == next_year.marts()


def test_users_rows_revise_add_exclude_and_restore(bundled, tmp_path):
    site = bundled.copy_to(tmp_path / "revised")
    rows = [("big beef", 1976, None, 99_000), ("Black", 2005, 3000, 70_000)]
    site.write("spawner_smolt/new.csv", "stream,brood_year,spawners,smolts", rows)
    verdicts = [("Snow", 2001, "no", "The fence was sound"), ("Deer", 1959, "yes", "Logging")]
    site.write("spawner_smolt/verdicts.csv", "stream,brood_year,excluded,exclusion_reason", verdicts)
    compiled = set(site.root.glob(".fishway/compiled/*-cache"))
    site.run("fishway", "build")

    row = "select spawners, smolts, accessible_km, is_in_regional_fit from marts.spawner_smolt where stream = ? and brood_year = ?"
    assert site.row(row, "Big Beef", 1976) == (2036, 99_000, 18, True)
    assert site.row(row, "Black", 2005) == (3000, 70_000, 33, True)
    assert (site.row(row, "Snow", 2001)[3], site.row(row, "Deer", 1959)[3]) == (True, False)
    sigma = "select mean from marts.regional_parameters where curve = 'beverton_holt' and parameter = 'sigma'"
    assert site.value(sigma) > bundled.value(sigma) + 0.005
    assert compiled and set(site.root.glob(".fishway/compiled/*-cache")) == compiled


def test_users_rows_reach_the_papers_under_any_spelling(bundled, tmp_path):
    site = bundled.copy_to(tmp_path / "respelt")
    island = "East Vancouver Island-Georgia Strait"
    rows = [(island, "Big Qualicum", 3, None, None), ("Lower Nass", "Zolzap", None, "yes", "Dammed")]
    site.write("habitat/mine.csv", "unit,stream,km,excluded,reason", rows)
    rows = [("Lower Nass", "Seaskinnish Creek", 1950, 1959, "yes", "A guess")]
    site.write("mean_escapement/mine.csv", "unit,stream,first_year,last_year,excluded,reason", rows)
    site.write(
        "terminal_counts/mine.csv",
        "stock,return_year,excluded,reason",
        [("Robertson SF85", 2000, "yes", "Flood")],
    )
    site.write(
        "index_stocks/mine.csv",
        "unit,stock,measures",
        [("North Thompson", "Interior Fraser", "exploitation")],
    )
    site.write("cwt_returns/mine.csv", "stock,brood_year,released,adults", [("Salmon", 2002, 1000, 30)])
    site.run("fishway", "build")

    assert "drops 18 years" in site.value(
        "select warning from marts.data_warnings where subject = 'Salmon' and topic = 'survival'"
    )
    goal = "select stream, accessible_km from marts.stream_goals where stream like '%Qualicum%' and stream not like 'Little%' and method = 'regression'"
    assert site.rows(goal) == [("Qualicum River", 3)]
    steeper = "select max(change), bool_or(is_approximate) from marts.habitat_sensitivity where unit = ? and parameter = 'gradient_limit_pct'"
    assert site.row(steeper, island) == (approx(0), True)
    for gone in (
        "habitat where stream = 'Zolzap Creek' and left_out_reason is null",
        "goal_comparisons where stream = 'Seaskinnish Creek' and period = '1950 to 1959'",
        "predictor_values where series = 'Robertson SF85' and model = 'sibling' and return_year = 2001",
    ):
        assert bundled.rows(f"from marts.{gone}") and not site.rows(f"from marts.{gone}")
    # The new Salmon year revises the index, and North Thompson still borrows all of it.
    borrowed = "select return_year, marine_survival from marts.survival_index where unit = ? and marine_survival is not null"
    assert site.rows(borrowed, "North Thompson") == site.rows(borrowed, "South Thompson") != []
    assert (
        dict(site.rows(borrowed, "North Thompson")).keys()
        == dict(bundled.rows(borrowed, "North Thompson")).keys()
    )
    shutil.rmtree(site.root)


def test_a_build_of_the_papers_ends_with_advice_for_2001(bundled):
    assert bundled.rows("select distinct return_year from marts.harvest_advice") == [(2001,)]


def test_the_readmes_commands_work(bundled, tmp_path):
    site = bundled.copy_to(tmp_path / "readme")
    lines = [
        line
        for block in commands_in("README.md") + commands_in("docs/bi-tools.md")
        for line in block.splitlines()
    ]
    queries = [line for line in lines if line.startswith(("fishway query", "fishway report", "dbt docs"))]
    assert len(queries) >= 3
    site.run("bash", "-e", "-c", "\n".join(queries))
    assert "source.fishway.inputs.spawner_smolt" in (site.root / "target/manifest.json").read_text()
    assert "model.fishway.status" in (site.root / "target/catalog.json").read_text()
    shutil.rmtree(site.root)
