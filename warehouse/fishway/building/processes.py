"""How the processes of a build begin and end: the command starts dbt, and dbt starts workers."""

import multiprocessing
import os
import signal
import threading
from typing import NoReturn

from fishway.display.progress import say

# dbt's own exit codes are 0, 1 and 2.
ALREADY_EXPLAINED = 3


def isolate_new_processes() -> None:
    """Python would otherwise import a user's `calendar.py` from the workspace, in place of its own."""
    os.environ["PYTHONSAFEPATH"] = "1"
    # After a kill, Python's tracker frees what was left, and would say so at length.
    quiet = "ignore:resource_tracker:UserWarning"
    if quiet not in (filters := os.environ.get("PYTHONWARNINGS", "")):
        os.environ["PYTHONWARNINGS"] = f"{filters},{quiet}".lstrip(",")


def end_with_parent() -> None:
    """This process leaves Ctrl-C to the one that started it, and ends when that does, by whatever signal."""

    def wait_and_end() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait_and_end, daemon=True).start()


def stop_build(sentence: str) -> NoReturn:
    """dbt would wrap an error in a traceback. Nothing is lost by leaving at once: no build is resumed."""
    say(sentence)
    os._exit(ALREADY_EXPLAINED)
