"""Spreads many small jobs over the machine's cores."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from operator import call
from typing import TypeVar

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
    # A fork would inherit the locks of DuckDB's and polars' threads.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _follow_the_build)
    try:
        with _one_thread_each():
            results = pool.map(call, jobs, chunksize=JOBS_SENT_TOGETHER)
        yield from results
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


def _follow_the_build() -> None:
    """A worker leaves Ctrl-C to the build, and does not outlive one that is killed."""

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
