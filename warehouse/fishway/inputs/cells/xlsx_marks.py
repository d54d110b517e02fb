"""The formats in an xlsx file, which the fast reader of its values leaves out."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from fishway.inputs.cells.grid import LABELLED_PERCENT, SHOWN_AS_PERCENT
from fishway.inputs.cells.marks import NUMERAL, Marks, position

BUILT_IN_PERCENT_FORMATS = {"9", "10"}
Runs = list[tuple[str, bool]]


def read(archive: ZipFile) -> dict[str, Marks]:
    def part(name: str) -> ElementTree.Element:
        return ElementTree.fromstring(archive.read(name) if name in archive.namelist() else "<none/>")

    percent_styles = _percent_styles(part("xl/styles.xml"))
    texts = [_runs(text) for text in part("xl/sharedStrings.xml")]
    doubtful = {str(index): runs for index, runs in enumerate(texts) if _is_doubtful(runs)}
    targets = {link.get("Id"): link.get("Target", "") for link in part("xl/_rels/workbook.xml.rels")}
    found = {}
    for sheet in part("xl/workbook.xml").iterfind(".//{*}sheet"):
        target = next(targets[link] for name, link in sheet.items() if name.endswith("}id"))
        xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
        marks = found[sheet.attrib["name"]] = Marks()
        for first, last in re.findall(rb'mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"', xml):
            marks.merges.append((*position(first.decode()), *position(last.decode())))
        # Walking every cell is slow, and most sheets have nothing to find.
        if percent_styles or doubtful or b"inlineStr" in xml:
            for row, column, cell in _cells(xml):
                kind, value = cell.get("t", "n"), cell.findtext("{*}v")
                if kind == "n" and value and cell.get("s", "0") in percent_styles:
                    marks.percentages[column, percent_styles[cell.get("s", "0")]].append(row)
                elif kind == "s" and value in doubtful:
                    marks.add_text(row, column, doubtful[str(value)])
                elif (inline := cell.find("{*}is")) is not None:
                    marks.add_text(row, column, _runs(inline))
    return found


def _cells(xml: bytes) -> Iterator[tuple[int, int, ElementTree.Element]]:
    """A row or cell that does not give its place follows the one before."""
    parser: ElementTree.XMLPullParser[ElementTree.Element] = ElementTree.XMLPullParser()
    row = -1
    for start in range(0, len(xml), 1 << 20):
        parser.feed(xml[start : start + (1 << 20)])
        for event in parser.read_events():
            element = event[-1]
            if isinstance(element, ElementTree.Element) and element.tag.endswith("}row"):
                row, column = int(element.get("r", row + 2)) - 1, -1
                for cell in element:
                    column = position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                    yield row, column, cell
                element.clear()


def _percent_styles(styles: ElementTree.Element) -> dict[str, str]:
    """The marker for each style that shows a percent sign."""
    formats = dict.fromkeys(BUILT_IN_PERCENT_FORMATS, SHOWN_AS_PERCENT)
    for own in styles.iterfind("{*}numFmts/{*}numFmt"):
        if "%" in (code := own.get("formatCode", "")):
            # A sign in quotes or after a backslash is only a label, and scales nothing.
            scales = "%" in re.sub(r'".*?"|\\.', "", code)
            formats[own.attrib["numFmtId"]] = SHOWN_AS_PERCENT if scales else LABELLED_PERCENT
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
