"""Says why a sheet could not be read, and drafts the description that would read it."""

from fishway.inputs.declarations import Column, Table
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.matching import misspelt
from fishway.inputs.descriptions.writing import written
from fishway.inputs.descriptions.year_kinds import BROOD_YEAR_MEANS, is_another_year
from fishway.inputs.findings import listed
from fishway.inputs.spelling import words

MOST_HEADERS = 60
VAGUE_WORDS = {"name", "count", "total", "number", "of"}


def no_header(tables: list[Table]) -> str:
    needs = (", ".join(c.name for c in table.columns if c.required) for table in tables)
    return f"has no header row. Add one with: {'; or '.join(needs)}."


def missing_columns(missing: list[str], headers: list[str], spare: list[str]) -> str:
    found = listed([name for name in headers if name], MOST_HEADERS)
    hints = "".join(f" Is '{cell}' meant to be {name}?" for cell, name in misspelt(spare, missing).items())
    return f"missing column {' and '.join(missing) or 'to read'}. The header has: {found}.{hints}"


def misfit(guess: Guess, file_name: str) -> str:
    layout = guess.layout
    if layout.lost_headers:
        lost = " or ".join(map(repr, layout.lost_headers))
        found = listed([name for name in layout.header.names if name], MOST_HEADERS)
        return f"has no column {lost}, which its description names. The header has: {found}."
    message = missing_columns(guess.lacks, layout.header.names, list(layout.spare.values()))
    if guess.given:
        return f"{message} Give it under `columns` or `constants` in the description."
    lines = "".join(f"\n    {line}" for line in draft(guess))
    remedy = f"Rename a header, or finish this description and save it beside the file as {file_name}.yml:"
    return f"{message} {remedy}{lines}"


def draft(guess: Guess) -> list[str]:
    """A line is left blank unless one header is likeliest, and the numbers do not speak against it."""
    table, description = guess.table, guess.description
    columns = {name: written(headers) for name, headers in description.columns.items()}
    # A name taken from the sheet is left out, since the draft serves every sheet.
    constants: dict[str, str] = {}
    offsets = {name: written(offset) for name, offset in description.add.items()}
    # The keys come first, so that a value can be held against them.
    for name in sorted(guess.lacks, key=lambda name: name not in table.key):
        if (index := _likeliest(table.column(name), guess)) is not None:
            header = guess.layout.header.names[index]
            if is_another_year(table, name, header):
                is_by_age = name == "return_year" and "age" in table.key
                offsets[name] = "age" if is_by_age else "  # The years from that one to this."
            columns[name] = f"{written(header)}  # A guess."
            guess = guess.reading(index, name)
        elif table.column(name).type == "name":
            constants[name] = "  # Its name. If a column has it, move this line under columns."
        else:
            columns[name] = "  # Its header."
    if "brood_year" in columns:
        columns["brood_year"] += f"  # It must be {BROOD_YEAR_MEANS}."
    lines = [f"table: {table.name}"]
    for field, entries in (("columns", columns), ("constants", constants), ("add", offsets)):
        if entries:
            lines += [f"{field}:", *(f"  {name}: {text}" for name, text in entries.items())]
    if description.across:
        lines.append(f"across: {written(description.across)}")
    return lines


def _likeliest(column: Column, guess: Guess) -> int | None:
    layout = guess.layout
    spellings = (column.name, *column.synonyms, *column.hints)
    own = {word.rstrip("s") for spelling in spellings for word in words(spelling)} - VAGUE_WORDS
    shared = {
        index: len(own & {word.rstrip("s") for word in words(name)})
        for index, name in layout.spare.items()
        if index not in layout.labels
    }
    best = [index for index, count in shared.items() if count and count == max(shared.values())]
    if column.type != "count" or not best:
        return best[0] if best else None
    figures = guess.figures
    within = [i for name in guess.table.key if name != "age" and (i := layout.position(name)) is not None]
    if "age" in layout.from_file and within:
        totals = [index for index in best if figures.is_repeated(index, within)]
        if totals:
            return figures.parts_of(totals[0], within, among=shared)
    if len(best) == 1:
        return None if best[0] in layout.spare_ages else best[0]
    for index in best:
        if figures.sum_of([other for other in best if other != index], among=[index]) is not None:
            return index
    return None
