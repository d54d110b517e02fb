"""Tells how a sheet was read, or why it could not be and how to describe it."""

import json
import re

import polars as pl

from fishway.inputs.declarations import Column, Table
from fishway.inputs.findings import listed
from fishway.inputs.layout.finding import Layout
from fishway.inputs.spelling import fold_header, tidy, words

MOST_HEADERS = 60
YEAR_KINDS = {
    "brood_year": r"\bbrood([ _]?y(ea)?r|\W*$)",
    "return_year": r"\b(return|run)[ _]?y(ea)?r",
    "smolt_year": r"(smolt|migration|entry)[ _]?y(ea)?r",
}
YEAR_MEANINGS = {
    "brood_year": "the year in which the parents spawned, so the row's other figures must be that brood's",
}


def year_guess(layout: Layout) -> str | None:
    """A bare `year` is a return year to most people."""
    for name, index in layout.header.positions.items():
        cell = layout.header.cells[index]
        if name in YEAR_MEANINGS and fold_header(cell) == "year" and name not in layout.recipe.columns:
            guess = f"{cell!r} is read as {name}: {YEAR_MEANINGS[name]}. Name it so if it is."
            if layout.table.name == "spawner_smolt":
                guess += " Smolts filed by the year in which they left belong in data/smolt_counts/."
            return guess
    return None


def is_another_year(table: Table, name: str, text: str) -> bool:
    """Beside spawners, a brood year and a return year are the same."""
    said = {kind for kind, pattern in YEAR_KINDS.items() if re.search(pattern, text, re.IGNORECASE)}
    if any(column.name == "spawners" for column in table.columns) and said - {"smolt_year"}:
        return False
    return name in YEAR_KINDS and bool(said) and name not in said


def reading(layout: Layout, rows: pl.DataFrame) -> list[str]:
    header, recipe = layout.header, layout.recipe
    found = [
        name
        if fold_header(header.cells[index]) == fold_header(name)
        else f"{tidy(header.cells[index])!r} as {name}"
        for name, index in sorted(header.positions.items(), key=lambda item: item[1])
    ]
    lines = [f"{layout.table.name}, from the header in row {header.index + 1}: {', '.join(found)}"]
    lines += [f"{name} is {text!r} throughout" for name, text in layout.constants.items()]
    lines += [f"{name} has {offset:+} added" for name, offset in recipe.add.items()]
    lines += [f"{name} has each row's age added" for name in recipe.add_age]
    lines += [f"{name} is multiplied by {factor}" for name, factor in recipe.multiply.items()]
    lines += [f"a guess: {guess}" for guess in layout.guesses]
    used = set(layout.across.labels if layout.across else ())
    if (index := layout.species_position) is not None:
        used.add(index)
        lines.append(f"{header.spare[index]!r} gives the species, where none is stated elsewhere")
    if ignored := [cell for index, cell in header.spare.items() if index not in used]:
        lines.append(f"ignored: {listed(ignored, MOST_HEADERS)}")
    for column in (column for column in layout.table.columns if column.type in ("name", "year")):
        values = rows[column.name].drop_nulls().unique(maintain_order=True)
        if column.type == "name" and len(values):
            lines.append(f"{column.name}, {len(values):,} found: {listed(values.to_list())}")
        elif column.type == "year" and len(values):
            lines.append(f"{column.name} from {values.min()!r} to {values.max()!r}")
    return lines


def misfit(layout: Layout | None, tables: list[Table], file_name: str) -> str:
    if layout is None or not (layout.present or layout.recipe.is_given or len(tables) == 1):
        needs = (", ".join(c.name for c in table.columns if c.required) for table in tables)
        return f"has no header row. Add one with: {'; or '.join(needs)}."
    found = f"The header has: {listed([tidy(c) for c in layout.header.cells if c.strip()], MOST_HEADERS)}."
    if layout.lost_headers:
        lost = " or ".join(map(repr, layout.lost_headers))
        return f"has no column {lost}, which its description names. {found}"
    hints = "".join(f" Is '{cell}' meant to be {name}?" for cell, name in layout.header.misspelt().items())
    message = f"missing column {' and '.join(layout.missing) or 'to read'}. {found}{hints}"
    if layout.table.agency:
        return f"{message} Export it again with that."
    if layout.recipe.is_given:
        return f"{message} Give it under `columns` or `constants` in the description."
    lines = "".join(f"\n    {line}" for line in _draft(layout))
    mend = f"Rename a header, or finish this description and save it beside the file as {file_name}.yml:"
    return f"{message} {mend}{lines}"


def _draft(layout: Layout) -> list[str]:
    header, across = layout.header, layout.across.labels if layout.across else {}
    spare = {index: cell for index, cell in header.spare.items() if index not in across}
    columns = [f"  {name}: {_quoted(header.cells[index])}" for name, index in header.positions.items()]
    constants, offsets = [], []
    for name in layout.missing:
        if (index := _likeliest(layout.table.column(name), spare)) is not None:
            if is_another_year(layout.table, name, spare[index]):
                is_by_age = name == "return_year" and "age" in layout.table.key
                offsets.append(f"  {name}: {'age' if is_by_age else '  # The years from that one to this.'}")
            columns.append(f"  {name}: {_quoted(spare.pop(index))}  # A guess.")
        elif layout.table.column(name).type == "name":
            constants.append(f"  {name}:   # Its name. If a column has it, move this line under columns.")
        else:
            columns.append(f"  {name}:   # Its header.")
    columns = [
        f"{line}  # It must be {YEAR_MEANINGS[name]}."
        if (name := line.split(":")[0].strip()) in YEAR_MEANINGS
        else line
        for line in columns
    ]
    lines = [f"table: {layout.table.name}"]
    lines += ["columns:", *columns] if columns else []
    lines += ["constants:", *constants] if constants else []
    lines += ["add:", *offsets] if offsets else []
    if layout.across:
        lines.append(f"across: {{headers: {layout.across.headers}, cells: {layout.across.cells}}}")
    return lines


def _likeliest(column: Column, spare: dict[int, str]) -> int | None:
    own = {word.rstrip("s") for spelling in (column.name, *column.synonyms) for word in words(spelling)}
    own -= {"name", "count", "total", "number"}
    shared = {index: len(own & {word.rstrip("s") for word in words(cell)}) for index, cell in spare.items()}
    return max(shared, key=lambda index: shared[index]) if any(shared.values()) else None


def _quoted(cell: str) -> str:
    return tidy(cell) if re.fullmatch(r"\w[\w ]*", tidy(cell)) else json.dumps(tidy(cell), ensure_ascii=False)
