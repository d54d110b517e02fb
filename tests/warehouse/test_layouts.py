"""Spreadsheets as biologists keep them: read rightly, or refused with the cell and the cause."""

import re

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from tests.spreadsheets import errors_of, ods, warnings_of, workbook, zipped
from tests.workspaces import REAL_DATA, needs_real_data

from fishway.cli import main
from fishway.inputs.files import read_file
from fishway.inputs.findings import Findings, by_cause
from fishway.inputs.folders import find_files
from fishway.workspaces.layout import Workspace

HEADER = ["unit", "stream", "year", "spawners"]
COUNTS = [
    ("Bay", "Ash", 2001, 10),
    ("Bay", "Ash", 2002, 20),
    ("Bay", "Elm", 2001, 0),
    ("Bay", "Elm", 2002, 40),
]
IN_BAY = "constants: {unit: Bay}"


def counts(inputs):
    assert errors_of(inputs) == ""
    return inputs.tables["stream_escapement"].select("unit", "stream", "return_year", "spawners").rows()


def read_alone(folder):
    """Without the other tables, which would cost more than the file does."""
    findings, rows = Findings(), []
    for file in find_files(Workspace(folder.parents[1]), findings):
        for table in read_file(file.path, file.label, file.layouts, findings, file.descriptions).values():
            rows += table.select("unit", "stream", "return_year", "spawners").rows()
    return rows, findings


def merge_names(book):
    sheet = book.worksheets()[0]
    for cells, name in [("B2:B5", "Bay"), ("C2:C3", "Ash"), ("C4:C5", "Elm")]:
        sheet.merge_range(cells, name)


def raise_a_footnote(book):
    book.worksheets()[0].write_rich_string("E3", "20", book.add_format({"font_script": 1}), "7")


