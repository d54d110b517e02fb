"""Reads a description's YAML file. It runs no code, and anything repeated or misplaced is refused."""

import difflib
import fnmatch
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, fields
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from fishway.inputs.declarations import TABLES, Table
from fishway.inputs.descriptions.description import Across, Description, Wanted
from fishway.inputs.findings import UnreadableError, listed
from fishway.inputs.values.ages import NOTATIONS
from fishway.inputs.values.parsing import FLAGS, Notation, amount

SUFFIXES = (".yml", ".yaml")
MAX_BYTES = 100_000
FIELDS = [field.name for field in fields(Description)]
FIELDS_OF_THE_FILE = ["files", "tables"]


@dataclass(frozen=True)
class DescriptionFile:
    path: Path
    pattern: str | None
    descriptions: list[Description]

    def describes(self, file: Path) -> bool:
        if file.parent != self.path.parent:
            return False
        if self.pattern:
            return fnmatch.fnmatch(file.name.casefold(), self.pattern.casefold())
        return self.path.stem.casefold() in (file.name.casefold(), file.stem.casefold())


class _StrictLoader(yaml.BaseLoader):
    """Every value stays text, so that a unit named No or 007 is not changed."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = []
        for key, _ in node.value:
            if key.value in seen:
                raise UnreadableError(
                    f"gives {key.value!r} a second time in line {key.start_mark.line + 1}. Join the two."
                )
            seen.append(key.value)
        return super().construct_mapping(node, deep)


def read_description_file(path: Path, folder_tables: list[Table]) -> DescriptionFile:
    if path.stat().st_size > MAX_BYTES:
        raise UnreadableError(f"is over the limit of {MAX_BYTES:,} bytes for a description.")
    try:
        given = yaml.load(path.read_bytes(), _StrictLoader)
    except (yaml.YAMLError, RecursionError) as error:
        cause = " ".join(str(error).replace('in "<byte string>", ', "at ").split())[:200]
        raise UnreadableError(
            f"cannot be read as YAML ({cause}). Save it as UTF-8, and quote odd names."
        ) from error
    shared = _mapping(given, "A description")
    _all_known(shared, [*FIELDS_OF_THE_FILE, *FIELDS], "a field of a description")
    pattern, entries = shared.pop("files", None), shared.pop("tables", [{}])
    if not isinstance(entries, list) or not entries:
        raise UnreadableError("needs a list under `tables`, with a dash before each entry.")
    own = [table.name for table in folder_tables if not table.agency]
    usual = {"table": own[0]} if own else {}
    descriptions = [_description(_merged(usual | shared, _entry(entry))) for entry in entries]
    has_ages = any(TABLES[one.table].takes_age_notations for one in descriptions)
    if any(one.ages for one in descriptions) and not has_ages:
        raise UnreadableError("has `ages`, but reads no table of adults by age. Remove it.")
    return DescriptionFile(path, _text(pattern, "`files`") if pattern else None, descriptions)


def _entry(given: Any) -> dict[str, Any]:
    entry = _mapping(given, "Each of `tables`")
    for name in FIELDS_OF_THE_FILE:
        if name in entry:
            raise UnreadableError(f"has `{name}` within `tables`. Move it to the top, with no indent.")
    _all_known(entry, FIELDS, "a field of a description")
    return entry


def _merged(shared: dict[str, Any], entry: dict[str, Any]) -> dict[str, Any]:
    both = {key for key in entry if isinstance(entry[key], dict) and isinstance(shared.get(key), dict)}
    return shared | entry | {key: shared[key] | entry[key] for key in both}


def _description(given: dict[str, Any]) -> Description:
    if "table" not in given:
        raise UnreadableError("needs a `table`, since it is not in a table's folder.")
    table = _text(given["table"], "`table`")
    _all_known([table], [t.name for t in TABLES.values() if not t.agency], "a table that can be described")

    def under(field: str) -> Iterable[tuple[str, Any]]:
        return _mapping(given.get(field, {}), f"`{field}`").items()

    def text(field: str) -> str | None:
        return _text(given[field], f"`{field}`") if field in given else None

    def choice(field: str, choices: Iterable[str]) -> str | None:
        chosen = (text(field) or "").lower().replace("-", "_").replace(" ", "_")
        if chosen:
            _all_known([chosen], list(choices), f"a choice for `{field}`")
        return chosen or None

    description = Description(
        table=table,
        member=text("member"),
        sheet=text("sheet"),
        header_row=_header_row(given.get("header_row", [])),
        columns={name: _list(headers, f"`{name}` under `columns`") for name, headers in under("columns")},
        constants={name: _text(value, f"`{name}` under `constants`") for name, value in under("constants")},
        across=_across({name: _text(value, f"`{name}` under `across`") for name, value in under("across")}),
        ages=choice("ages", NOTATIONS),
        year_of_season=choice("year_of_season", ["first", "last"]),
        ignore=_list(given.get("ignore", []), "`ignore`"),
        keep={header: _wanted(value, "keep") for header, value in under("keep")},
        drop={header: _wanted(value, "drop") for header, value in under("drop")},
        fill_down=_list(given.get("fill_down", []), "`fill_down`"),
        add={name: _offset(table, name, value) for name, value in under("add")},
        multiply={name: _number(value, "`multiply`") for name, value in under("multiply")},
        missing=_list(given.get("missing", []), "`missing`"),
        add_up=FLAGS[choice("add_up", FLAGS) or "no"],
        keep_empty_rows=FLAGS[choice("keep_empty_rows", FLAGS) or "no"],
        gives_way=FLAGS[choice("gives_way", FLAGS) or "no"],
    )
    _check_columns(description, TABLES[table])
    return description


def _check_columns(description: Description, table: Table) -> None:
    across = description.across
    named = [*description.columns, *description.constants, *description.fill_down]
    _all_known(named, [column.name for column in table.readable], f"a column of {table.name}")
    if across:
        own = [column.name for column in table.columns]
        _all_known([across.headers, across.cells], own, f"a column of {table.name}")
    for field, kinds in (("add", ("year", "integer")), ("multiply", ("count", "rate", "number"))):
        allowed = [column.name for column in table.columns if column.type in kinds]
        what = f"a column of {table.name} that `{field}` can change"
        _all_known(getattr(description, field), allowed, what)
    for name, headers in description.columns.items():
        if not headers or (len(headers) > 1 and table.column(name).type != "name"):
            raise UnreadableError(f"needs one value for `{name}` under `columns`. Only a name has several.")


def _header_row(given: Any) -> tuple[int, ...]:
    rows = tuple(_whole(row, "`header_row`") for row in _list(given, "`header_row`"))
    if rows and (rows[0] < 1 or rows not in ((rows[0],), (rows[0], rows[0] + 1))):
        raise UnreadableError("needs a row's number under `header_row`, or two together, as [4, 5].")
    return rows


def _across(given: dict[str, str]) -> Across | None:
    if not given:
        return None
    _all_known(given, ["headers", "cells", "share_of"], "a part of `across`")
    if not {"headers", "cells"} <= set(given) or given["headers"] == given["cells"]:
        raise UnreadableError(
            "needs `headers` and `cells` under `across`: the column that each of those fills."
        )
    return Across(**given)


def _offset(table: str, column: str, value: Any) -> int | str:
    if (table, column, value) == ("returns_by_age", "return_year", "age"):
        return "age"
    return _whole(value, "`add`")


def _wanted(value: Any, field: str) -> Wanted:
    if not isinstance(value, dict):
        values = value if isinstance(value, list) else [value]
        if not values or not all(isinstance(one, str) for one in values):
            raise UnreadableError(f"needs a value, a list of values or a range under `{field}`.")
        return Wanted(values=tuple(values))
    _all_known(value, ["from", "to"], f"an end of a range under `{field}`")
    ends = [_number(value[end], f"`{field}`") for end in ("from", "to") if end in value]
    if not ends or ends != sorted(ends):
        raise UnreadableError(f"has a range under `{field}` that holds nothing. Give `from` up to `to`.")
    return Wanted(low=value.get("from"), high=value.get("to"))


def _all_known(names: Iterable[str], known: list[str], what: str) -> None:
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
    if isinstance(value, list):
        return tuple(_text(item, f"each of {what}") for item in value)
    return (_text(value, what),)


def _number(value: Any, what: str) -> Decimal:
    number = amount(_text(value, what), Notation())
    if number is None or abs(number) >= 10**15:
        raise UnreadableError(f"has {value!r} under {what}, which needs a number such as 1000 or 0.01.")
    return Decimal(repr(number).removesuffix(".0"))


def _whole(value: Any, what: str) -> int:
    if (number := _number(value, what)) % 1:
        raise UnreadableError(f"has {value!r} under {what}, which needs a whole number.")
    return int(number)
