"""A workbook's cell is read as a person sees it, or else a message names it."""

import io
import re
import zipfile

import pytest
from tests.spreadsheets import errors_of, ods, workbook, zipped

HEADER = ["unit", "year", "spawners"]
ROWS = [HEADER, ["Ash", 2019, 1000], ["Ash", 2020, 770], ["Ash", 2021, 1200]]
SHEET = "xl/worksheets/sheet1.xml"


def edited(book, pattern, replacement):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts[SHEET], count = re.subn(pattern, replacement, parts[SHEET])
    assert count
    return zipped(parts)


def with_cell(cell):
    """In place of the count of 2020."""
    return edited(workbook(ROWS), r'<c r="D3">.*?</c>', cell)


def in_ods(cell):
    return ods([*ROWS[:2], ["Ash", 2020, cell], ROWS[3]])


def spawners(inputs):
    assert errors_of(inputs) == ""
    return inputs.tables["escapement"]["spawners"].to_list()


UNSEEN = {
    "spill.xlsx": with_cell('<c r="D3" t="e"><f>A1:A9</f><v>#SPILL!</v></c>'),
    "division.xlsx": with_cell('<c r="D3" t="e"><v>#DIV/0!</v></c>'),
    "division.ods": in_ods(
        '<table:table-cell table:formula="of:=1/0" office:value-type="float" office:value="0">'
        "<text:p>#DIV/0!</text:p></table:table-cell>"
    ),
    "merged.xlsx": edited(
        workbook(ROWS), "</sheetData>", '</sheetData><mergeCells><mergeCell ref="D2:D3"/></mergeCells>'
    ),
}


@pytest.mark.parametrize("name", UNSEEN)
def test_an_error_or_a_value_beneath_a_merge_is_missing(read, name):
    assert spawners(read({f"escapement/{name}": UNSEEN[name]})) == [1000, None, 1200]


UNCALCULATED = {
    "placeholder.xlsx": with_cell('<c r="D3"><f>1+1</f><v>0</v></c>'),
    "no_result.xlsx": with_cell('<c r="D3"><f>1+1</f><v/></c>'),
    "no_result.ods": in_ods('<table:table-cell table:formula="of:=1+1"/>'),
}


@pytest.mark.parametrize("name", UNCALCULATED)
def test_a_formula_that_was_never_calculated_is_refused(read, name):
    errors = errors_of(read({f"escapement/{name}": UNCALCULATED[name]}))
    assert "row 3, column spawners" in errors and "never calculated" in errors


def test_a_formula_with_its_result_is_read(read):
    book = with_cell('<c r="D3"><f>1+1</f><v>2</v></c>')
    assert spawners(read({"escapement/a.xlsx": book})) == [1000, 2, 1200]


def test_a_percent_sign_that_does_not_scale_is_not_taken_for_one_that_does(read):
    def pad(book):
        book.worksheets()[0].write("D2", 2.5, book.add_format({"num_format": "0.0_%"}))

    labelled = '<table:table-cell office:value-type="float" office:value="0.8"><text:p>0.8%</text:p></table:table-cell>'
    files = {
        "survival_rates/a.xlsx": workbook([["stock", "brood", "survival (%)"], ["A", 2001]], finish=pad),
        "survival_rates/b.ods": ods([["stock", "brood", "survival"], ["A", 2002, labelled]]),
    }
    assert read(files).tables["survival_rates"]["marine_survival"].to_list() == [0.025, 0.008]


def test_only_cells_with_values_count_towards_the_limit(read):
    def border(book):
        book.worksheets()[0].write_blank("XFD1048576", None, book.add_format({"border": 1}))

    assert spawners(read({"escapement/a.xlsx": workbook(ROWS, finish=border)})) == [1000, 770, 1200]


def test_a_stray_cell_is_named_though_the_sheet_does_not_state_its_size(read):
    book = workbook(ROWS, finish=lambda book: book.worksheets()[0].write("XFD1048576", "x"))
    inputs = read({"escapement/a.xlsx": edited(book, "<dimension .*?>", "")})
    assert "as far as cell XFD1048576, over the limit of 60,000,000 cells" in errors_of(inputs)


def test_cells_that_do_not_give_their_places_follow_each_other(read):
    book = edited(workbook(ROWS), r' r="[A-Z]*\d+"', "")
    assert spawners(read({"escapement/a.xlsx": book})) == [1000, 770, 1200]


def test_a_folders_icon_is_no_data(read):
    files = {"escapement/a.zip": zipped({"Icon\r": "", "a.xlsx": workbook(ROWS)}), "escapement/Icon\r": ""}
    assert spawners(read(files)) == [1000, 770, 1200]
