"""Templates and Markdown descriptions of the input tables, made from their declarations."""

from fishway.inputs.declarations import FOLDERS, SETTINGS, Column, Table

TYPE_WORDS = {"flag": "yes or no", "integer": "whole number", "count": "fish", "rate": "rate, 0 to 1"}


def template(table: Table) -> str:
    return ",".join(column.name for column in table.columns) + "\n"


def describe_folder(folder: str, heading: str) -> str:
    parts = [f"{heading} {folder}"]
    for table in FOLDERS[folder]:
        parts += [table.about, _grid("Column", list(table.readable), table.key)]
    if folder == "settings":
        for group, settings in SETTINGS.items():
            parts += [f"{heading}# {group.replace('_', ' ').capitalize()}", _grid("Setting", settings, ())]
    return "\n\n".join(parts) + "\n"


def _grid(subject: str, columns: list[Column], key: tuple[str, ...]) -> str:
    lines = [f"| {subject} | Holds | Meaning |", "|---|---|---|"]
    for column in columns:
        role = (
            " (key, optional)"
            if column.may_be_empty
            else " (key)"
            if column.name in key
            else " (required)"
            if column.required
            else ""
        )
        lines.append(f"| `{column.name}`{role} | {_holds(column)} | {_meaning(column)} |")
    return "\n".join(lines)


def _holds(column: Column) -> str:
    if column.choices:
        return " or ".join(f"`{choice}`" for choice in column.choices)
    limits = {"from": column.min, "above": column.above, "up to": column.max}
    shown = [f"{word} {limit:,}" for word, limit in limits.items() if limit is not None]
    return " ".join([TYPE_WORDS.get(column.type, column.type), *shown])


def _meaning(column: Column) -> str:
    sentences = [column.about.strip()]
    if column.once_per:
        sentences.append(f"Once for each {column.once_per} is enough.")
    if column.default is not None:
        sentences.append(f"Default: {column.default}.")
    if column.synonyms:
        sentences.append(f"Also read as: {', '.join(column.synonyms)}.")
    return " ".join(sentences)
