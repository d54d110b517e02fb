"""A workspace: a folder with `data/`, and the places in it that a build writes to."""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from fishway.errors import FishwayError


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def find(cls, start: Path) -> Self:
        """The workspace at `start`, or the one that `start` lies inside."""
        start = start.resolve()
        if (start / "data").is_dir() or (start / "fishway.duckdb").exists():
            return cls(start)
        for folder in (start, *start.parents):
            if (cls(folder).dbt_project / "profiles.yml").exists() and (folder / "data").is_dir():
                return cls(folder)
        raise FishwayError(
            f"{start} is not a Fishway workspace: it has no data/ folder. "
            "Change to one, or make one with `fishway init DIR`."
        )

    def __post_init__(self) -> None:
        if any("\\" in name for name in self.root.parts[1:]):
            raise FishwayError(
                f"DuckDB cannot open files in {self.root}. Rename the folder that has a backslash."
            )

    @property
    def dbt_project(self) -> Path:
        in_checkout = self.root / "dbt_project"
        return in_checkout if (in_checkout / "dbt_project.yml").exists() else self.root

    @property
    def data(self) -> Path:
        return self.root / "data"

    @property
    def warehouse(self) -> Path:
        return self.root / "fishway.duckdb"

    @property
    def parquet(self) -> Path:
        return self.root / "parquet"

    @property
    def private(self) -> Path:
        """Holds nothing that a build cannot make again."""
        return self.root / ".fishway"

    @property
    def build_database(self) -> Path:
        # DuckDB takes a question mark for the end of a path, and cannot write beneath one.
        if "?" in str(self.root):
            name = hashlib.sha256(os.fsencode(self.root)).hexdigest()[:16]
            return Path.home() / ".cache" / "fishway" / name / "build.duckdb"
        return self.private / "build.duckdb"

    @property
    def cache(self) -> Path:
        return self.private / "cache"