LAYOUTS = {
    "years across": {
        "a.csv": "unit,stream,2001,2002,Mean\nBay,Ash,10,20,15\nBay,Elm,N/O,40,20\nBay,Total,10,60,35"
    },
    "two rows and years": {"a.csv": "Unit,Stream,Spawners,\n,,2001,2002\nBay,Ash,10,20\nBay,Elm,0,40"},
    "streams across": {
        "a.csv": "year,Ash,Elm,Total,Notes\n2001,10,0,10,dry\n2002,20,40,60,\nMean,15,20,35,",
        "a.yml": IN_BAY,
    },
    "a sheet each": {
        "a.xlsx": workbook(
            **{name: [HEADER[2:], *(row[2:] for row in COUNTS if name in row)] for name in ("Ash", "Elm")},
            Total=[HEADER[2:], [2001, 10]],
        ),
        "a.xlsx.yml": IN_BAY,
    },
    "merged": {"a.xlsx": workbook([HEADER, *((None, None, *row[2:]) for row in COUNTS)], finish=merge_names)},
    "footnote": {"a.xlsx": workbook([HEADER, *COUNTS], finish=raise_a_footnote)},
    "other sheets": {
        "a.xlsx": workbook(
            [HEADER, *COUNTS],
            [HEADER, ("Bay", "Ash", 1999, 5)],
            [["Column", "Meaning"], ["unit", "Where"]],
            [["unit", "stream", 2001, 2002], ["Bay", "All", 10, 60]],
            finish=lambda book: book.worksheets()[1].hide(),
        )
    },
    "zip": {
        "a.zip": zipped(
            {
                "1.xlsx": workbook([HEADER, *COUNTS[:2]]),
                "2.ods": ods([HEADER, *COUNTS[2:]]),
                "3.csv": "Field,Meaning",
            }
        )
    },
    "described": {
        "counts 2026.csv": "In thousands\nWhere,Kind,Left,n\nAsh,wild,2003,0.01\n,wild,2004,0.02\nAsh,tame,2004,9\n"
        "Elm,Wild,2003,0\n,wild,2004,0.04\n,wild,2005,gone\n,wild,1950,1",
        "counts.yml": f"files: counts *.csv\nheader_row: 2\n{IN_BAY}\nfill_down: stream\nmissing: [gone]\n"
        "columns: {stream: Where, return_year: Left, spawners: n}\nkeep: {Kind: wild}\ndrop: {Left: {to: 1999}}\n"
        "add: {return_year: -2}\nmultiply: {spawners: 1000}",
    },
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_layout_gives_the_tidy_rows(read, name):
    assert counts(read({f"stream_escapement/{file}": text for file, text in LAYOUTS[name].items()})) == COUNTS


def test_a_number_shown_as_a_percentage_is_its_proportion_under_any_header(read):
    def show_as_percent(book):
        book.worksheets()[0].write("D2", 0.045, book.add_format({"num_format": "0.0%"}))
        book.worksheets()[0].write("D3", 0.5, book.add_format({"num_format": '0.0"%"'}))

    rows = [
        ["stock", "brood_year", "survival (%)"],
        ["A", 2001],
        ["A", 2002],
        ["A", 2003, "2.5%"],
        ["A", 2004, 6],
    ]
    in_ods = [rows[0], ["A", 2005, '<table:table-cell office:value-type="percentage" office:value="0.07"/>']]
    inputs = read(
        {"survival_rates/a.xlsx": workbook(rows, finish=show_as_percent), "survival_rates/b.ods": ods(in_ods)}
    )
    assert inputs.tables["survival_rates"]["marine_survival"].to_list() == [0.045, 0.005, 0.025, 0.06, 0.07]


def test_a_workbooks_text_is_read_as_text_and_its_numbers_as_numbers(read):
    rows = [HEADER, ("Bay", "Ash", 2001, "1.200"), ("Bay", "Ash", 2002, "12,5"), ("Bay", "Ash", 2003, 1.234)]
    in_ods = [HEADER, ("Bay", "Ash", 2004, '30<text:span text:style-name="up">1</text:span>')]
    inputs = read({"stream_escapement/a.xlsx": workbook(rows), "stream_escapement/b.ods": ods(in_ods)})
    assert [row[3] for row in counts(inputs)] == [1200, 12.5, 1.234, 30]
    assert "cell D2 is read as '30', without its raised '1'" in warnings_of(inputs)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Thousands of fish\nunit,year,spawners\nA,2001,1.5", "multiply: {spawners: 1000}"),
        (",,Females\nunit,year,spawners\nA,2001,15", "must be both sexes"),
        (",,,Percent\nunit,year,spawners,er\nA,2001,15,0.5", "the header says percent"),
        ("unit,2001,2002\nA,1,2\n\nunit,2003,2004\nB,3,4", "row 4 starts a second table"),
        ("unit,2001,,2002,\n,Jacks,Adults,Jacks,Adults\nA,1,2,3,4", "row 2 divides each column"),
        ("unit,2001,2002 (early)\nA,1,2", "'2002 (early)' is not a number"),
        ("unit,year,spawners\nA,2001,15²", "ends in a footnote mark"),
        ("unit,2001,2002*\nA,1,2", "'2002*' is not a number"),
        (
            "unit,site,year,spawners\nA,x,2001,1\nA,y,2001,2\nA,z,2001,3",
            "the ignored column 'site' tells apart",
        ),
        ("Place Name,Fish Seen\nA,1", "The header has: Place Name, Fish Seen."),
        ("unit,year,spawners\n" + "".join(f"A,{2000 + t},-{t + 1}\n" for t in range(40)), "and 29 more"),
    ],
)
def test_one_cause_gives_one_message(read, text, message):
    (error,) = by_cause(read({"escapement/a.csv": text}).findings.errors)
    assert message in error


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("spawner_smolt", "stream,year,spawners,smolts\nA,2001,1,2", "'year' is read as brood_year"),
        ("escapement", "unit,year,spawners\nRiviÃ¨re,2001,1", "garbled by a code page"),
        ("escapement", "unit,year,spawners\nRivière,2001,1".encode("cp850"), "garbled by a code page"),
        ("escapement", "We stocked thousands of fry\nunit,year,spawners\nA,2001,5", "must be fish"),
        ("escapement", ",,From female counts\nunit,year,spawners\nA,2001,5", "must be both sexes"),
        ("habitat", "unit,stream,km\nA,Mean Creek,1\nA,Max,2\nA,Area 5 Total,3", "by their names: row 4."),
        ("escapement", "unit,year,spawners,catch\nA,2001,1,closed", "'closed' is not a number"),
        (
            "escapement",
            "unit,year,spawners\nArea 4,2001,1\nArea 4B,2001,1\nN Fork,2001,1\nS Fork,2001,1",
            None,
        ),
    ],
)
def test_a_doubt_is_a_warning(read, name, text, message):
    inputs = read({f"{name}/a.csv": text})
    assert errors_of(inputs) == ""
    assert message in warnings_of(inputs) if message else warnings_of(inputs) == ""


