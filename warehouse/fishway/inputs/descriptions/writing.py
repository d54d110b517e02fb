"""Descriptions as the YAML that a user would write."""

import json
import re
from dataclasses import fields
from typing import Any

from fishway.inputs.descriptions.description import Across, Description, Wanted


def as_yaml(descriptions: list[Description]) -> str:
    """What all of several have in common is written once."""
    entries = [_lines(description) for description in descriptions]
    shared = [line for line in entries[0] if all(line in entry for entry in entries)]
    if len(entries) == 1:
        return "\n".join(shared)
    lines = [*shared, "tables:"]
    for entry in entries:
        first, *rest = [line for line in entry if line not in shared] or ["{}"]
        lines += [f"  - {first}", *(f"    {line}" for line in rest)]
    return "\n".join(lines)


def _lines(description: Description) -> list[str]:
    given = {field.name: getattr(description, field.name) for field in fields(description)}
    return [f"{name}: {written(value)}" for name, value in given.items() if value]


def written(value: Any) -> str:
    if isinstance(value, Across):
        return written({name: part for name, part in vars(value).items() if part})
    if isinstance(value, Wanted):
        ends = {"from": value.low, "to": value.high}
        return written(value.values or {end: limit for end, limit in ends.items() if limit})
    if isinstance(value, dict):
        return "{" + ", ".join(f"{written(name)}: {written(part)}" for name, part in value.items()) + "}"
    if isinstance(value, tuple):
        return written(value[0]) if len(value) == 1 else f"[{', '.join(map(written, value))}]"
    if value is True:
        return "yes"
    text = str(value)
    if re.fullmatch(r"-?\w([\w .]*[\w.])?", text):
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())
