"""What is wrong or doubtful in the input files. Errors stop a build; warnings do not."""

from collections import Counter
from dataclasses import dataclass, field

from fishway.display.progress import say
from fishway.errors import FishwayError

# One fault repeated down a column would otherwise bury the rest.
MOST_SHOWN_PER_COLUMN = 100


class UnreadableError(Exception):
    """A fault of a whole file, after which nothing more can be learned from it."""


@dataclass(frozen=True)
class Finding:
    file: str
    message: str
    row: int | None = None
    column: str | None = None
    value: object = None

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

    def tell_and_stop_on_errors(self) -> None:
        for label, findings in (("Warning", self.warnings), ("Error", self.errors)):
            seen: Counter[tuple[str, str | None]] = Counter()
            for finding in sorted(findings, key=lambda f: (f.file, f.row or 0)):
                seen[finding.file, finding.column] += 1
                if seen[finding.file, finding.column] <= MOST_SHOWN_PER_COLUMN:
                    say(f"{label}: {finding}")
            for (file, column), count in seen.items():
                if (more := count - MOST_SHOWN_PER_COLUMN) > 0:
                    say(f"{label}: {Finding(file, f'and {more:,} more.', column=column)}")
        if self.errors:
            total = f"{len(self.errors):,} problem{'s' * (len(self.errors) != 1)}"
            raise FishwayError(f"{total} in the input files, listed above. Nothing was changed.")