@pytest.mark.parametrize(
    ("description", "message"),
    [
        ("colums: {}", "Did you mean columns?"),
        ("columns: {spawners: Adults}", "has no column 'Adults'"),
        ("add: {unit: 1}", "that `add` can change"),
        ("multiply: {spawners: __import__}", "needs a number"),
        ("columns: {spawners: !!python/object/apply:os.getcwd []}", "needs one value"),
        ("sheet: Two", "has no sheet 'Two'"),
        ("columns: [", "cannot be read as YAML"),
    ],
)
def test_a_faulty_description_is_named(read, description, message):
    (error,) = read(
        {"escapement/a.csv": "unit,year,n\nA,2001,1", "escapement/a.yml": description}
    ).findings.errors
    assert message in str(error)


def test_the_draft_that_check_prints_reads_the_file_and_check_shows_how(tmp_path, monkeypatch, capsys):
    main(["init", str(tmp_path), "--empty"])
    monkeypatch.chdir(tmp_path)
    folder = tmp_path / "data/escapement"
    (folder / "a.csv").write_text("Season year,Total escapement,Weather\n2001,5,wet\n2003,6,dry\n")
    assert main(["check"]) == 1
    draft = "\n".join(re.findall(r"^    (.*)", capsys.readouterr().err, re.MULTILINE))
    (folder / "a.csv.yml").write_text(draft.replace("unit: ", "unit: Bay"))
    assert main(["check", str(folder / "a.csv")]) == 0
    shown = capsys.readouterr().out
    for part in (
        "2 rows of escapement",
        "'Total escapement' as spawners",
        "ignored: Weather",
        "from 2001 to 2003",
        "Bay",
    ):
        assert part in shown


@settings(max_examples=25)
@given(st.lists(st.lists(st.none() | st.integers(0, 10**7), min_size=3, max_size=3), min_size=2, max_size=4))
def test_long_and_both_wide_layouts_agree(tmp_path_factory, table):
    streams, years = [f"Creek {n}" for n in range(len(table))], [2001, 2002, 2003]
    layouts = [
        [["stream", *years], *([stream, *row] for stream, row in zip(streams, table, strict=True))],
        [["year", *streams], *zip(years, *table, strict=True)],
    ]
    cells = [("Bay", streams[i], years[j], n) for i, row in enumerate(table) for j, n in enumerate(row)]
    for rows in layouts:
        folder = tmp_path_factory.mktemp("wide") / "data/stream_escapement"
        folder.mkdir(parents=True)
        (folder / "a.csv").write_text(
            "\n".join(",".join(str(c).replace("None", "") for c in row) for row in rows)
        )
        (folder / "a.yml").write_text(IN_BAY)
        found, findings = read_alone(folder)
        assert not findings.errors
        assert sorted(found) == [row for row in cells if row[3] is not None]


