"""Columns, rows and words beside the data that change what it means."""

import pytest
from tests.spreadsheets import errors_of, warnings_of, workbook

COUNTS = "unit,species,year,spawners\n"


def species(inputs, kind="unit"):
    assert errors_of(inputs) == ""
    return dict(inputs.species_beside_counts.filter(kind=kind).select("name", "species").rows())


def test_a_species_column_serves_where_no_species_is_stated(read):
    rows = "A,Fall Chinook,2020,5\nA,CK,2021,5\nB,PKO,2021,5\nC,Coho,2021,5\nD,chum,2021,5\nE,Kokanee,2021,5\nF,,2021,5"
    inputs = read(
        {
            "escapement/a.csv": COUNTS + rows,
            "units/a.csv": "unit,species,generation\nA,,5\nD,sockeye,",
            "cwt_returns/a.csv": "stock,species,brood_year,released,adults\nT,Steelhead,2015,100,3\nU,Coho,2015,100,3",
        }
    )
    assert species(inputs) == {"A": "chinook", "B": "pink", "C": "coho"}
    assert inputs.tables["units"].select("unit", "species").rows() == [("A", None), ("D", "sockeye")]
    assert species(inputs, "stock") == {"T": "steelhead", "U": "coho"}
    assert "row 6, column species: 'chum' is not sockeye" in warnings_of(inputs)
    assert "row 7, column species: 'Kokanee' is not one of" in warnings_of(inputs)


def test_only_counts_that_are_used_give_a_species(read):
    files = {
        "escapement/a.csv": "unit,species,year,spawners,excluded,reason\nA,coho,2020,5,,\nA,chum,2021,5,yes,Slip",
        "habitat/a.csv": "unit,stream,km,species\nA,Ash,3,Steelhead\nA,Elm,3,Pink",
        "smolt_counts/a.csv": "stream,year,Age 1,Age 2+,species\nKeogh,2020,5,7,Steelhead",
    }
    inputs = read(files)
    assert species(inputs) == {"A": "coho", "Keogh": "steelhead"}
    assert inputs.tables["smolt_counts"].select("age", "smolts").rows() == [(1, 5), (2, 7)]


def test_a_row_named_as_a_total_is_kept_unless_the_rows_beside_it_bear_that_out(read):
    rows = "A,Alder,10\nA,Minor tributaries (total),25\nB,All streams,100\nC,Ash,4\nC,Elm,5\nC,Total coho,12"
    rows += "\nD,Ash,100\nD,Cedar River total,30\nE,Ash,7\nE,Elm,1\nE,Fir River total,8"
    inputs = read({"habitat/a.csv": "unit,stream,km\n" + rows})
    assert inputs.tables["habitat"]["accessible_km"].to_list() == [10, 25, 100, 4, 5, 100, 30, 7, 1]
    assert "row 3: is named as a total, but was kept" in warnings_of(inputs)


def test_one_place_gives_a_unit_for_each_species(read):
    files = {
        "escapement/a.csv": COUNTS + "A,coho,2020,5\nA,chum,2020,80\nB,coho,2020,6\nB,pink,2020,90",
        "units/a.csv": "unit,species\nB,pink",
    }
    inputs = read(files)
    counts = inputs.tables["escapement"].select("unit", "spawners").rows()
    assert counts == [("A chum", 80), ("A coho", 5), ("B", 90), ("B coho", 6)]
    assert species(inputs) == {"A chum": "chum", "A coho": "coho", "B coho": "coho"}

    inputs = read({"abundance/a.csv": "unit,year,abundance\nA,2020,100"})
    assert "has counts of chum and coho, and this row is of neither" in errors_of(inputs)


def test_a_papers_unit_takes_no_other_species(read):
    inputs = read({"escapement/a.csv": COUNTS + "South Thompson,chum,2020,5"}, papers=True)
    assert "'South Thompson' is a coho unit of the bundled papers" in errors_of(inputs)


