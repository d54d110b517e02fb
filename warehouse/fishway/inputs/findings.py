"""What is wrong or doubtful in the input files. Errors stop a build; warnings do not."""

from dataclasses import dataclass, field

from fishway.display.progress import say
from fishway.display.rounding import counted
from fishway.errors import FishwayError

MOST_LISTED = 10


def first_line(error: BaseException) -> str:
    return str(error).partition("\n")[0][:120]


def listed(items: list[str], most: int = MOST_LISTED) -> str:
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")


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
    readings: list[Finding] = field(default_factory=list)  # How each file was read, for `check` to show.

    def tell_and_stop_on_errors(self) -> None:
        for message in by_cause(self.warnings):
            say(f"Warning: {message}")
        for message in (errors := by_cause(self.errors)):
            say(f"Error: {message}")
        if errors:
            total = counted(len(errors), "problem")
            raise FishwayError(f"{total} in the input files, listed above. Nothing was changed.")


def by_cause(findings: list[Finding]) -> list[str]:
    """One message for all the findings of a file and column that have one cause."""
    causes: dict[object, list[Finding]] = {}
    for finding in sorted(findings, key=lambda f: (f.file, f.row or 0)):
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
