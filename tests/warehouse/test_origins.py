"""The ways in which a file tells natural-origin spawners from hatchery ones."""

import pytest
from tests.spreadsheets import errors_of, warnings_of, workbook

COLUMNS = ["spawners", "natural_spawners", "hatchery_spawners", "hatchery_share", "wild_share"]


def first_year(inputs, table="escapement"):
    assert errors_of(inputs) == ""
    row = inputs.tables[table].row(0, named=True)
    return {name: row[name] for name in COLUMNS if row[name] is not None}


@pytest.mark.parametrize(
    ("headers", "cells", "expected"),
    [
        ("spawners,pHOS", "400,0.25", {"spawners": 400, "hatchery_share": 0.25}),
        ("spawners,pHOS", "400,25", {"spawners": 400, "hatchery_share": 0.25}),
        ("spawners,Proportion wild", "400,1.02", {"spawners": 400}),
        ("spawners,% hatchery", "400,0.5", {"spawners": 400, "hatchery_share": 0.005}),
        ("spawners,% hatchery", "400,25", {"spawners": 400, "hatchery_share": 0.25}),
        ("spawners,pHOS_est", "400,0.25", {"spawners": 400, "hatchery_share": 0.25}),
        ("spawners,FRACWILD", "400,0.75", {"spawners": 400, "wild_share": 0.75}),
        ("spawners,Wild", "400,0.75", {"spawners": 400, "wild_share": 0.75}),
        ("spawners,Wild", "400,75%", {"spawners": 400, "wild_share": 0.75}),
        ("spawners,Wild", "400,300", {"spawners": 400, "natural_spawners": 300}),
        ("Wild,Hatchery", "300,100", {"natural_spawners": 300, "hatchery_spawners": 100}),
        ("NOS,HOS", "300,0", {"natural_spawners": 300, "hatchery_spawners": 0}),
        ("Natural-origin spawners,pHOS", "300,0.25", {"natural_spawners": 300, "hatchery_share": 0.25}),
        ("spawners,hatchery", "400,Quinsam", {"spawners": 400}),
        ("spawners,hatchery", "400,1", {"spawners": 400}),
        ("spawners,hatchery releases", "400,90000", {"spawners": 400}),
    ],
)
def test_columns_are_told_by_their_headers_and_numbers(read, headers, cells, expected):
    inputs = read({"escapement/a.csv": f"unit,year,{headers}\nA,2020,{cells}\nA,2021,{cells}"})
    assert first_year(inputs) == expected


@pytest.mark.parametrize(
    ("header", "natural", "hatchery"),
    [("origin", "wild", "hatchery"), ("Type", "N", "H"), ("Source", "Natural-origin", "HOR")],
)
def test_rows_of_each_origin_make_one_year_with_the_natural_catch(read, header, natural, hatchery):
    rows = f"unit,year,{header},spawners,catch\nA,2020,{hatchery},100,90\nA,2020,{natural},300,20\nA,2020,total,400,110"
    inputs = read({"escapement/a.csv": rows})
    assert first_year(inputs) == {"spawners": 400, "natural_spawners": 300, "hatchery_spawners": 100}
    assert inputs.tables["escapement"]["catch"].to_list() == [20]


@pytest.mark.parametrize(
    ("rows", "catch", "rate"),
    [
        (["total,400,110,", "hatchery,100,90,"], 20, None),
        (["total,400,100,", "hatchery,100,,"], None, 0.2),
        (["total,,100,", "hatchery,100,,", "wild,300,,"], None, 0.2),
        (["total,400,,0.4", "hatchery,100,,0.9", "wild,300,,"], None, 0.4),
        (["total,400,,0.4", "hatchery,100,,", "wild,300,20,"], 20, None),
        (["total,400,100,"], 100, None),
    ],
)
def test_a_total_rows_fishing_is_of_both_origins(read, rows, catch, rate):
    lines = ["unit,year,origin,spawners,catch,exploitation_rate", *(f"A,2020,{row}" for row in rows)]
    inputs = read({"escapement/a.csv": "\n".join(lines)})
    assert inputs.tables["escapement"].select("catch", "exploitation_rate").rows() == [(catch, rate)]


def test_a_workbooks_percentages_are_shares_even_where_all_are_whole(read):
    def show_as_percent(book):
        book.worksheets()[0].write_column("E2", [1, 0], book.add_format({"num_format": "0%"}))

    rows = [["unit", "year", "spawners", "Wild"], ["A", 2020, 400], ["A", 2021, 400]]
    inputs = read({"escapement/a.xlsx": workbook(rows, finish=show_as_percent)})
    assert inputs.tables["escapement"]["wild_share"].to_list() == [1, 0]


