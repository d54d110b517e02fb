"""Results kept as Parquet, under a key made of everything that went into them."""

import hashlib
import json
import shutil
import tempfile
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from fishway.caching.fingerprints import file_digest

CHECKSUMS = "checksums.json"
UNUSED_DAYS_KEPT = 30


def cache_key(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()[:32]


@dataclass(frozen=True)
class Cache:
    folder: Path

    def get(self, key: str) -> dict[str, Path] | None:
        """The entry's files by name, or None if it is absent or damaged."""
        entry = self.folder / key
        try:
            checksums = json.loads((entry / CHECKSUMS).read_text())
            files = {name: entry / f"{name}.parquet" for name in checksums}
            if not files or any(file_digest(files[name]) != checksums[name] for name in files):
                return None
            (entry / CHECKSUMS).touch()
        except (OSError, ValueError, TypeError):
            return None
        return files

    def put(self, key: str, frames: Mapping[str, pl.DataFrame]) -> dict[str, Path]:
        self.folder.mkdir(parents=True, exist_ok=True)
        entry = self.folder / key
        with tempfile.TemporaryDirectory(dir=self.folder) as scratch:
            draft = Path(scratch) / key
            draft.mkdir()
            checksums = {}
            for name, frame in frames.items():
                path = draft / f"{name}.parquet"
                with path.open("wb") as file:
                    frame.write_parquet(file, compression="lz4")
                checksums[name] = file_digest(path)
            (draft / CHECKSUMS).write_text(json.dumps(checksums))
            shutil.rmtree(entry, ignore_errors=True)
            draft.rename(entry)
        return {name: entry / f"{name}.parquet" for name in frames}

    def prune(self) -> None:
        oldest_kept = time.time() - UNUSED_DAYS_KEPT * 86_400
        for entry in self.folder.glob("*"):
            marker = entry / CHECKSUMS if (entry / CHECKSUMS).exists() else entry
            if marker.stat().st_mtime < oldest_kept:
                shutil.rmtree(entry, ignore_errors=True)
