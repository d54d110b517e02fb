"""Where the report shows each warning. The catalogue says, by its code."""

from fishway.messages.catalogue import MESSAGES
from fishway.report.rows import Row, by_subject

# A file from an earlier release has no codes.
PANEL_WITHOUT_A_CODE = "sources"


def by_panel(units: list[Row], warnings: list[Row]) -> dict[str, dict[str, list[str]]]:
    """Each unit's warnings, by the panel of its page whose numbers they touch."""
    of_subject = by_subject(warnings, "subject")
    placed: dict[str, dict[str, list[str]]] = {}
    for unit in units:
        panels = placed[unit["unit"]] = {}
        for warning in of_subject.get(unit["unit"], []):
            message = MESSAGES.get(warning["code"])
            if panel := message.panel if message else PANEL_WITHOUT_A_CODE:
                panels.setdefault(panel, []).append(warning["warning"])
    return placed


def cautions(units: list[Row], warnings: list[Row]) -> dict[str, dict[str, list[str]]]:
    """The same, headed by the notes of each unit's own forecast and advice."""
    placed = by_panel(units, warnings)
    for unit in units:
        for panel, note in (("forecast", unit["forecast_note"]), ("risk", unit["advice_note"])):
            if note:
                placed[unit["unit"]].setdefault(panel, []).insert(0, note)
    return placed


def by_heading(units: list[Row], warnings: list[Row]) -> dict[str, list[str]]:
    """The units that have a warning of a kind that the first screen lists."""
    subjects: dict[str, set[str]] = {}
    for warning in warnings:
        message = MESSAGES.get(warning["code"])
        if message and message.attention:
            subjects.setdefault(message.attention, set()).add(warning["subject"])
    return {
        heading: [unit["unit"] for unit in units if unit["unit"] in subjects[heading]]
        for heading in sorted(subjects, reverse=True)
    }
