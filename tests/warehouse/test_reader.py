"""Files as they really arrive give the clean file's rows, or a message that names the cause."""

import io
from pathlib import Path

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.spreadsheets import errors_of, ods, workbook, zipped

from fishway.cli import main
from fishway.inputs import files, reading
from fishway.inputs.cells import delimited, formats
from fishway.inputs.declarations import FOLDERS
from fishway.inputs.findings import Findings

HEADER = "stock,brood_year,smolts_released,adults,exploitation_rate"
ATLAS = "blue_line_key,route_measure,wscode,localcode,length_metre,edge_type,stream_order,gradient"
CLEAN = f"{HEADER}\nRivière,2001,12500,310.5,0.653\nRivière,2002,1250000,,0.5\n"
ROWS = [("Rivière", 2001, 12500, 310.5, 0.653), ("Rivière", 2002, 1250000, None, 0.5)]


def parquet(rows):
    stream = io.BytesIO()
    pl.DataFrame(rows, HEADER.split(","), orient="row").write_parquet(stream)
    return stream.getvalue()


SAME = {
    "bom.csv": CLEAN.encode("utf-8-sig"),
    "utf16.txt": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf16_unmarked.csv": CLEAN.encode("utf-16-le"),
    "windows.CSV": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old_mac.csv": CLEAN.replace("\n", "\r"),
    "decomposed.csv": CLEAN.replace("è", "e\u0300", 1),
    "french.csv": f"{HEADER.replace(',', ';')}\nRivière;2001;12 500;310,5;65,3 %\nRivière;2002;1\xa0250\xa0000;s/o;0,5\n",
    "german.csv": f"{HEADER.replace(',', ';')}\nRivière;2001;12.500;310,5;0,653\nRivière;2002;1.250.000;;0,5\n",
    "thousands.csv": f'{HEADER}\nRivière,2001.0,"12,500",310.5,65.3%\nRivière,2002,1.25E+06,NA,50%\n',
    "titled.csv": f"Returns, 2002\n\n,,\n{CLEAN}\n,,,,\n# Checked twice\n",
    "headers.csv": "ER (%),Notes,Adult Returns,Released,BROOD YEAR,Stock\n65.3,x,310.5,12500,2001,Rivière\n50,,-989898,1250000,2002, RIVIÈRE \n",
    "aligned.txt": CLEAN.replace(",,", ",NA,").replace(",", "   "),
    "trailing.csv": CLEAN.replace("3\n", "3,\n").replace("5\n", "5,\n"),
    "joined.csv": CLEAN + CLEAN,
    "book.xlsx": workbook([["Notes"], ["None yet"]], [["Returns"], [], HEADER.split(","), *ROWS]),
    "table.parquet": parquet(ROWS),
    "book.ods": ods([HEADER.split(","), *ROWS]),
    "download.zip": zipped({"../up/returns.csv": CLEAN, "__MACOSX/junk.csv": "x", "terms.pdf": "x"}),
    "totals.csv": f"{CLEAN},Total,1262500,310.5,\n* Counted twice,,,,\n",
    "two_rows.csv": CLEAN.replace(HEADER, ",Brood,Smolts,,Exploitation\nStock,year,released,Adults,rate"),
}
REFUSED = {
    "row 2, column adults: '-3' is negative": "A,2001,10,-3,0",
    "row 2, column exploitation_rate: '65' is above 1.*write 0.65 or 65%": "A,2001,10,3,65",
    "row 2, column brood_year: '98' is not a year": "A,98,10,3,0",
    "row 2, column stock: is empty": ",2001,10,3,0",
    "row 2, column adults: 'about 3' is not a number": "A,2001,10,about 3,0",
    "row 2, column adults: '11' is more than smolts_released": "A,2001,10,11,0",
    "row 2, column smolts_released: '1.234' is ambiguous": "A,2001,1.234,1,0",
    "row 2: .* has 6 cells where the header has 5": "A,2001,12,500,3,0",
    "row 3: .* has 6 cells": "A,2000,10,3,0\nA,2001,12,500,3,",
    "row 3: .* has 2 cells": "A,2000,10,3,0\nA,2001",
    "row 2 has a quotation mark": '"A,2000,10,3,0\nA,2001,10,3,0',
    "row 3, column adults: '4' disagrees with 3 in .*row 2": "A,2001,10,3,0\na,2001,10,4,0",
}


@pytest.mark.parametrize("bulk_bytes", [0, delimited.BULK_BYTES])
@pytest.mark.parametrize("name", SAME)
def test_variants_read_as_the_clean_file(read, name, bulk_bytes, monkeypatch):
    monkeypatch.setattr(delimited, "BULK_BYTES", bulk_bytes)
    inputs = read(
        {f"cwt_returns/{name}": SAME[name], "cwt_returns/~$book.xlsx": "lock", "cwt_returns/.~lock.a#": ""}
    )
    assert errors_of(inputs) == ""
    assert inputs.tables["cwt_returns"].select(HEADER.split(",")).rows() == ROWS


