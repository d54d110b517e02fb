"""The formats in an OpenDocument spreadsheet, which the fast reader of its values leaves out."""

import itertools
import re
from dataclasses import dataclass, field
from xml.etree import ElementTree
from zipfile import ZipFile

from fishway.inputs.cells.grid import LABELLED_PERCENT, SHOWN_AS_PERCENT
from fishway.inputs.cells.marks import Marks, refuse_if_huge

Element = ElementTree.Element
ERROR = re.compile(r"#[A-Z][A-Z/0_]*[!?]?|Err:\d+")


@dataclass
class _Styles:
    """The names of the styles that do each of these things."""

    raised: set[str] = field(default_factory=set)
    hidden: set[str] = field(default_factory=set)
    labelled_percent: set[str] = field(default_factory=set)


def read(archive: ZipFile) -> dict[str, Marks]:
    content = ElementTree.fromstring(archive.read("content.xml"))
    styles = _styles(content)
    tables = content.iterfind(".//{*}spreadsheet/{*}table")
    return {_get(table, "name"): _marks(table, styles) for table in tables}


def _styles(content: Element) -> _Styles:
    styles = _Styles()
    formats = content.iterfind(".//{*}number-style")
    labelled = {_get(own, "name") for own in formats if "%" in "".join(own.itertext())}
    for style in content.iterfind(".//{*}style"):
        name = _get(style, "name")
        if _get(style, "data-style-name") in labelled:
            styles.labelled_percent.add(name)
        for properties in style:
            if not _get(properties, "text-position", "0").startswith(("0", "-", "sub")):
                styles.raised.add(name)
            if _get(properties, "display") == "false":
                styles.hidden.add(name)
    return styles


def _marks(table: Element, styles: _Styles) -> Marks:
    marks = Marks(is_hidden=_get(table, "style-name") in styles.hidden)
    row, last_column = 0, 0
    for line in table.iterfind(".//{*}table-row"):
        rows, column = range(row, row + int(_get(line, "number-rows-repeated", "1"))), 0
        for cell in line:
            columns = range(column, column + int(_get(cell, "number-columns-repeated", "1")))
            height, width = (int(_get(cell, f"number-{way}-spanned", "1")) for way in ("rows", "columns"))
            if height * width > 1:
                marks.merges.append((row, column, row + height - 1, column + width - 1))
            if _get(cell, "value-type") or _get(cell, "formula"):
                last_column = max(last_column, columns.stop - 1)
                refuse_if_huge(_get(table, "name"), rows.stop - 1, last_column)
                _mark_cell(marks, cell, rows, columns, styles)
            column = columns.stop
        row = rows.stop
    return marks


def _mark_cell(marks: Marks, cell: Element, rows: range, columns: range, styles: _Styles) -> None:
    kind, runs = _get(cell, "value-type"), _runs(cell, styles.raised)
    shown = "".join(text for text, _ in runs).strip()
    is_typed_text = kind == "string" and not _get(cell, "formula")
    has_percent_sign = shown.endswith("%") or _get(cell, "style-name") in styles.labelled_percent
    for row, column in itertools.product(rows, columns):
        if ERROR.fullmatch(shown) and not is_typed_text:
            marks.errors[row, column] = shown
        elif not kind and not runs:
            marks.uncalculated.append((row, column))
        elif kind == "percentage":
            marks.percentages[column, SHOWN_AS_PERCENT].append(row)
        elif kind == "float" and has_percent_sign:
            marks.percentages[column, _marker(shown, _get(cell, "value"))].append(row)
        elif kind == "string":
            marks.add_text(row, column, runs)


def _marker(shown: str, value: str) -> str:
    """Of a plain number with a percent sign: whether what is shown is nearer to it, or to 100 times it."""
    digits = re.search(r"\d+(\.\d+)?", shown.replace(",", "."))
    if digits is None:
        return LABELLED_PERCENT
    seen, held = float(digits[0]), abs(float(value))
    return SHOWN_AS_PERCENT if abs(seen - 100 * held) < abs(seen - held) else LABELLED_PERCENT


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
