"""`python -m benchmarks [NAME...]` runs the named benchmarks, or all of them."""

import importlib
import sys
import tempfile
from pathlib import Path

BENCHMARKS = (
    "samplers",
    "builds",
    "scale",
    "province",
    "simulated_units",
    "strays",
    "closed_loop",
    "infilling",
    "forecasts",
    "loading",
    "kernels",
)

for name in sys.argv[1:] or BENCHMARKS:
    print(f"\n## {name}", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        importlib.import_module(f"benchmarks.{name}").run(Path(scratch))
