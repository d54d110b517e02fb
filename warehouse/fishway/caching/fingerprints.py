"""Digests of files and of the code behind a result."""

import ast
import hashlib
import sys
from functools import cache
from importlib.metadata import version
from pathlib import Path

# A new version of one of these may change a result.
NUMERICAL_LIBRARIES = ("blackjax", "jax", "numpy", "polars", "scipy")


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
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.ImportFrom)]
    return [f"{node.module}{part}" for node in nodes for part in ("", *(f".{a.name}" for a in node.names))]


@cache
def _versions() -> list[str]:
    return [version(library) for library in NUMERICAL_LIBRARIES]
