"""The formats in an OpenDocument spreadsheet, which the fast reader of its values leaves out."""

from xml.etree import ElementTree
from zipfile import ZipFile

from fishway.inputs.cells.grid import SHOWN_AS_PERCENT
from fishway.inputs.cells.marks import MAX_SHEET_CELLS, Marks
from fishway.inputs.findings import UnreadableError

Element = ElementTree.Element


def read(archive: ZipFile) -> dict[str, Marks]:
    content = ElementTree.fromstring(archive.read("content.xml"))
    raised, hidden = set(), set()
    for style in content.iterfind(".//{*}style"):
        for properties in style:
            height = _get(properties, "text-position", "0")
            if not height.startswith(("0", "-", "sub")):
                raised.add(_get(style, "name"))
            if _get(properties, "display") == "false":
                hidden.add(_get(style, "name"))
    tables = content.iterfind(".//{*}spreadsheet/{*}table")
    return {_get(table, "name"): _marks(table, raised, hidden) for table in tables}


def _marks(table: Element, raised: set[str], hidden: set[str]) -> Marks:
    marks, row = Marks(is_hidden=_get(table, "style-name") in hidden), 0
    for line in table.iterfind(".//{*}table-row"):
        rows, column = range(row, row + int(_get(line, "number-rows-repeated", "1"))), 0
        for cell in line:
            columns = range(column, column + int(_get(cell, "number-columns-repeated", "1")))
            if kind := _get(cell, "value-type"):
                if rows.stop * columns.stop > MAX_SHEET_CELLS:
                    raise UnreadableError(
                        f"has a sheet over the limit of {MAX_SHEET_CELLS:,} cells. Save it as CSV."
                    )
                height, width = (int(_get(cell, f"number-{way}-spanned", "1")) for way in ("rows", "columns"))
                if height * width > 1:
                    marks.merges.append((row, column, row + height - 1, column + width - 1))
                for index in columns:
                    if kind == "percentage":
                        marks.percentages[index, SHOWN_AS_PERCENT] += rows
                    for number in rows if kind == "string" else ():
                        marks.add_text(number, index, _runs(cell, raised))
            column = columns.stop
        row = rows.stop
    return marks


def _runs(cell: Element, raised: set[str]) -> list[tuple[str, bool]]:
    runs = []
    for paragraph in cell.iterfind("{*}p"):
        runs.append((paragraph.text or "", False))
        for span in paragraph:
            runs += [("".join(span.itertext()), _get(span, "style-name") in raised), (span.tail or "", False)]
    return runs


def _get(element: Element, name: str, default: str = "") -> str:
    """An attribute, in whichever namespace."""
    return next((value for key, value in element.items() if key.endswith("}" + name)), default)
