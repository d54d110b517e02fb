"""The formats in an xlsx file, which the fast reader of its values leaves out."""

import io
import re
from dataclasses import dataclass
from xml.etree import ElementTree
from zipfile import ZipFile

from fishway.inputs.cells.grid import LABELLED_PERCENT, SHOWN_AS_PERCENT
from fishway.inputs.cells.marks import NUMERAL, Marks, position, refuse_if_huge
from fishway.inputs.cells.xlsx_sheet import SheetXml

BUILT_IN_PERCENT_FORMATS = {"9", "10"}
# In a number format: text that is shown as it is, or a character that only gives its width or fills the cell.
LITERAL_OR_SPACER = re.compile(r'(".*?"|\\.)|[_*].')
ERROR_VALUE = re.compile(rb'(\bt="e"[^>]*(?<!/)>(?:(?!</(?:\w+:)?c>).)*?<(?:\w+:)?v>)[^<]*', re.DOTALL)
# Text within a cell, an error, or a formula.
WORTH_A_LOOK = rb'inlineStr|t="e"|<(?:\w+:)?f[\s>/]'
Runs = list[tuple[str, bool]]


@dataclass(frozen=True)
class _Book:
    percent_styles: dict[str, str]
    doubtful_texts: dict[str, Runs]
    awaits_calculation: bool  # As a script leaves it, with 0 for the result of each formula.


def read(archive: ZipFile) -> dict[str, Marks]:
    def part(name: str) -> ElementTree.Element:
        return ElementTree.fromstring(archive.read(name) if name in archive.namelist() else "<none/>")

    workbook = part("xl/workbook.xml")
    texts = (_runs(text) for text in part("xl/sharedStrings.xml"))
    book = _Book(
        _percent_styles(part("xl/styles.xml")),
        {str(index): runs for index, runs in enumerate(texts) if _is_doubtful(runs)},
        any(own.get("fullCalcOnLoad") in ("1", "true") for own in workbook.iterfind("{*}calcPr")),
    )
    targets = {link.get("Id"): link.get("Target", "") for link in part("xl/_rels/workbook.xml.rels")}
    found = {}
    for sheet in workbook.iterfind(".//{*}sheet"):
        target = next(targets[link] for name, link in sheet.items() if name.endswith("}id"))
        with archive.open(target[1:] if target.startswith("/") else f"xl/{target}") as stream:
            xml = SheetXml.read(stream)
        refuse_if_huge(sheet.attrib["name"], *xml.corner())
        found[sheet.attrib["name"]] = _marks(xml, book)
    return found


def with_known_errors(archive: ZipFile) -> bytes:
    """A copy in which every error is #N/A. The fast reader stops at those of newer spreadsheets."""
    stream = io.BytesIO()
    with ZipFile(stream, "w") as copy:
        for name in archive.namelist():
            content = archive.read(name)
            copy.writestr(name, ERROR_VALUE.sub(rb"\1#N/A", content) if name.endswith(".xml") else content)
    return stream.getvalue()


def _marks(xml: SheetXml, book: _Book) -> Marks:
    marks = Marks()
    for first, last in xml.find_all(rb'mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"'):
        marks.merges.append((*position(first.decode()), *position(last.decode())))
    # Walking every cell is slow, and most sheets have nothing to find.
    if not (book.percent_styles or book.doubtful_texts or xml.has(WORTH_A_LOOK)):
        return marks
    for row, column, cell in xml.cells():
        kind, value, style = cell.get("t", "n"), cell.findtext("{*}v") or "", cell.get("s", "0")
        if kind == "e":
            marks.errors[row, column] = value
        elif kind == "n" and _has_no_result(value, book) and cell.find("{*}f") is not None:
            marks.uncalculated.append((row, column))
        elif kind == "n" and value and style in book.percent_styles:
            marks.percentages[column, book.percent_styles[style]].append(row)
        elif kind == "s" and value in book.doubtful_texts:
            marks.add_text(row, column, book.doubtful_texts[value])
        elif (inline := cell.find("{*}is")) is not None:
            marks.add_text(row, column, _runs(inline))
    return marks


def _has_no_result(value: str, book: _Book) -> bool:
    return not value or (book.awaits_calculation and value in ("0", "0.0"))


def _percent_styles(styles: ElementTree.Element) -> dict[str, str]:
    """The marker for each style that shows a percent sign."""
    formats = dict.fromkeys(BUILT_IN_PERCENT_FORMATS, SHOWN_AS_PERCENT)
    for own in styles.iterfind("{*}numFmts/{*}numFmt"):
        code = own.get("formatCode", "")
        if "%" in LITERAL_OR_SPACER.sub("", code):
            formats[own.attrib["numFmtId"]] = SHOWN_AS_PERCENT
        elif any("%" in literal for literal in LITERAL_OR_SPACER.findall(code)):
            formats[own.attrib["numFmtId"]] = LABELLED_PERCENT
    used = (style.get("numFmtId", "0") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): formats[number] for index, number in enumerate(used) if number in formats}


def _runs(text: ElementTree.Element) -> Runs:
    raised = "{*}rPr/{*}vertAlign[@val='superscript']"
    return [
        (run.findtext("{*}t") or "", run.find(raised) is not None) for run in (text, *text.iterfind("{*}r"))
    ]


def _is_doubtful(runs: Runs) -> bool:
    return any(is_raised for _, is_raised in runs) or bool(
        NUMERAL.fullmatch("".join(text for text, _ in runs))
    )
