"""Reads one input file: chooses its sheets, and the table that each of them holds."""

from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

import polars as pl

from fishway.inputs.agencies.implied_names import with_implied_names
from fishway.inputs.agencies.indices import read_index_file
from fishway.inputs.cells.grid import Sheet
from fishway.inputs.cells.sheets import is_readable, open_sheets, unpack
from fishway.inputs.declarations import TABLES, Table
from fishway.inputs.findings import Finding, Findings, UnreadableError, listed
from fishway.inputs.joining.species import SPECIES_SAID, species_said
from fishway.inputs.layout.explaining import misfit
from fishway.inputs.layout.finding import Layout, find_layout, named_by_sheet
from fishway.inputs.layout.recipes import Recipe
from fishway.inputs.rows import place, read_rows, schema_of
from fishway.inputs.spelling import fold_name

Found = Iterator[tuple[str, pl.DataFrame]]


def read_file(
    path: Path, label: str, tables: list[Table], findings: Findings, recipes: Sequence[Recipe] = ()
) -> dict[str, pl.DataFrame]:
    """The file's rows, by the name of the table whose layout they have. `label` names it to the user."""
    parts: dict[str, list[pl.DataFrame]] = {}
    member, errors, misfits = None, len(findings.errors), list[Finding]()
    try:
        for member, file in unpack(path):
            if member and not is_readable(file):
                findings.warnings.append(Finding(place(label, member), "was not read: it is not a table."))
                continue
            reader = _Reader(label, member, findings)
            for table, rows in reader.by_recipes(file, recipes) if recipes else reader.unaided(file, tables):
                named = with_implied_names(table, rows, label, reader.file_name, findings)
                parts.setdefault(table, []).append(named)
            misfits += reader.misfits
    except UnreadableError as error:
        findings.errors.append(Finding(place(label, member), str(error)))
    except OSError as error:
        findings.errors.append(Finding(label, f"cannot be opened: {error.strerror or error}."))
    if member and parts:
        # A download often has a dictionary beside its data.
        findings.warnings += [
            Finding(m.file, "was not read: it has no table of this folder.") for m in misfits
        ]
    else:
        findings.errors += misfits
    if not parts and len(findings.errors) == errors:
        findings.errors.append(Finding(label, "holds no table. Move it out of data/."))
    return {name: pl.concat(frames) for name, frames in parts.items()}


class _Reader:
    def __init__(self, label: str, member: str | None, findings: Findings) -> None:
        self.label, self.member, self.findings = label, member, findings
        self.file_name = PurePosixPath(member or label).name
        self.misfits: list[Finding] = []

    def unaided(self, path: Path, tables: list[Table]) -> Found:
        sheets = self._layouts(open_sheets(path), [table for table in tables if not table.by_shape], Recipe())
        by_shape = next((table for table in tables if table.by_shape), None)
        is_plain = any(layout and layout.fits and not layout.across for _, layout in sheets)
        if by_shape and not is_plain and (months := read_index_file(path, self.file_name)) is not None:
            found = f"{months['covariate'][0]}, by month, in rows {months['row'][0]} to {months['row'][-1]}"
            self.findings.readings.append(Finding(place(self.label, self.member), found))
            months = months.with_columns(sheet=pl.lit(self.member, pl.String))
            yield by_shape.name, months.select(list(schema_of(by_shape)))
        else:
            yield from self._read(sheets, tables, None)

    def by_recipes(self, path: Path, recipes: Sequence[Recipe]) -> Found:
        opened = open_sheets(path)
        for number, recipe in enumerate(recipes, 1):
            tables, chosen = [TABLES[str(recipe.table)]], opened
            if recipe.sheet:
                chosen = [ways for ways in opened if fold_name(ways[0].name or "") == fold_name(recipe.sheet)]
                if not chosen:
                    names = listed([ways[0].name or "none" for ways in opened])
                    raise UnreadableError(
                        f"has no sheet {recipe.sheet!r}, which its description names. It has {names}."
                    )
            is_one_of_several = sum(other.table == recipe.table for other in recipes) > 1
            yield from self._read(
                self._layouts(chosen, tables, recipe), tables, f"entry {number}" * is_one_of_several
            )

    def _layouts(
        self, opened: list[list[Sheet]], tables: list[Table], recipe: Recipe
    ) -> list[tuple[Sheet, Layout | None]]:
        sheets = [find_layout(ways, tables, recipe) for ways in opened]
        shown = [(sheet, layout) for sheet, layout in sheets if not sheet.is_hidden or recipe.sheet]
        has_data = any(layout and named_by_sheet(sheet, layout).fits for sheet, layout in shown)
        for sheet, _ in sheets:
            if sheet.is_hidden and not recipe.sheet:
                message = (
                    "was not read: it is hidden." if has_data else "is hidden, and no sheet on show has data."
                )
                mend = "Show it if it is data, or delete it."
                self.findings.warnings.append(
                    Finding(place(self.label, self.member, sheet.name), f"{message} {mend}")
                )
        sheets = shown if has_data else sheets
        if len(opened) > 1 and not any(layout and layout.fits for _, layout in sheets):
            return [(sheet, layout and named_by_sheet(sheet, layout)) for sheet, layout in sheets]
        return sheets

    def _read(
        self, sheets: list[tuple[Sheet, Layout | None]], tables: list[Table], entry: str | None
    ) -> Found:
        fitting = [layout for _, layout in sheets if layout and layout.fits]
        has_plain = any(not layout.guesses for layout in fitting)
        nearest = max(sheets, key=lambda pair: len(pair[1].present) if pair[1] else -1, default=None)
        for sheet, layout in sheets:
            within = [self.member, None if sheet.is_alone else sheet.name, entry]
            where = place(self.label, *within)
            # Beside a plain table, one of years across is most likely a summary of it.
            if layout and layout.fits and not (has_plain and layout.across and layout.guesses):
                self.findings.warnings += [Finding(where, remark) for remark in sheet.remarks]
                yield layout.table.name, (rows := read_rows(sheet, layout, self.label, within, self.findings))
                if (said := species_said(sheet, layout, rows)) is not None:
                    yield SPECIES_SAID, said
            elif not fitting and nearest and sheet is nearest[0]:
                row = layout.header.index + 1 if layout else None
                message = misfit(layout, tables, PurePosixPath(self.label).name)
                self.misfits.append(Finding(where, message, row))
            elif fitting and sheet.preview:
                lacks = " and ".join([*layout.lost_headers, *layout.missing]) if layout else "header"
                why = f"it has no {lacks}" if lacks else "it looks like a summary of another sheet"
                self.findings.warnings.append(Finding(where, f"was not read: {why}."))
