"""Runs a plugin function for a dbt Python model, through the cache."""

import hashlib
import time
from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Self

import polars as pl
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from fishway.building.workers import in_order
from fishway.caching.cache import Cache, cache_key
from fishway.caching.fingerprints import code_digest
from fishway.display.progress import say
from fishway.sql.quoting import read_parquet

PluginFunction = Callable[..., Mapping[str, pl.DataFrame]]

SECONDS_BETWEEN_REPORTS = 3.0
PLAIN_NAMES = {
    "regional_posteriors": "the regional fits",
    "lone_stream_posteriors": "the fits of single streams",
    "unit_posteriors": "benchmarks",
    "retrospectives": "forecasts",
}


@dataclass(frozen=True)
class Stored:
    """A result of an earlier analysis. Its cache paths identify it, so it is read only when needed."""

    files: dict[str, Path]  # By job.

    @classmethod
    def of(cls, analysis: DuckDBPyRelation, result: str, job: str | None = None) -> Self:
        rows = analysis.select("job, result, file").fetchall()
        return cls({j: Path(file) for j, r, file in rows if r == result and job in (None, j)})

    def load(self) -> pl.DataFrame:
        return pl.concat(pl.read_parquet(path, glob=False) for path in self.files.values())


Job = dict[str, pl.DataFrame | Stored]


def run_analysis(
    dbt: Any,
    session: DuckDBPyConnection,
    function: PluginFunction,
    *,
    each: str | None = None,
    **inputs: DuckDBPyRelation | Stored,
) -> pl.DataFrame:
    """Call `function` with the inputs as polars frames, unless its result is cached.

    With `each`, the function is called and cached once for each value of that column in the first
    input; inputs without the column go whole to every call. Each frame that the function returns
    becomes Parquet, which SQL reads with the `result` macro. Returns a list of those files.
    """
    cache = Cache(Path(session.sql("select fishway_cache()").fetchall()[0][0]))
    model = dbt.this.identifier
    whole = {n: v if isinstance(v, Stored) else v.order("all").pl() for n, v in inputs.items()}
    jobs = _split(whole, each)
    code = (code_digest(function.__module__), function.__name__)
    keys = {label: cache_key(code, {n: _digest(v) for n, v in job.items()}) for label, job in jobs.items()}
    results = {label: files for label in jobs if (files := cache.get(keys[label]))}

    waiting = {label: jobs[label] for label in jobs if label not in results}
    work = [partial(_compute, function, job, cache, keys[label]) for label, job in waiting.items()]
    called = PLAIN_NAMES.get(model, model.replace("_", " "))
    reported = -SECONDS_BETWEEN_REPORTS
    with closing(in_order(work)) as finished:
        for position, label in enumerate(waiting, 1):
            if label and time.monotonic() - reported > SECONDS_BETWEEN_REPORTS:
                say(f"Computing {called}: {label} ({position} of {len(waiting)})")
                reported = time.monotonic()
            results[label] = next(finished)

    # dbt holds a transaction on `session` that began before these views; a cursor commits at once.
    with session.cursor() as cursor:
        for name in next(iter(results.values())):
            scan = read_parquet(results[label][name] for label in jobs)
            cursor.execute(f"create or replace view {dbt.this.schema}.{model}__{name} as from {scan}")
    return pl.DataFrame(
        [(label, name, str(path)) for label in jobs for name, path in results[label].items()],
        schema=["job", "result", "file"],
        orient="row",
    )


def _compute(function: PluginFunction, job: Job, cache: Cache, key: str) -> dict[str, Path]:
    outputs = function(**{n: v.load() if isinstance(v, Stored) else v for n, v in job.items()})
    return cache.put(key, {name: _finite(frame) for name, frame in outputs.items()})


def _split(whole: Job, each: str | None) -> dict[str, Job]:
    first = next(iter(whole.values()))
    if each is None or isinstance(first, Stored) or first.is_empty():
        return {"": whole}
    jobs = {label: dict(whole) for label in first[each].unique().sort()}
    for name, value in whole.items():
        if isinstance(value, pl.DataFrame) and each in value.columns:
            parts = value.partition_by(each, as_dict=True)
            for label, job in jobs.items():
                job[name] = parts.get((label,), value.clear())
    return jobs


def _digest(value: pl.DataFrame | Stored) -> object:
    if isinstance(value, Stored):
        return [path.parts[-2:] for path in value.files.values()]
    return hashlib.sha256(f"{value.schema}{value.write_csv()}".encode()).hexdigest()


def _finite(frame: pl.DataFrame) -> pl.DataFrame:
    """SQL and BI tools treat NaN as a very large number, so an undefined result is null."""
    floats = pl.col(pl.Float64)
    return frame.with_columns(pl.when(floats.is_finite()).then(floats))
