"""How to read one table from a file. The manual explains each field."""

from dataclasses import dataclass, field
from decimal import Decimal


@dataclass(frozen=True)
class Wanted:
    """The cells that `keep` or `drop` picks, as written: any of some values, or a range of numbers."""

    values: tuple[str, ...] = ()
    low: str | None = None
    high: str | None = None


@dataclass(frozen=True)
class Across:
    """Columns whose headers are values of one column of the table, and whose cells are those of another."""

    headers: str
    cells: str
    share_of: str | None = None  # The header of the total, where the cells are shares of it.


@dataclass(frozen=True)
class Description:
    table: str
    member: str | None = None
    sheet: str | None = None
    header_row: tuple[int, ...] = ()
    columns: dict[str, tuple[str, ...]] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    across: Across | None = None
    ages: str | None = None
    year_of_season: str | None = None
    ignore: tuple[str, ...] = ()
    keep: dict[str, Wanted] = field(default_factory=dict)
    drop: dict[str, Wanted] = field(default_factory=dict)
    fill_down: tuple[str, ...] = ()
    add: dict[str, int | str] = field(default_factory=dict)  # A number of years, or the word `age`.
    multiply: dict[str, Decimal] = field(default_factory=dict)
    missing: tuple[str, ...] = ()
    add_up: bool = False
    keep_empty_rows: bool = False
    gives_way: bool = False

    @property
    def headers(self) -> list[str]:
        """Those of the file that it needs."""
        total = [self.across.share_of] if self.across and self.across.share_of else []
        return [*(name for names in self.columns.values() for name in names), *self.keep, *self.drop, *total]

    @property
    def is_by_brood(self) -> bool:
        """Whether its year is a brood's, to which each age is added."""
        return self.add.get("return_year") == "age"

    @property
    def has_age_in_parts(self) -> bool:
        return "age" not in self.columns and {"freshwater_age", "ocean_age"} <= set(self.columns)
