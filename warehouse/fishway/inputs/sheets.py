"""Takes one sheet through the last two steps, and says how it was read."""

from dataclasses import dataclass, replace

import polars as pl

from fishway.inputs.checks.broods import without_unfinished
from fishway.inputs.checks.captions import check_captions
from fishway.inputs.checks.clashes import without_clashes
from fishway.inputs.checks.headers import check_header
from fishway.inputs.checks.numbers import check_numbers
from fishway.inputs.checks.origins import check_origins
from fishway.inputs.descriptions.description import Description
from fishway.inputs.descriptions.drafting import MOST_HEADERS
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.layout import Layout
from fishway.inputs.findings import Findings, Place, listed
from fishway.inputs.rows.applying import apply_description
from fishway.inputs.rows.choosing import Rule
from fishway.inputs.spelling import fold_header


@dataclass(frozen=True)
class SheetRows:
    rows: pl.DataFrame
    description: Description  # Saved beside the file, it would give these same rows.
    matched: set[Rule]


def read_sheet(guess: Guess, place: Place) -> SheetRows:
    layout = guess.layout
    for line in _how_it_is_read(layout):
        place.note(line)
    for assumption in guess.assumptions:
        place.assume(assumption)
    if len(layout.blocks) > 1:
        place.assume(f"its {len(layout.blocks)} blocks side by side are read as one table")
    for doubt in guess.doubts:
        place.warn(doubt)

    reading = apply_description(guess.sheet, layout, place)

    check_header(guess, place)
    check_captions(guess.sheet, layout, reading.footnotes, reading.rows, place)
    check_numbers(guess, reading.parts, place)
    check_origins(guess, place)
    rows = without_clashes(guess, reading.rows, reading.parts, place)
    rows = without_unfinished(guess, rows, reading.parts, place)
    if guess.given and rows.is_empty() and not guess.is_companion:
        place.warn(f"gives no rows of {layout.table.name}. Check its description.")

    if len(guess.species_named) > 1:
        rows = rows.with_columns(species_said=pl.lit(" and ".join(guess.species_named)))
    origin = "column" if "species" in layout.from_file else guess.species_origin
    rows = rows.with_columns(species_origin=pl.lit(origin))
    description = replace(
        layout.description,
        sheet=None if guess.sheet.is_alone else guess.sheet.name,
        keep_empty_rows=reading.has_empty_rows,
    )
    return SheetRows(rows, description, reading.matched)


def read_companion(guess: Guess, place: Place) -> SheetRows | None:
    """A table that nobody asked for does not stop a build."""
    trial = Findings()
    result = read_sheet(guess, replace(place, findings=trial))
    if trial.errors:
        place.warn(f"gives no {guess.table.name}, because of this: {trial.errors[0]}")
        return None
    place.findings.warnings += trial.warnings
    place.findings.readings += trial.readings
    place.findings.assumptions += trial.assumptions
    return result


def _how_it_is_read(layout: Layout) -> list[str]:
    description, header = layout.description, layout.header
    found = []
    for name in sorted(description.columns, key=lambda name: layout.position(name) or 0):
        headers = description.columns[name]
        is_own_name = len(headers) == 1 and fold_header(headers[0]) == fold_header(name)
        found.append(name if is_own_name else f"{' and '.join(map(repr, headers))} as {name}")
    lines = [f"{layout.table.name}, from the header in row {header.index + 1}: {', '.join(found)}"]
    lines += [f"{name} is {text!r} throughout" for name, text in description.constants.items()]
    lines += [f"{name} has {offset} added" for name, offset in description.add.items()]
    lines += [f"{name} is multiplied by {factor}" for name, factor in description.multiply.items()]
    if description.across:
        lines.append(f"{description.across.headers} across: {listed(list(layout.labels.values()), 30)}")
    if description.add_up:
        lines.append(f"rows of one {' and '.join(layout.table.key)} are added up")
    read = {*layout.labels, *(index for positions in layout.found.values() for index in positions)}
    if ignored := [name for index, name in enumerate(header.names) if name and index not in read]:
        lines.append(f"ignored: {listed(ignored, MOST_HEADERS)}")
    return lines
