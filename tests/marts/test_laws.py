"""What must hold of any workspace. A second build changes each family of generated units in one way."""

import pytest
from pytest import approx
from tests.generated_data import FAMILIES, TREE, family, write_family

# Each mart of results, and the column that names its subject.
RESULTS = {
    "marine_survival": "stock",
    "survival_index": "unit",
    "escapement": "unit",
    "abundance": "unit",
    "brood_table": "unit",
    "benchmarks": "unit",
    "status": "unit",
    "forecasts": "series",
    "hindcasts": "series",
    "forecast_skill": "series",
}


@pytest.fixture(scope="module")
def changed(generated, tmp_path_factory):
    site = generated.copy_to(tmp_path_factory.mktemp("changed") / "workspace")
    write_family(site, "Added", family("Added", 4))
    write_family(site, "Doubt", FAMILIES["Doubt"], doubtful="drop")
    write_family(site, "Refiled", FAMILIES["Refiled"], shuffled=True)
    without_shares = FAMILIES["Wild"]["escapement"].drop("hatchery_share")
    write_family(site, "Wild", FAMILIES["Wild"] | {"escapement": without_shares})
    site.run("fishway", "build")
    return site


def results(site, mart, name, without=()):
    """The rows that analyses use, without the file and row that each came from."""
    columns = [row[0] for row in site.rows(f"describe marts.{mart}")]
    used = " and left_out_reason is null" * ("left_out_reason" in columns)
    shown = ", ".join(column for column in columns if column not in ("source", *without))
    # An excluded year is listed as left out, where an absent one may be listed as too little surveyed.
    known = " and spawners is not null" * (mart == "escapement")
    rows = site.rows(
        f"select {shown} from marts.{mart} where {RESULTS[mart]} like '{name} %'{used}{known} order by all"
    )
    assert rows
    return rows


@pytest.mark.parametrize("mart", RESULTS)
def test_adding_unrelated_units_changes_no_other(generated, changed, mart):
    assert results(changed, mart, "Added") and results(changed, mart, "Steady") == results(
        generated, mart, "Steady"
    )


@pytest.mark.parametrize("mart", RESULTS)
def test_excluding_a_row_that_alone_has_its_key_is_leaving_it_out(generated, changed, mart):
    assert results(changed, mart, "Doubt") == results(generated, mart, "Doubt")


@pytest.mark.parametrize("mart", RESULTS)
def test_splitting_and_reordering_files_changes_nothing(generated, changed, mart):
    assert results(changed, mart, "Refiled") == results(generated, mart, "Refiled")


@pytest.mark.parametrize("mart", RESULTS)
def test_a_hatchery_share_of_zero_throughout_changes_no_result(generated, changed, mart):
    of_shares = ("hatchery_share", "is_share_filled")
    assert results(changed, mart, "Wild", of_shares) == results(generated, mart, "Wild", of_shares)


@pytest.mark.parametrize("name", FAMILIES)
@pytest.mark.parametrize(
    ("mart", "column"),
    [
        ("escapement", "spawners"),
        ("escapement", "natural_spawners"),
        ("escapement", "catch"),
        ("abundance", "abundance"),
    ],
)
def test_a_group_is_the_sum_of_its_members(generated, name, mart, column):
    rows = generated.rows(
        f"select unit, return_year, {column}, source from marts.{mart} where {column} is not null and left_out_reason is null"
    )
    values = {(unit, year): value for unit, year, value, _ in rows}
    whole = 0
    for unit, year, total, source in rows:
        members = TREE.get(unit.removeprefix(f"{name} "))
        if members and not source.startswith("data/"):
            parts = [values.get((f"{name} {member}", year)) for member in members]
            whole += None not in parts
            assert total > sum(filter(None, parts)) if None in parts else total == approx(sum(parts))
    assert whole >= 10


def test_no_generated_count_is_taken_for_a_slip(generated):
    assert generated.rows("from marts.data_warnings where topic = 'outlier'") == []
