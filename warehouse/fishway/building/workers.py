"""Spreads many small jobs over the machine's cores."""

import multiprocessing
import os
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from operator import call
from typing import TypeVar

from fishway.building.processes import end_with_parent, isolate_new_processes, stop_build

# A worker takes about a second to start, and a job a few hundredths.
JOBS_WORTH_A_WORKER = 20
MOST_WORKERS = 8
JOBS_SENT_TOGETHER = 4
# Each worker has a core to itself, so its libraries' own threads would only contend.
THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "POLARS_MAX_THREADS")

Result = TypeVar("Result")


def in_order(jobs: Sequence[Callable[[], Result]]) -> Generator[Result, None, None]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, MOST_WORKERS, len(jobs) // JOBS_WORTH_A_WORKER)
    if workers < 2:
        yield from map(call, jobs)
        return
    isolate_new_processes()
    # A fork would inherit the locks of DuckDB's and polars' threads.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), end_with_parent)
    try:
        with _one_thread_each():
            results = pool.map(call, jobs, chunksize=JOBS_SENT_TOGETHER)
        yield from results
    except BrokenProcessPool:
        stop_build("A worker was ended, perhaps for lack of memory, so nothing was published: build again.")
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _one_thread_each() -> Iterator[None]:
    added = [name for name in THREAD_LIMITS if name not in os.environ]
    os.environ.update(dict.fromkeys(added, "1"))
    try:
        yield
    finally:
        for name in added:
            del os.environ[name]