@pytest.mark.parametrize("bulk_bytes", [0, delimited.BULK_BYTES])
@pytest.mark.parametrize("message", REFUSED)
def test_faults_are_named_with_their_place(read, message, bulk_bytes, monkeypatch):
    monkeypatch.setattr(delimited, "BULK_BYTES", bulk_bytes)
    (error,) = read({"cwt_returns/a.csv": f"{HEADER}\n{REFUSED[message]}\n"}).findings.errors
    assert pl.Series([str(error)]).str.contains(f"^data/cwt_returns/a.csv[:,] {message}").item(), str(error)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("cwt_returns/a.csv", "stock,brood_year,adults\n", "missing column smolts_released"),
        ("escapement/a.csv", "unit,year,spawners (thousands)\nA,2000,5\n", "missing column spawners"),
        ("escapement/a.csv", "unit,year,spawners,ER (%)\nA,2000,5,0.5\n", "the header says percent"),
        ("escapement/a.csv", "unit;year;spawners\nA;2000;1,234\n", "'1,234' is ambiguous"),
        ("escapement/a.csv", "unit,year,spawners,Spawners\nA,2000,5,6\n", "both name column spawners"),
        ("escapement/a.csv", "unit,year,excluded\nA,2000,yes\n", "needs a value in column exclusion_reason"),
        ("escapement/a.csv", 'unit,year,spawners,note\nA,2000,5,"\nA,2001,6,"\n', "takes in the next row"),
        ("escapement/a.csv", b"unit,year,spawners\n\xc3\xa9,2000,1\n\xe9,2000,1\n", "mixes UTF-8"),
        ("escapement/a.csv", "", "is empty"),
        ("escapement/a.pdf", "x", "Save it as CSV"),
        ("escapement/a.xls", "x", "cannot be opened as a workbook"),
        ("escapement/a.zip", "x", "cannot be opened as a zip"),
        ("escapement/a.xlsx", "x", "cannot be opened as a workbook"),
        (
            "escapement/a.xlsx",
            workbook([["T"], [], ["unit", "year", "spawners"], ["A", 2000, -1]]),
            "row 4, column spawners",
        ),
        ("escapment/a.csv", "x", "is in no known folder. Move it to data/escapement/"),
        (
            "spawner_smolt/a.csv",
            "stream,year,spawners,smolts,km\nA,2000,1,1,2\nA,2001,1,1,3\n",
            "'3' disagrees with 2",
        ),
        ("settings/a.csv", "setting,value\nsede,1\n", "Did you mean seed?"),
        ("settings/a.csv", "setting,value\nprecision_min,20\n", "precision_min must be below precision_max"),
        ("settings/a.csv", "setting,value\nred_long_trend_pct,0.79\n", "default of red_long_trend_pct is 79"),
        ("settings/a.csv", "setting,value\nupper_share_of_smsy,80\n", "It must be at most 2"),
        ("settings/a.csv", "setting,value\nred_change_pct,70\n", "is too high"),
        ("unit_groups/a.csv", "group,unit\nA,B\nB,C\nC,A\n", "within itself: A holds B holds C holds A"),
        ("freshwater_atlas/a.csv", f"{ATLAS}\n1,0,400,400,9,1000,2,", "gradient: is mostly empty"),
        ("freshwater_atlas/a.csv", f"{ATLAS}\n1,0,400,400,9,1000,2,4", "looks to be in percent"),
        ("units/a.csv", "unit,calibration\nA,Alaska and BD\n", "Did you mean 'Alaska and BC'?"),
        ("age_proportions/a.csv", "unit,age,proportion\nA,3,0.5\n", "add up to 0.5"),
        ("lightstations/a.csv", "DATE,SALINITY\n01/02/2001,29\n", "day and month cannot be told apart"),
        (
            "stream_segments/a.csv",
            "unit,segment,downstream,length_m,gradient_pct\nU,a,b,1,1\nU,b,a,1,1\n",
            "cycle: a -> b -> a",
        ),
        (
            "stream_segments/a.csv",
            "unit,segment,downstream,length_m,gradient_pct\nU,a,z,1,1\n",
            "a is an orphan",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_other_faults(read, name, content, message):
    assert message in errors_of(read({name: content}))


def test_a_barrier_must_stand_on_a_segment_of_its_own_unit(read):
    files = {
        "stream_segments/a.csv": "unit,segment,downstream,length_m,gradient_pct\nU,a,,1,1\nV,b,,1,1\n",
        "barriers/a.csv": "unit,segment,height_m\nV,a,5\n",
    }
    assert "is not a segment of V" in errors_of(read(files))


@pytest.mark.parametrize("name", ["Carnaton", "Carnation Creek"])
def test_a_name_one_slip_from_a_known_one_gets_a_suggestion(read, name):
    inputs = read({"spawner_smolt/a.csv": f"stream,brood,spawners,smolts\n{name},2005,1,1\n"}, papers=True)
    assert "Did you mean 'Carnation'?" in str(inputs.findings.warnings[0]) and not inputs.findings.errors


@pytest.mark.parametrize("name", ["SW Kodiak", "N Kodiak"])
def test_names_that_differ_in_a_compass_point_are_meant_to(read, name):
    inputs = read({"escapement/a.csv": f"unit,year,spawners\nNW Kodiak,2020,400\n{name},2020,900"})
    assert inputs.tables["escapement"]["unit"].n_unique() == 2 and not inputs.findings.warnings


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        ({"units/a.csv": "unit,species\nsouth thompson,chinook\n"}, "such as 'South Thompson chinook'"),
        ({"stocks/a.csv": "stock,species\nQuinsam,chinook\n"}, "is a coho stock of the bundled papers"),
        (
            {
                "units/a.csv": "unit,species\nU,steelhead\n",
                "spawner_smolt/a.csv": "stream,year,spawners,smolts,unit\nSnow,2010,1,1,U\n",
            },
            "is a coho stream of the bundled papers",
        ),
        ({"unit_groups/a.csv": "group,unit\nNorth Thompson,Total Thompson\n"}, "within itself"),
    ],
)
def test_rows_that_would_corrupt_the_papers_are_refused(read, contents, message):
    assert message in errors_of(read(contents, papers=True))


