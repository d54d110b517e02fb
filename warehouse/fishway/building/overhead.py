"""Spares a build most of Python's garbage collection."""

import atexit
import gc

# More than a small build makes, so that only a large one stops to collect them.
OBJECTS_BETWEEN_COLLECTIONS = 2_000_000


def collect_garbage_seldom() -> None:
    """dbt makes so many small objects that Python would spend a fifth of a build on them, some at exit."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
