"""Digests of files and of the code behind a result."""

import hashlib
import re
import sys
from functools import cache
from importlib.metadata import version
from pathlib import Path

# A new version of one of these may change a result.
NUMERICAL_LIBRARIES = ("blackjax", "jax", "numpy", "polars", "scipy")
# Parsing the modules would take a third of a second of every build.
IMPORT = re.compile(r"^ *from ([\w.]+) import (\([^)]*\)|.*)", re.MULTILINE)


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@cache
def code_digest(module: str) -> str:
    """Covers a module and all that it imports from its own package, without importing any."""
    package = module.partition(".")[0]
    root = Path(sys.modules[package].__path__[0]).parent
    sources: dict[str, bytes] = {}
    pending = [module]
    while pending:
        name = pending.pop()
        path = root.joinpath(*name.split("."))
        path = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
        if name in sources or not path.exists():
            continue
        sources[name] = path.read_bytes()
        pending += [imported for imported in _imports(sources[name]) if imported.startswith(package)]
    return hashlib.sha256(repr((sorted(sources.items()), _versions())).encode()).hexdigest()


@cache
def _imports(source: bytes) -> list[str]:
    """Each module that is imported from, and each name in it, which may be a module too."""
    found = []
    for module, names in IMPORT.findall(source.decode()):
        found += [module, *(f"{module}.{name}" for name in re.findall(r"\w+", names))]
    return found


@cache
def _versions() -> list[str]:
    return [version(library) for library in NUMERICAL_LIBRARIES]