def test_an_unchanged_file_is_not_parsed_again(read, monkeypatch):
    first = read({"cwt_returns/a.csv": CLEAN})
    monkeypatch.delattr(reading, "read_file")
    assert read({}).tables["cwt_returns"].equals(first.tables["cwt_returns"])


def test_oversized_files_are_refused_unread(read, tmp_path):
    sparse = workbook([["unit"]], finish=lambda book: book.worksheets()[0].write("XFD1048576", "x"))
    read({"escapement/a.xlsx": sparse})
    with (tmp_path / "data/escapement/b.csv").open("wb") as file:
        file.truncate(formats.MAX_FILE_BYTES + 1)
    many = zipped({f"{n}.csv": "" for n in range(formats.MAX_ZIP_FILES + 1)})
    assert errors_of(read({"escapement/c.zip": many})).count("over the limit") == 3


def test_check_knows_a_loose_file_by_its_header(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.csv").write_text(CLEAN, encoding="utf-8")
    assert main(["check", "mine.csv"]) == 0
    assert "mine.csv: 2 rows of cwt_returns" in capsys.readouterr().out


@settings(max_examples=250)
@given(
    st.sampled_from(sorted(SAME)),
    st.lists(
        st.tuples(
            st.integers(0, 9999),
            st.integers(0, 9),
            st.binary(max_size=3) | st.sampled_from([b'"', b",", b"\n", b"%", b"e999", b"-"]),
        ),
        min_size=1,
        max_size=4,
    ),
)
def test_a_damaged_file_gives_a_table_or_a_clear_error(tmp_path_factory, name, edits):
    content = SAME[name] if isinstance(SAME[name], bytes) else SAME[name].encode()
    for place, length, inserted in edits:
        start = place % (len(content) + 1)
        content = content[:start] + inserted + content[start + length :]
    path = tmp_path_factory.getbasetemp() / name
    path.write_bytes(content)
    findings = Findings()
    tables = files.read_file(path, name, FOLDERS["cwt_returns"], findings)
    assert tables or findings.errors
    assert all(error.file.startswith(name) and error.message for error in findings.errors)
    for rows in tables.values():
        assert rows["exploitation_rate"].is_between(0, 1).all() and (rows["adults"] >= 0).all()


def test_an_xls_file_is_read_with_a_warning_of_what_cannot_be_seen(read):
    inputs = read({"cwt_returns/a.xls": Path(__file__).with_name("made_up_returns.xls").read_bytes()})
    assert inputs.tables["cwt_returns"].select(HEADER.split(",")).rows() == ROWS
    assert "cannot be seen" in str(inputs.findings.warnings[0])


def test_a_link_by_a_stations_former_name_still_reaches_it(read):
    station = "OAK BAY (XYZ): MONTHLY SALINITIES\nYEAR,FEB\n2001,29\n"
    inputs = read(
        {"lightstations/a.csv": station, "predictors/a.csv": "series,station\nStrait of Georgia,Oak Xyz\n"}
    )
    assert inputs.tables["predictors"]["predictor"].to_list() == ["Oak"]
