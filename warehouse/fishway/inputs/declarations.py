"""The input tables and settings, as declared in `tables/*.yml`.

These declarations drive the reader, the templates and the manual.
"""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

import yaml

FILES = sorted((Path(__file__).parent / "tables").glob("*.yml"))

ColumnType = Literal["name", "text", "choice", "flag", "year", "integer", "count", "rate", "number"]
Value = str | float | int | bool


@dataclass(frozen=True)
class Column:
    name: str
    type: ColumnType
    about: str
    required: bool = False  # The header must have it.
    filled: bool = False  # Every row must have a value in it.
    synonyms: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()  # Headers that may mean it. One is taken, as a guess, where no other serves.
    default: Value | None = None
    min: float | None = None
    above: float | None = None
    max: float | None = None
    choices: tuple[str, ...] = ()
    missing: tuple[float, ...] = ()  # Further numbers that stand for no value.
    names: str | None = None  # The kind of thing that a name column names.
    refers: bool = False  # The name must be defined somewhere else.
    lenient: bool = False  # A bad cell is only a warning: files with such a column were once read without it.
    may_be_empty: bool = False  # A part of the key that a row need not have.
    once_per: str | None = None  # One value holds for every row with the same value in this column.
    at_most: str | None = None
    needs: str | None = None  # A value here calls for one in this other column.
    has_life_history: bool = False  # An age that may be written in European or Gilbert-Rich notation.
    is_additive: bool = False  # Like a count, its parts can be added up.
    share_of: str | None = None  # The count that it is a share of, which weights it when rows are added up.
    stands_for: str | None = None  # A required column that a file may leave out if it has this one.

    def is_key(self, table: "Table") -> bool:
        return self.name in table.key

    @property
    def adds_up(self) -> bool:
        return self.type == "count" or self.is_additive


@dataclass(frozen=True)
class Table:
    name: str
    folder: str
    about: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    subject: str = ""  # The column that names what a row is about, in a warning.
    agency: bool = False  # An agency's own layout: passed on whole, for SQL to interpret.
    by_shape: bool = False  # Its files are known by their shape, and have no such header.
    titled: bool = False  # The lines above the header are kept, as column `title`.
    species_of: tuple[str, ...] = ()  # A `species` column is of the first of these that a row has.
    vital_words: tuple[str, ...] = ()  # A header with one of these may not be passed over in silence.

    @property
    def has_life_histories(self) -> bool:
        return any(column.has_life_history for column in self.columns)

    @property
    def side_columns(self) -> tuple[Column, ...]:
        """Those that a file may have to explain its rows, and that the table does not keep."""
        species = (SPECIES_COLUMN,) if self.species_of else ()
        origin = (ORIGIN_COLUMN,) if self.has("natural_spawners") else ()
        return (*species, *origin, *(AGE_PART_COLUMNS if self.has_life_histories else ()))

    @property
    def readable(self) -> tuple[Column, ...]:
        return (*self.columns, *self.side_columns)

    @property
    def takes_age_notations(self) -> bool:
        return self.name == "spawner_recruit" or self.has_life_histories

    def has(self, name: str) -> bool:
        return any(column.name == name for column in self.columns)

    def column(self, name: str) -> Column:
        return next(column for column in self.readable if column.name == name)


SPECIES_COLUMN = Column("species", "text", "The species counted.", synonyms=("species_name", "spp", "espece"))
ORIGIN_COLUMN = Column(
    "origin",
    "text",
    "`natural` (or `wild`) or `hatchery`, where each has a row of its own. `total`, or none, is of both.",
)
AGE_PART_COLUMNS = (
    Column(
        "freshwater_age",
        "text",
        "Winters in fresh water. With `ocean_age`, it serves in place of `age`.",
        synonyms=("fw_age", "fw_winters", "freshwater_winters"),
    ),
    Column(
        "ocean_age",
        "text",
        "Winters at sea.",
        synonyms=("salt_age", "saltwater_age", "sw_age", "marine_age", "ocean_winters", "mar_winters"),
    ),
)
EXCLUSION_COLUMNS = (
    Column(
        "excluded",
        "flag",
        "`yes` leaves the row out of every analysis; `no` restores one that is left out. "
        "A file of exclusions needs only the key, this and the reason.",
        synonyms=("exclude", "is_excluded"),
        needs="exclusion_reason",
    ),
    Column("exclusion_reason", "text", "Why the row is left out or restored.", synonyms=("reason",)),
)


def _column(name: str, declared: dict[str, Any]) -> Column:
    fields: dict[str, Any] = {
        field: tuple(value) if isinstance(value, list) else value for field, value in declared.items()
    }
    if fields["type"] == "name":
        fields.setdefault("names", name)
    return Column(name, **fields)


def _table(name: str, declared: dict[str, Any]) -> Table:
    key = tuple(declared.get("key", ()))
    columns = [_column(*item) for item in declared["columns"].items()]
    for index, column in enumerate(columns):
        if column.filled or (column.name in key and column.default is None and not column.may_be_empty):
            columns[index] = replace(column, required=True, filled=True)
    return Table(
        name=name,
        folder=declared.get("agency_folder", name),
        about=declared["about"].strip(),
        columns=(*columns, *(EXCLUSION_COLUMNS if declared.get("excludable") else ())),
        key=key,
        subject=declared.get("subject", key[0] if key else ""),
        agency="agency_folder" in declared,
        by_shape=declared.get("by_shape", False),
        titled=declared.get("titled", False),
        species_of=tuple(declared.get("species_of", ())),
        vital_words=tuple(declared.get("vital_words", ())),
    )


_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DECLARED = [yaml.load(path.read_text(encoding="utf-8"), _LOADER) for path in FILES]

TABLES = {
    name: _table(name, declared)
    for subject in _DECLARED
    for name, declared in subject.get("tables", {}).items()
}
# The layouts that a file in each folder of data/ may have.
FOLDERS = {
    folder: [table for table in TABLES.values() if table.folder == folder]
    for folder in dict.fromkeys(table.folder for table in TABLES.values())
}
# Each group of settings reaches SQL as a table of one row.
SETTINGS = {
    group: [_column(*item) for item in declared.items()]
    for subject in _DECLARED
    for group, declared in subject.get("settings", {}).items()
}
# For each kind of name, the seed columns that hold the bundled ones, as `paper/file.column`.
BUNDLED_NAMES: dict[str, list[str]] = {}
for _subject in _DECLARED:
    for _kind, _places in _subject.get("bundled_names", {}).items():
        BUNDLED_NAMES.setdefault(_kind, []).extend(_places)
