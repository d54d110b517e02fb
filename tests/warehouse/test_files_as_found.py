"""Biologists' own files, unchanged, against totals that are taken from them without Fishway."""

import csv
import re

import fastexcel
import pytest
from tests.spreadsheets import errors_of
from tests.workspaces import REAL_DATA, Site, needs_real_data

pytestmark = needs_real_data


def path_of(name):
    return REAL_DATA / "as-found" / name


def records(name):
    with path_of(name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def sheets(name):
    book = fastexcel.read_excel(path_of(name))
    loaded = (book.load_sheet(own, header_row=None, dtypes="string") for own in book.sheet_names)
    return {sheet.name: sheet.to_polars().rows() for sheet in loaded}


def total(cells):
    return pytest.approx(sum(float(cell) for cell in cells if cell not in (None, "", "NA", "-99")))


@pytest.fixture
def load(read):
    def load_(folder, name, description):
        inputs = read({f"{folder}/{name}": path_of(name).read_bytes(), f"{folder}/{name}.yml": description})
        assert errors_of(inputs) == ""
        return inputs.tables

    return load_


def test_westward(load):
    name = "Westward brood tables.xlsx"
    tables = load("spawner_recruit", name, "columns: {brood_year: Year}")
    for unit, rows in sheets(name).items():
        header = next(row for row in rows if (row[0] or "").strip() == "Year")
        ages = [index for index, cell in enumerate(header) if re.match(r"\s*\d\.\d", cell or "")]
        broods = [row for row in rows if (row[0] or "").isdigit()]
        assert tables["spawner_recruit"].filter(unit=unit)["spawners"].sum() == total(
            row[1] for row in broods
        )
        by_age = tables["returns_by_age"].filter(unit=unit)
        assert by_age["returns"].sum() == total(row[index] for row in broods for index in ages)


def test_skeena(load):
    tables, rows = (
        load("spawner_recruit", "ckSkeena.csv", "constants: {species: chinook}"),
        records("ckSkeena.csv"),
    )
    finished = [row for row in rows if int(row["Brood year"]) <= 2013]
    assert tables["spawner_recruit"]["spawners"].sum() == total(row["Spawning Escapement"] for row in rows)
    assert tables["spawner_recruit"]["recruits"].sum() == total(row["Total Recruits"] for row in finished)
    assert tables["returns_by_age"].filter(age=5)["returns"].sum() == total(
        row["Age 5 Recruits"] for row in rows
    )


def test_cowichan(load):
    name, sheet = "Cowichan_chinook_broodtable.xlsx", "Natural Spawners Only"
    tables, rows = load("spawner_recruit", name, f"sheet: {sheet}\nfill_down: unit"), sheets(name)[sheet][1:]
    assert tables["spawner_recruit"]["recruits"].sum() == total(row[14] for row in rows)
    assert tables["returns_by_age"]["returns"].sum() == total(cell for row in rows for cell in row[7:14])


@pytest.mark.parametrize(
    "age",
    [
        "age: Age",
        "age: Euro",
        "age: GR",
        "age: GRShort",
        "freshwater_age: FW_Winters, ocean_age: Mar_Winters",
    ],
)
def test_columbia_in_each_of_its_notations(load, age):
    name = "FullDataSet_LongFormat.csv"
    tables = load("returns_by_age", name, f"columns: {{unit: River, returns: ReturnsByAgeClass, {age}}}")
    for years in (3, 4, 5):
        expected = total(row["ReturnsByAgeClass"] for row in records(name) if row["Age"] == str(years))
        assert tables["returns_by_age"].filter(age=years)["returns"].sum() == expected


def test_a_run_with_percentages(load):
    tables, rows = (
        load("returns_by_age", "Sample_Run_data.csv", "constants: {unit: A}"),
        records("Sample_Run_data.csv"),
    )
    age_5 = sum(float(row["Run"]) * (float(row["a1.3"]) + float(row["a2.2"])) / 100 for row in rows)
    assert tables["returns_by_age"].filter(age=5)["returns"].sum() == pytest.approx(age_5, rel=1e-3)
    assert tables["returns_by_age"]["returns"].sum() == total(row["Run"] for row in rows)
    assert tables["escapement"]["spawners"].sum() == total(row["Esc"] for row in rows)


def test_oregon(load):
    counts = {
        (row["POPULATION_NAME"], row["YEAR"]): row["NUMBER_OF_SPAWNERS"] for row in records("OCcoho2020.csv")
    }
    assert load("escapement", "OCcoho2020.csv", "missing: -99")["escapement"]["spawners"].sum() == total(
        counts.values()
    )


def test_oregons_natural_spawners_and_the_chum_streams_status(tmp_path):
    site = Site(tmp_path)
    site.run("fishway", "init", ".", "--empty")
    for folder, name, description in [
        ("escapement", "OCcoho2020.csv", "missing: -99"),
        ("stream_escapement", "Data_Abundance_Spawners_Chum.csv", CHUM),
    ]:
        (tmp_path / "data" / folder / name).write_bytes(path_of(name).read_bytes())
        (tmp_path / "data" / folder / f"{name}.yml").write_text(description)
    site.run("fishway", "build")

    found = site.rows("select (unit, return_year), natural_spawners from marts.escapement")
    for row in (row for row in records("OCcoho2020.csv") if row["FRACWILD"] != "-99"):
        natural = float(row["NUMBER_OF_SPAWNERS"]) * float(row["FRACWILD"])
        assert dict(found)[row["POPULATION_NAME"], int(row["YEAR"])] == pytest.approx(natural)
    chum = site.rows("select unit from marts.unit_summary where species = 'chum' and status is not null")
    assert sorted(chum) == [("Cascade",), ("Coastal",), ("Gorge",)]


GRANDTAB = """
sheet: GrandTab Data
columns: {unit: [River System, Run], stream: [River, Reach, Location, Hatchery, Count Type], spawners: Count}
year_of_season: last
"""


def test_grandtab(load):
    name = "GrandTab 1975-2015.xlsx"
    counts, rows = (
        load("stream_escapement", name, GRANDTAB)["stream_escapement"],
        sheets(name)["GrandTab Data"][1:],
    )
    assert counts["spawners"].sum() == total(row[9] for row in rows)
    in_2015 = (row[9] for row in rows if row[1].strip("[]").endswith("2015"))
    assert counts.filter(return_year=2015)["spawners"].sum() == total(in_2015)


CHUM = """
columns: {unit: Strata, stream: Location.Reach, spawners: Abund.Mean}
drop: {Abund.Mean: [NA, ""]}
add_up: yes
"""


def test_chum(load):
    name = "Data_Abundance_Spawners_Chum.csv"
    counts = load("stream_escapement", name, CHUM)["stream_escapement"]
    assert counts["spawners"].sum() == total(row["Abund.Mean"] for row in records(name))
