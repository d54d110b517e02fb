"""Spares a build the work that dbt does for no one."""

import atexit
import gc
from typing import Any

from dbt_common.events.base_types import EventLevel
from dbt_common.events.event_manager_client import get_event_manager

# More than a small build makes, so that only a large one stops to collect them.
OBJECTS_BETWEEN_COLLECTIONS = 2_000_000


def collect_garbage_seldom() -> None:
    """dbt makes so many small objects that Python would spend a fifth of a build on them, some at exit."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


def drop_unheard_debug_events() -> None:
    """dbt formats every debug message before its loggers drop it, which takes an eighth of a build."""
    manager: Any = get_event_manager()
    fire = type(manager).fire_event

    def fire_if_heard(event: Any, level: EventLevel | None = None, *more: Any, **options: Any) -> None:
        is_debug = (level or event.level_tag()) == EventLevel.DEBUG
        if not is_debug or any(logger.level == EventLevel.DEBUG for logger in manager.loggers):
            fire(manager, event, level, *more, **options)

    manager.fire_event = fire_if_heard