@given(
    st.sampled_from(sorted(LAYOUTS)),
    st.integers(0, 9999),
    st.integers(0, 9999),
    st.integers(0, 6),
    st.text(",:{}[-\n1a ", max_size=3),
)
def test_a_damaged_layout_or_description_gives_rows_or_a_clear_error(
    tmp_path_factory, name, which, place, length, inserted
):
    folder = tmp_path_factory.mktemp("damaged") / "data/stream_escapement"
    folder.mkdir(parents=True)
    for index, (file, text) in enumerate(LAYOUTS[name].items()):
        content = text if isinstance(text, bytes) else text.encode()
        if index == which % len(LAYOUTS[name]):
            start = place % len(content)
            content = content[:start] + inserted.encode() + content[start + length :]
        (folder / file).write_bytes(content)
    found, findings = read_alone(folder)
    assert found or findings.errors or findings.warnings
    assert all(fish is None or fish >= 0 for *_, fish in found)


WASHINGTON = """
files: fram_cwt_smolt_*.csv
tables:
  - table: escapement
    columns: {unit: pop, spawners: spwn, catch: hvst}
  - table: cwt_returns
    columns: {stock: smolt_ocn_surv_pop, brood_year: year, smolts_released: est_n_rel, adults: est_n_rec}
    add: {brood_year: -3}
  - table: smolt_counts
    columns: {stream: pop, smolt_year: year, accessible_km: hab_km}
    add: {smolt_year: -1}
"""


@needs_real_data
def test_washingtons_file_as_found_gives_its_tidy_tables(read):
    (found,) = REAL_DATA.glob("washington/as-found/fram_*")
    inputs = read({f"mine/{found.name}": found.read_bytes(), "mine/fram.yml": WASHINGTON})
    assert errors_of(inputs) == ""
    own = inputs.tables | {
        "spawner_smolt": inputs.tables["smolt_counts"].with_columns(brood_year=pl.col("smolt_year") - 2)
    }
    own["escapement"] = own["escapement"].with_columns(
        exploitation_rate=pl.col("catch") / (pl.col("catch") + pl.col("spawners"))
    )
    for name in ("escapement", "cwt_returns", "spawner_smolt"):
        tidy = pl.read_csv(REAL_DATA / f"washington/data/{name}/{name}.csv")
        tidy = tidy.drop("spawners") if name == "spawner_smolt" else tidy
        key = tidy.columns[:2]
        mine = own[name].select(tidy.columns).cast(tidy.schema).join(tidy, on=key, how="semi")
        if name == "spawner_smolt":
            # Its other streams come from another file.
            tidy = tidy.join(mine, on=key, how="semi")
        assert len(tidy) > 200
        assert_frame_equal(mine.sort(key), tidy.sort(key), abs_tol=0.06)


KEOGH = {
    "Keogh coho adults.yml": "table: escapement\ncolumns: {spawners: Adults}\nconstants: {unit: Keogh coho}",
    "Keogh coho smolts.yml": "table: smolt_counts\nconstants: {stream: Keogh coho}",
    "steelhead_brood_SR.yml": """
        constants: {unit: Keogh steelhead}
        columns: {spawners: Adults}
        tables:
          - table: escapement
          - table: spawner_smolt
            constants: {stream: Keogh steelhead}
            keep: {Year: {from: 1976, to: 2013}}""",
}


@needs_real_data
def test_the_keogh_files_as_found_give_their_tidy_tables(read):
    found = {path.name: path.read_bytes() for path in REAL_DATA.glob("keogh/as-found/*")}
    inputs = read({f"mine/{name}": content for name, content in (found | KEOGH).items()})
    assert errors_of(inputs) == ""
    tidy = pl.read_csv(REAL_DATA / "keogh/data/escapement/escapement.csv").drop("exploitation_rate")
    assert inputs.tables["escapement"].select(tidy.columns).rows() == sorted(tidy.rows())
    by_year = inputs.tables["smolt_counts"].select("stream", pl.col("smolt_year") - 2, "smolts").rows()
    by_brood = inputs.tables["spawner_smolt"].select("stream", "brood_year", "smolts").rows()
    smolts = {(stream, brood): fish for stream, brood, fish in by_year + by_brood}
    for stream, brood, _, fish, _ in pl.read_csv(
        REAL_DATA / "keogh/data/spawner_smolt/spawner_smolt.csv"
    ).rows():
        assert smolts[stream, brood] == pytest.approx(fish, abs=0.06)
