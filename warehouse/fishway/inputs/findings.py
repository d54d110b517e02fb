"""What is wrong or doubtful in the input files. Errors stop a build; warnings do not."""

from dataclasses import dataclass, field
from typing import Any

from fishway.display.progress import say
from fishway.display.rounding import counted
from fishway.errors import FishwayError

MOST_LISTED = 10


def first_line(error: BaseException) -> str:
    return str(error).partition("\n")[0][:120]


def listed(items: list[str], most: int = MOST_LISTED) -> str:
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")


def rows_named(rows: list[int]) -> str:
    return f"{'row' if len(rows) == 1 else 'rows'} {listed(list(map(str, rows)), 5)}"


class CellError(ValueError):
    """A fault of a cell whose message quotes figures, with a `cause` that does not."""

    def __init__(self, message: str, cause: str) -> None:
        super().__init__(message)
        self.cause = cause


class UnreadableError(Exception):
    """A fault of a whole file, after which nothing more can be learned from it."""


@dataclass(frozen=True)
class Finding:
    file: str
    message: str
    row: int | None = None
    column: str | None = None
    value: object = None
    cause: str | None = None  # What it shares with others, if their messages differ in their figures.

    def is_in(self, label: str) -> bool:
        return self.file == label or self.file.startswith(f"{label} [")

    def __str__(self) -> str:
        place = [self.file]
        if self.row is not None:
            place.append(f"row {self.row}")
        if self.column is not None:
            place.append(f"column {self.column}")
        shown = "" if self.value is None else f"{str(self.value)[:80]!r} "
        return f"{', '.join(place)}: {shown}{self.message}"


@dataclass
class Findings:
    errors: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)
    # The rest are for `check` to show: how each file was read, what was assumed, and its whole description.
    readings: list[Finding] = field(default_factory=list)
    assumptions: list[Finding] = field(default_factory=list)
    descriptions: list[Finding] = field(default_factory=list)

    def tell_and_stop_on_errors(self) -> None:
        for message in by_cause(self.warnings):
            say(f"Warning: {message}")
        for message in (errors := by_cause(self.errors)):
            say(f"Error: {message}")
        if errors:
            total = counted(len(errors), "problem")
            raise FishwayError(f"{total} in the input files, listed above. Nothing was changed.")


@dataclass(frozen=True)
class Place:
    """A file, or a zip's member or a sheet within it, and the means to say something of it."""

    findings: Findings
    label: str
    within: tuple[str, ...] = ()

    def inside(self, name: str | None) -> "Place":
        return Place(self.findings, self.label, (*self.within, name)) if name else self

    def within_file(self, part: str | None = None) -> str | None:
        """`part` is a column of a wide table."""
        return ", ".join(self.inside(part).within).replace("[", "(").replace("]", ")") or None

    def name(self, part: str | None = None) -> str:
        return f"{self.label} [{within}]" if (within := self.within_file(part)) else self.label

    def complain(self, message: str, part: str | None = None, **where: Any) -> None:
        self.findings.errors.append(Finding(self.name(part), message, **where))

    def warn(self, message: str, part: str | None = None, **where: Any) -> None:
        self.findings.warnings.append(Finding(self.name(part), message, **where))

    def note(self, message: str) -> None:
        self.findings.readings.append(Finding(self.name(), message))

    def assume(self, message: str) -> None:
        self.findings.assumptions.append(Finding(self.name(), message))


def by_cause(findings: list[Finding]) -> list[str]:
    """One message for all the findings of a file and column that have one cause."""
    causes: dict[object, list[Finding]] = {}
    for finding in sorted(dict.fromkeys(findings), key=lambda f: (f.file, f.row or 0)):
        cause = finding.cause or finding.message
        causes.setdefault((finding.file.partition(" [")[0], finding.column, cause), []).append(finding)
    messages = []
    for first, *others in causes.values():
        places = [_place(other, first.file) for other in others]
        messages.append(f"{first}\n  The same in {listed(places)}." if others else str(first))
    return messages


def _place(finding: Finding, known_file: str) -> str:
    sheet = finding.file.partition(" [")[2].removesuffix("]") if finding.file != known_file else ""
    value = "" if finding.value is None else f"({str(finding.value)[:30]!r})"
    return " ".join(filter(None, [sheet, f"row {finding.row}" if finding.row else "", value]))
