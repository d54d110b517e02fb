"""A salmon stock-assessment warehouse in one DuckDB file.

`connect` and `FishwayError` are the public Python interface; every submodule is internal.
"""

from fishway.errors import FishwayError
from fishway.sql.connection import connect

__all__ = ["FishwayError", "connect"]