def test_a_total_catch_below_the_hatchery_catch_is_refused(read):
    inputs = read({"escapement/a.csv": "unit,year,origin,spawners,catch\nA,2020,all,400,9\nA,2020,H,100,90"})
    assert "row 2, column catch: is of both origins, but is less" in errors_of(inputs)


@pytest.mark.parametrize(
    ("cells", "shares", "is_doubted"),
    [(["0.8", "0.5"], [0.8, 0.5], True), (["8", "0.5"], [0.08, 0.005], False)],
)
def test_the_word_percent_is_held_against_the_numbers(read, cells, shares, is_doubted):
    rows = f"unit,year,spawners,Percent hatchery\nA,2020,400,{cells[0]}\nA,2021,400,{cells[1]}"
    inputs = read({"escapement/a.csv": rows})
    assert inputs.tables["escapement"]["hatchery_share"].to_list() == shares
    assert bool(warnings_of(inputs)) == is_doubted


@pytest.mark.parametrize(
    ("headers", "cells", "is_warned"),
    [
        ("Wild,Hatchery,Total", "1200,300,3000", True),
        ("Wild,Hatchery,Total", "1200,300,1500", False),
        ("Wild,Hatchery,Unknown", "1200,300,40", True),
        ("Wild,Hatchery,Total run", "1200,300,3000", False),
        ("spawners,Hatchery contribution (%)", "2000,95", True),
        ("spawners,Hatchery survival (%)", "2000,3", False),
    ],
)
def test_an_unread_column_that_would_change_the_wild_fish_gets_a_warning(read, headers, cells, is_warned):
    inputs = read({"escapement/a.csv": f"unit,year,{headers}\nA,2020,{cells}"})
    assert (f"'{headers.split(',')[-1]}' " in warnings_of(inputs)) == is_warned


def test_reaches_are_added_within_each_origin_and_shares_are_weighted(read):
    by_row = "unit,year,reach,origin,spawners\nA,2020,1,W,100\nA,2020,2,W,200\nA,2020,1,H,50"
    by_share = "unit,stream,year,reach,spawners,pHOS\nA,S,2020,1,100,0.5\nA,S,2020,2,300,0.1"
    inputs = read(
        {
            "escapement/a.csv": by_row,
            "escapement/a.csv.yml": "add_up: yes",
            "stream_escapement/a.csv": by_share,
            "stream_escapement/a.csv.yml": "add_up: yes",
        }
    )
    assert first_year(inputs) == {"natural_spawners": 300, "hatchery_spawners": 50}
    assert first_year(inputs, "stream_escapement") == {"spawners": 400, "hatchery_share": 0.2}


def test_wild_fish_that_a_description_calls_spawners_lose_no_hatchery_share(read):
    files = {
        "escapement/a.csv": "unit,year,Wild,Hatchery\nA,2020,300,100",
        "escapement/a.csv.yml": "columns: {spawners: Wild}",
    }
    assert first_year(read(files)) == {"natural_spawners": 300, "hatchery_spawners": 100}


def test_a_description_that_keeps_one_origin_has_chosen_its_fish(read):
    files = {
        "escapement/a.csv": "unit,year,origin,spawners\nA,2020,wild,300\nA,2020,hatchery,100",
        "escapement/a.csv.yml": "keep: {origin: hatchery}",
    }
    assert first_year(read(files)) == {"spawners": 100}


def test_an_unknown_origin_is_the_count_alone_and_refused_beside_the_others(read):
    rows = "unit,year,origin,spawners\nA,2020,mixed,400"
    assert first_year(read({"escapement/a.csv": rows})) == {"spawners": 400}
    inputs = read({"escapement/a.csv": rows + "\nA,2020,wild,300"})
    assert "row 2, column origin: 'mixed' is neither" in errors_of(inputs)


def test_what_contradicts_itself_or_has_no_place_gets_a_warning(read):
    inputs = read(
        {
            "escapement/a.csv": "unit,year,spawners,wild,pHOS\nA,2020,400,500,\nA,2021,400,300,0.9",
            "abundance/a.csv": "unit,year,abundance,pHOS\nA,2020,900,0.4",
        }
    )
    assert "row 2: has more fish of the two origins than spawners" in warnings_of(inputs)
    assert "row 3: gives its hatchery share in two ways" in warnings_of(inputs)
    assert "'pHOS' tells of hatchery fish, and was not read" in warnings_of(inputs)
