"""Descriptions: what they can say, how strictly they are read, and that every guess is one."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from tests.spreadsheets import errors_of, warnings_of, workbook
from tests.warehouse.test_ages import BROODS, ONE_RUN
from tests.warehouse.test_layouts import LAYOUTS
from tests.warehouse.test_reader import SAME

from fishway.cli import main
from fishway.inputs.files import read_file
from fishway.inputs.findings import Findings
from fishway.inputs.folders import find_files
from fishway.workspaces.layout import Workspace


def escapement(read, text, description):
    inputs = read({"escapement/a.csv": text, "escapement/a.csv.yml": description})
    assert errors_of(inputs) == ""
    return inputs.tables["escapement"].select("unit", "return_year", "spawners").rows()


@pytest.mark.parametrize(
    ("text", "description", "rows"),
    [
        ("unit,reach,year,spawners\nA,x,2020,5\na,y,2020,7", "add_up: yes", [("A", 2020, 12)]),
        ("unit,reach,year,spawners\nA,x,2020,5\nA,y,2020,NA", "add_up: yes", [("A", 2020, None)]),
        (
            "River,Run,year,spawners\nEel,Fall,2020,5\nEel,Spring,2020,7",
            "columns: {unit: [River, Run]}",
            [("Eel Fall", 2020, 5), ("Eel Spring", 2020, 7)],
        ),
        (
            "year,spawners,,year,spawners\n2019,5,,2020,7",
            "constants: {unit: A}",
            [("A", 2019, 5), ("A", 2020, 7)],
        ),
        ("unit,year,spawners\nA,[2020],5", "keep: {year: {from: 2020}}", [("A", 2020, 5)]),
        ("unit,year,spawners\nA,Nov 2019 - Apr 2020,5", "year_of_season: last", [("A", 2020, 5)]),
        ("unit,2018/19,2019/20\nA,5,7", "year_of_season: first", [("A", 2018, 5), ("A", 2019, 7)]),
        ("unit,year,spawners\nA,2019,5\nNA,2020,7", "fill_down: unit", [("A", 2019, 5), ("A", 2020, 7)]),
        ("unit,year,spawners\nA,2019,5\nA,2020,-1.0", "missing: -1", [("A", 2019, 5)]),
        ("unit,year,spawners,Q\nA,2019,5,2.0\nA,2020,7,6.0", "drop: {Q: 6}", [("A", 2019, 5)]),
        ("unit,year,spawners,M\nA,2019,5,x\nA,2020,7,A  guess", "drop: {M: a guess}", [("A", 2019, 5)]),
        ("unit;year;spawners;er\nA;2019;5;0,125\nA;2020;7;0,6", "keep: {er: {to: 0.5}}", [("A", 2019, 5)]),
        ("unit,year,spawners,er\nA,2019,5,12%\nA,2020,7,60%", "keep: {er: {to: 50}}", [("A", 2019, 5)]),
        ("unit,year,spawners\nA,2019,5\nCounted at the fence", "", [("A", 2019, 5)]),
    ],
)
def test_what_a_description_can_say(read, text, description, rows):
    assert escapement(read, text, description) == rows


@pytest.mark.parametrize(
    ("description", "message"),
    [
        ("drop: {a: b}\ndrop: {c: d}", "gives 'drop' a second time in line 2"),
        ("columns: {unit: a, unit: b}", "gives 'unit' a second time"),
        ("tables:\n  - files: a.csv", "has `files` within `tables`"),
        ("columns: {spawners: [a, b]}", "Only a name has several"),
        ("keep: {year: {from: 2020, to: 2010}}", "holds nothing"),
        ("ages: european", "reads no table of adults by age"),
    ],
)
def test_a_repeated_or_misplaced_field_is_refused(read, description, message):
    files = {"escapement/a.csv": "unit,year,spawners\nA,2001,1", "escapement/a.yml": description}
    assert message in errors_of(read(files))


def test_a_cell_that_a_range_cannot_judge_is_warned_of(read):
    files = {
        "escapement/a.csv": "unit,year,spawners\nA,2019,5\nA,2O20,7",
        "escapement/a.yml": "keep: {year: {from: 2000}}",
    }
    assert "such as '2O20', that are not numbers" in warnings_of(read(files))


def test_a_mend_for_rows_of_one_key_loses_no_fish(read):
    errors = errors_of(read({"escapement/a.csv": "unit,reach,year,spawners\nA,x,2020,5\nA,y,2020,7"}))
    assert "add_up: yes" in errors and "columns: {unit: [unit, reach]}" in errors and "keep: {" not in errors


def test_a_count_that_looks_like_a_year_makes_no_header(read):
    text = "population,year,fence_spawners\nA,2018,860\nA,2019,1985\nA,2020,740"
    errors = errors_of(read({"escapement/a.csv": text}))
    assert "row 1: missing column" in errors and "spawners: fence_spawners" in errors


def test_a_stock_column_names_the_unit_ahead_of_the_sheet(read):
    header = ["stock", "brood_year", "spawners", "recruits"]
    book = workbook(All=[header, ["Teal", 2010, 44, 70]], Wild=[header, ["Teal", 2010, 40, 70]])
    assert "(Teal, 2010). Choose one `sheet`" in errors_of(read({"spawner_recruit/a.xlsx": book}))


def test_a_stream_may_have_a_measure_in_its_name(read):
    files = {
        "stream_escapement/a.csv": "Year,Jack Creek,Crater\n2019,1,3",
        "stream_escapement/a.yml": "constants: {unit: A}",
    }
    assert read(files).tables["stream_escapement"]["stream"].to_list() == ["Crater", "Jack Creek"]


def rows_and_description(data):
    findings = Findings()
    (file,) = find_files(Workspace(data.parent), findings)
    tables = read_file(file.path, file.label, file.layouts, findings, file.descriptions)
    rows = {name: own.drop("sheet", "species_origin") for name, own in tables.items()}
    return file.path, rows, findings


def assert_the_printed_description_changes_no_row(data):
    path, before, findings = rows_and_description(data)
    if findings.errors:
        return False
    for old in path.parent.glob("*.yml"):
        old.unlink()
    path.with_name(f"{path.name}.yml").write_text(findings.descriptions[0].message, encoding="utf-8")
    _, after, again = rows_and_description(data)
    assert not again.errors and before.keys() == after.keys()
    for name in before:
        assert_frame_equal(before[name], after[name])
    return True


EXAMPLES = {
    **{name: ("stream_escapement", files) for name, files in LAYOUTS.items()},
    **{name: ("cwt_returns", {name: content}) for name, content in SAME.items()},
    **{name: ("returns_by_age", {"a.csv": text, "a.yml": said}) for name, (text, said) in ONE_RUN.items()},
    "brood table": ("spawner_recruit", {"sockeye.csv": BROODS}),
    "totals": ("escapement", {"a.csv": "unit,2020,2021\nA,800,NA\nTOTAL (wild),800,"}),
}


def written(root, folder, files):
    (root / "data" / folder).mkdir(parents=True)
    for name, content in files.items():
        (root / "data" / folder / name).write_bytes(
            content if isinstance(content, bytes) else content.encode()
        )
    return root / "data"


@pytest.mark.parametrize("name", EXAMPLES)
def test_saving_the_printed_description_changes_no_row(tmp_path, name):
    assert assert_the_printed_description_changes_no_row(written(tmp_path, *EXAMPLES[name]))


@settings(max_examples=150)
@given(
    st.sampled_from(
        sorted(name for name, (_, files) in EXAMPLES.items() if isinstance(next(iter(files.values())), str))
    ),
    st.integers(0, 9999),
    st.integers(0, 5),
    st.sampled_from(["", ",", "\n", "NA", '"', ": ", "#", "[1]", "é", "2001", ".2", "Total", " chum"]),
)
def test_nor_does_it_for_a_damaged_file(tmp_path_factory, name, place, length, inserted):
    folder, files = EXAMPLES[name]
    file, text = next(iter(files.items()))
    start = place % len(text)
    damaged = files | {file: text[:start] + inserted + text[start + length :]}
    assert_the_printed_description_changes_no_row(written(tmp_path_factory.mktemp("again"), folder, damaged))


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    main(["init", str(tmp_path), "--empty"])
    monkeypatch.chdir(tmp_path)

    def run(files, *arguments):
        for name, text in files.items():
            (tmp_path / "data" / name).write_text(text, encoding="utf-8")
        capsys.readouterr()
        assert main(["check", *arguments]) == 0
        return capsys.readouterr().out

    return run


def test_check_finds_no_problems_only_if_nothing_was_assumed(check):
    shown = check({"escapement/a.csv": "unit,year,spawners\nAsh,2019,1200\nAsh,2021,300"})
    assert "Ash, escapement from 2019 to 2021: coho, assumed" in shown and "No problems found" not in shown
    assert "spawners: 1,200 in 2019; 300 in 2021; 1,500 in all" in shown

    shown = check({"settings/a.csv": "setting,value\ndefault_species,Chum"})
    assert "chum, by the setting default_species" in shown and shown.endswith("No problems found.\n")

    shown = check({"escapement/a.csv.yml": "drop: {unit: Elm}\nmissing: dry"})
    assert "`drop` on unit has 'Elm', which matches nothing" in shown and "`missing` has 'dry'" in shown
    assert "No problems found" not in shown


def test_check_prints_a_description_that_settles_its_guesses(check):
    files = {"escapement/chum.csv": "Unit,2019,2020\nAsh,5,7"}
    assert "No problems found" not in check(files)
    description = check({"escapement/chum.csv.yml": ""}, "--describe", "data/escapement/chum.csv")
    assert "across: {headers: return_year, cells: spawners}" in description
    assert check({"escapement/chum.csv.yml": description}).endswith("No problems found.\n")


def test_checking_one_file_leaves_a_large_workspace_unread(check):
    files = {
        "escapement/large.csv": "unit,year,spawners\n" + "Elm,2019,broken\n" * 20_000,
        "escapement/small.csv": "unit,year,spawners\nAsh,2019,5",
        "units/a.csv": "unit,species\nAsh,pink",
    }
    shown = check(files, "data/escapement/small.csv")
    assert "pink, from data/units/" in shown and "not held against the workspace's other files" in shown
