"""Descriptions: small YAML files that say how to read the data files beside them. They run no code."""

import difflib
import fnmatch
from dataclasses import dataclass, field, fields
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

import yaml

from fishway.inputs.declarations import TABLES, Table
from fishway.inputs.findings import UnreadableError, listed

SUFFIXES = (".yml", ".yaml")
MAX_BYTES = 100_000


@dataclass(frozen=True)
class Wanted:
    """The cells that `keep` or `drop` picks: any of some values, or a range of numbers."""

    values: tuple[str, ...] = ()
    low: float = float("-inf")
    high: float = float("inf")


@dataclass(frozen=True)
class Recipe:
    """How to read one table from a file. The manual explains each field."""

    table: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    columns: dict[str, str] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    across: dict[str, str] = field(default_factory=dict)
    ignore: tuple[str, ...] = ()
    keep: dict[str, Wanted] = field(default_factory=dict)
    drop: dict[str, Wanted] = field(default_factory=dict)
    fill_down: tuple[str, ...] = ()
    add: dict[str, int] = field(default_factory=dict)
    add_age: tuple[str, ...] = ()  # The columns under `add` whose offset is the word age.
    multiply: dict[str, Decimal] = field(default_factory=dict)
    missing: tuple[str, ...] = ()

    @property
    def is_given(self) -> bool:
        return self.table is not None

    @property
    def headers(self) -> list[str]:
        """Those of the file that it needs."""
        return [*self.columns.values(), *self.keep, *self.drop]


@dataclass(frozen=True)
class Description:
    path: Path
    pattern: str | None
    recipes: list[Recipe]

    def describes(self, file: Path) -> bool:
        if file.parent != self.path.parent:
            return False
        if self.pattern:
            return fnmatch.fnmatch(file.name.casefold(), self.pattern.casefold())
        return self.path.stem.casefold() in (file.name.casefold(), file.stem.casefold())


def read_description(path: Path, folder_tables: list[Table]) -> Description:
    if path.stat().st_size > MAX_BYTES:
        raise UnreadableError(f"is over the limit of {MAX_BYTES:,} bytes for a description.")
    try:
        # Every value stays text, so that a unit named No or 007 is not changed.
        given = yaml.load(path.read_bytes(), yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        cause = " ".join(str(error).replace('in "<byte string>", ', "at ").split())[:200]
        raise UnreadableError(
            f"cannot be read as YAML ({cause}). Save it as UTF-8, and quote odd names."
        ) from error
    shared = _mapping(given, "A description")
    pattern, entries = shared.pop("files", None), shared.pop("tables", [{}])
    if not isinstance(entries, list) or not entries:
        raise UnreadableError("needs a list under `tables`, with a dash before each entry.")
    own = [table.name for table in folder_tables if not table.agency]
    usual = {"table": own[0]} if own else {}
    recipes = [_recipe(_merged(usual | shared, _mapping(entry, "Each of `tables`"))) for entry in entries]
    return Description(path, _text(pattern, "`files`") if pattern else None, recipes)


def _merged(shared: dict[str, Any], entry: dict[str, Any]) -> dict[str, Any]:
    both = {key for key in entry if isinstance(entry[key], dict) and isinstance(shared.get(key), dict)}
    return shared | entry | {key: shared[key] | entry[key] for key in both}


def _recipe(given: dict[str, Any]) -> Recipe:
    own_fields = (f.name for f in fields(Recipe) if f.name != "add_age")
    _all_known(given, ["files", "tables", *own_fields], "a field of a description")
    if "table" not in given:
        raise UnreadableError("needs a `table`, since it is not in a table's folder.")
    name = _text(given["table"], "`table`")
    _all_known([name], [t.name for t in TABLES.values() if not t.agency], "a table that can be described")
    table = TABLES[name]

    def texts(key: str) -> dict[str, str]:
        return {
            k: _text(v, f"`{k}` under `{key}`") for k, v in _mapping(given.get(key, {}), f"`{key}`").items()
        }

    def filters(key: str) -> dict[str, Wanted]:
        return {k: _wanted(v, key) for k, v in _mapping(given.get(key, {}), f"`{key}`").items()}

    offsets = texts("add")
    add_age = tuple(k for k, v in offsets.items() if (k, v, name) == ("return_year", "age", "returns_by_age"))
    recipe = Recipe(
        table=name,
        sheet=_text(given["sheet"], "`sheet`") if "sheet" in given else None,
        header_row=_whole(given["header_row"], "`header_row`") if "header_row" in given else None,
        columns=texts("columns"),
        constants=texts("constants"),
        across=texts("across"),
        ignore=_list(given.get("ignore", []), "`ignore`"),
        keep=filters("keep"),
        drop=filters("drop"),
        fill_down=_list(given.get("fill_down", []), "`fill_down`"),
        add={k: _whole(v, "`add`") for k, v in offsets.items() if k not in add_age},
        add_age=add_age,
        multiply={k: _number(v, "`multiply`") for k, v in texts("multiply").items()},
        missing=_list(given.get("missing", []), "`missing`"),
    )
    if recipe.across and (set(recipe.across) != {"headers", "cells"} or len(set(recipe.across.values())) < 2):
        raise UnreadableError(
            "needs `headers` and `cells` under `across`: the column that each of those fills."
        )
    named = [*recipe.columns, *recipe.constants, *recipe.across.values(), *recipe.fill_down]
    _all_known(named, [column.name for column in table.columns], f"a column of {name}")
    for key, kinds in (("add", ("year", "integer")), ("multiply", ("count", "rate", "number"))):
        allowed = [column.name for column in table.columns if column.type in kinds]
        _all_known(getattr(recipe, key), allowed, f"a column of {name} that `{key}` can change")
    return recipe


def _all_known(names: Any, known: list[str], what: str) -> None:
    for name in names:
        if name not in known:
            nearest = difflib.get_close_matches(name, known, n=1)
            hint = f"Did you mean {nearest[0]}?" if nearest else f"Those are {listed(known, 50)}."
            raise UnreadableError(f"has {name!r}, which is not {what}. {hint}")


def _mapping(value: Any, what: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise UnreadableError(f"is not laid out rightly. {what} must be lines of `name: value`.")
    return dict(value)


def _text(value: Any, what: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise UnreadableError(f"needs one value for {what}. Fill it in, with quotes if it has brackets.")
    return value


def _list(value: Any, what: str) -> tuple[str, ...]:
    return tuple(_text(item, f"each of {what}") for item in (value if isinstance(value, list) else [value]))


def _number(value: Any, what: str) -> Decimal:
    try:
        if abs(number := Decimal(_text(value, what))) < 10**15:
            return number
    except InvalidOperation:
        pass
    raise UnreadableError(f"has {value!r} under {what}, which needs a number such as 1000 or 0.01.")


def _whole(value: Any, what: str) -> int:
    if (number := _number(value, what)) % 1:
        raise UnreadableError(f"has {value!r} under {what}, which needs a whole number.")
    return int(number)


def _wanted(value: Any, key: str) -> Wanted:
    if not isinstance(value, dict):
        return Wanted(values=_list(value, f"`{key}`"))
    _all_known(value, ["from", "to"], f"an end of a range under `{key}`")
    ends = {
        "low" if end == "from" else "high": float(_number(limit, f"`{key}`")) for end, limit in value.items()
    }
    return Wanted((), **ends)
