"""A salmon stock-assessment warehouse in one DuckDB file.

`connect` and `FishwayError` are the public Python interface; every submodule is internal.
"""

from fishway.connection import connect
from fishway.errors import FishwayError

__all__ = ["FishwayError", "connect"]
