"""An agency's file, by the straight path: find its header, and type its columns."""

from dataclasses import dataclass

import polars as pl

from fishway.inputs.cells.grid import Selection, Sheet, text_of
from fishway.inputs.cells.header import Header
from fishway.inputs.declarations import Table
from fishway.inputs.descriptions.drafting import missing_columns
from fishway.inputs.descriptions.matching import BRACKETED, PERCENT
from fishway.inputs.findings import Place
from fishway.inputs.rows.applying import in_schema, schema_of
from fishway.inputs.spelling import fold_header
from fishway.inputs.values import columns
from fishway.inputs.values.parsing import NUMERIC


@dataclass(frozen=True)
class AgencySheet:
    sheet: Sheet
    table: Table
    header: Header
    found: dict[str, list[int]]

    @property
    def lacks(self) -> list[str]:
        return [c.name for c in self.table.columns if c.required and c.name not in self.found]

    @property
    def fits(self) -> bool:
        return not self.lacks

    @property
    def misfit(self) -> str:
        return (
            f"{missing_columns(self.lacks, self.header.names, self.header.names)} Export it again with that."
        )


def find_agency_sheet(readings: list[Sheet], tables: list[Table]) -> AgencySheet | None:
    """The first header that has a table's columns, or else the one that has most."""
    tried = []
    for sheet in readings:
        for index, cells in enumerate(sheet.preview):
            folded = [fold_header(PERCENT.sub("", BRACKETED.sub("", cell))) for cell in cells]
            header = Header.at(sheet, index)
            own = (AgencySheet(sheet, table, header, _match(folded, table)) for table in tables)
            best = max(own, key=lambda found: (found.fits, len(found.found)))
            if best.fits and len(best.found) > 1:
                return best
            tried.append(best)
    tried = [found for found in tried if len(found.found) > 1]
    return max(tried, key=lambda found: (found.sheet.delimiter != " ", len(found.found)), default=None)


def _match(folded: list[str], table: Table) -> dict[str, list[int]]:
    """An agency's synonyms are in order of preference."""
    found = {}
    for column in table.columns:
        spellings = (fold_header(spelling) for spelling in (column.name, *column.synonyms))
        if best := next((spelling for spelling in spellings if spelling in folded), None):
            found[column.name] = [index for index, cell in enumerate(folded) if cell == best]
    return found


def read_agency_sheet(found: AgencySheet, place: Place) -> pl.DataFrame:
    sheet, header, table = found.sheet, found.header, found.table
    for name, indices in found.found.items():
        if len(indices) > 1:
            both = " and ".join(repr(header.names[index]) for index in indices)
            place.complain(f"{both} both name column {name}. Keep one.", row=header.index + 1)
    positions = {name: indices[0] for name, indices in found.found.items()}
    wanted = Selection(header.index, len(header.cells), positions, 1 + max(positions.values()))
    cells = sheet.read(wanted, place.complain).with_columns(pl.col(pl.String).fill_null(""))
    is_empty = pl.all_horizontal(text_of(name) == "" for name in positions)
    # Downloads are often joined end to end.
    is_header = pl.all_horizontal(text_of(name) == header.cells[i].strip() for name, i in positions.items())
    cells = cells.filter(~is_empty & ~is_header).with_columns(part=pl.lit(None, pl.String))

    present = [table.column(name) for name in positions]
    notation = columns.notation_of(sheet, [cells[c.name] for c in present if c.type in NUMERIC])
    for column in present:
        if column.type == "text":
            cells = cells.with_columns(columns.agency_text(cells[column.name]))
        else:
            cells = cells.with_columns(columns.typed(cells, column, notation, place))
    if len(cells):
        place.note(f"{table.name}, from the header in row {header.index + 1}: {', '.join(positions)}")
    cells = cells.with_columns(sheet=pl.lit(place.within_file(), pl.String), title=pl.lit(header.title))
    return in_schema(cells, schema_of(table))