def test_a_species_named_in_a_title_sheet_or_file_name_is_used_or_warned_of(read):
    def counts(unit):
        return [["unit", "year", "spawners"], [unit, 2020, 5]]

    files = {
        "escapement/a.xlsx": workbook([["Sockeye salmon"], *counts("A")]),
        "escapement/b.xlsx": workbook(Chum=counts("B"), Chinook=counts("B")),
        "escapement/PinkCounts2020.xlsx": workbook(counts("C")),
        "escapement/Chinook Creek.xlsx": workbook(counts("D")),
        "escapement/chum and pink.xlsx": workbook(counts("E")),
        "escapement/f.csv": "year,spawners\n2020,5",
        "escapement/f.yml": "constants: {unit: F, species: steelhead}",
    }
    inputs = read(files)
    assert species(inputs) == {
        "A": "sockeye",
        "B chum": "chum",
        "B chinook": "chinook",
        "C": "pink",
        "F": "steelhead",
    }
    assert "'chum and pink' are both in the file's name. Give the species of E" in warnings_of(inputs)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("returns_by_age", "unit,year,Age 3,Age 4\nA,2020,20,80\nA,2021,33,66", "adds up to 1 or to 100"),
        ("harvest_caps", "unit,Greatest ER,goal\nA,20%,30", "'Greatest ER' looks like a limit"),
        ("escapement", "Escapement ('000),,\nunit,year,spawners\nA,2020,12.5", "but must be fish"),
        ("escapement", "unit,year,spawners\nA,2020,12.5\n\nNote: in thousands", "but must be fish"),
        ("escapement", "unit,year,spawners\nA,2122,5\nA,2123,5", "'2122' is yet to come"),
        (
            "escapement",
            "unit,year,spawners\nA,2020,5\nB,2162,5",
            "row 3, column return_year: '2162' is yet to come",
        ),
    ],
)
def test_what_would_give_a_wrong_number_is_refused(read, name, text, message):
    assert message in errors_of(read({f"{name}/a.csv": text}))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("unit,year,spawners,Catch (%)\nA,2020,800,35", "'Catch (%)' was ignored: catch must be fish"),
        ("unit,year,spawners,catch,\nA,2020,800,,90", "no header over the numbers in column 5"),
        ("unit,year,spawners,catch\nA,2020,800,90*\n\nSource: DFO", "Until then the cell is left out"),
        ("unit,2020,2021\nA,800,\nTOTAL (wild),800,\n10-yr avg,7,7", "left out as totals of other rows"),
    ],
)
def test_what_is_passed_over_is_told(read, text, message):
    inputs = read({"escapement/a.csv": text})
    assert errors_of(inputs) == "" and message in warnings_of(inputs)
    assert inputs.tables["escapement"].select("unit", "spawners", "catch").rows() == [("A", 800, None)]


def test_a_second_table_under_one_name_is_refused(read):
    text = "Alder,\nyear,spawners\n2021,100\n,\nBirch,\nyear,spawners\n2019,10"
    inputs = read({"escapement/a.csv": text, "escapement/a.csv.yml": "constants: {unit: Alder}"})
    assert "row 6 repeats the header" in errors_of(inputs)


def test_ages_across_the_columns_are_read_by_return_year_or_by_brood_year(read):
    files = {
        "returns_by_age/a.csv": "Unit,Year,Age 3,Age 4,Total return\nA,2020,10,20,30",
        "returns_by_age/b.csv": "Unit,Brood year,Age 3,Age 4\nB,2010,1,2",
    }
    inputs = read(files)
    assert inputs.tables["returns_by_age"].select("unit", "return_year", "age", "returns").rows() == [
        ("A", 2020, 3, 10),
        ("A", 2020, 4, 20),
        ("B", 2013, 3, 1),
        ("B", 2014, 4, 2),
    ]


def test_a_brood_year_is_not_taken_for_a_smolt_year_in_silence(read):
    files = {"smolt_counts/a.csv": "Stream,Brood year,Smolts\nAsh,2010,500"}
    assert "smolt_year:   # The years from that one to this." in errors_of(read(files))
    described = files | {"smolt_counts/a.csv.yml": "columns: {smolt_year: Brood year}"}
    assert "read as smolt_year, with nothing added" in warnings_of(read(described))


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("smolt_counts", ",Brood,\nStream,Year,Smolts\nA,2019,500", "'Brood Year' is read as smolt_year"),
        (
            "survival_rates",
            ",Return year,\nStock,2017,2018\nA,0.1,0.2",
            "'Return year' is read as brood_year",
        ),
        ("escapement", ",,Jack\nUnit,Year,Spawners\nA,2019,10", "is read from under 'Jack'"),
        ("escapement", "Unit,2017,2018,2019 1/\nA,1,2,3", "'2019 1/' was ignored"),
        (
            "survival_rates",
            "Survival in percent,,\nStock,Brood,Survival\nA,2017,0.8",
            "its title says percent",
        ),
    ],
)
def test_words_over_a_header_that_may_change_its_meaning_get_a_warning(read, name, text, message):
    inputs = read({f"{name}/a.csv": text})
    assert errors_of(inputs) == "" and message in warnings_of(inputs)


def test_a_title_in_percent_holds_for_years_across(read):
    inputs = read({"survival_rates/a.csv": "Marine survival (%),,\nStock,2017,2018\nA,0.8,2.5"})
    assert inputs.tables["survival_rates"]["marine_survival"].to_list() == [0.008, 0.025]


def test_rows_are_chosen_after_names_are_filled_down(read):
    text = 'Unit,Stream,Year,Spawners\nU,Ash,2019,"1,200"\n,,2020,11\n,,2021,0\nTotal,,2019,30\nV,Elm,2019,5'
    description = "fill_down: [unit, stream]\ndrop: {Unit: V}\nkeep: {Spawners: {from: 1}}"
    inputs = read({"stream_escapement/a.csv": text, "stream_escapement/a.csv.yml": description})
    assert inputs.tables["stream_escapement"].select("unit", "spawners").rows() == [("U", 1200), ("U", 11)]


def test_a_merged_species_holds_for_its_rows_and_is_no_stream(read):
    rows = [
        ["Unit", "Species", "Year", "Ash", "Elm"],
        ["A", None, 2019, 1, 2],
        ["B", None, 2019, 3, 4],
        ["C", None, 2019, 5, 6],
    ]
    book = workbook(rows, finish=lambda book: book.worksheets()[0].merge_range("C2:C3", "Chinook"))
    inputs = read({"stream_escapement/a.xlsx": book})
    assert species(inputs) == {"A": "chinook", "B": "chinook"} and "is empty for C" in warnings_of(inputs)
