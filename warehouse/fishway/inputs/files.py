"""Reads one input file: an agency's by the straight path, and any other by the four steps."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath

import polars as pl

from fishway.inputs.agencies.implied_names import with_implied_names
from fishway.inputs.agencies.indices import read_index_file
from fishway.inputs.agencies.layouts import AgencySheet, find_agency_sheet, read_agency_sheet
from fishway.inputs.cells.formats import is_readable, open_sheets, unpack
from fishway.inputs.cells.grid import Sheet
from fishway.inputs.declarations import TABLES, Table
from fishway.inputs.descriptions import drafting
from fishway.inputs.descriptions.completing import completed
from fishway.inputs.descriptions.description import Description
from fishway.inputs.descriptions.guess import Guess
from fishway.inputs.descriptions.writing import as_yaml
from fishway.inputs.findings import Finding, Findings, Place, UnreadableError
from fishway.inputs.rows.applying import rules_in, schema_of
from fishway.inputs.rows.choosing import Rule
from fishway.inputs.sheet_choice import Readings, any_fits, guess_sheets, sheet_named, shown_first
from fishway.inputs.sheets import read_companion, read_sheet


def read_file(
    path: Path, label: str, tables: list[Table], findings: Findings, given: Sequence[Description] = ()
) -> dict[str, pl.DataFrame]:
    """The file's rows, by the name of the table whose layout they have. `label` names it to the user."""
    reader, errors = _Reader(label, tables, given, findings), len(findings.errors)
    try:
        for member, file in unpack(path):
            reader.read(file, member)
        reader.finish()
    except UnreadableError as error:
        reader.place.complain(str(error))
    except OSError as error:
        findings.errors.append(Finding(label, f"cannot be opened: {error.strerror or error}."))
    if not reader.rows and len(findings.errors) == errors:
        findings.errors.append(Finding(label, "holds no table. Move it out of data/."))
    return {name: pl.concat(frames) for name, frames in reader.rows.items()}


class _Reader:
    def __init__(
        self, label: str, tables: list[Table], given: Sequence[Description], findings: Findings
    ) -> None:
        self.label, self.tables, self.given, self.findings = label, tables, given, findings
        self.member: str | None = None
        self.members: list[str | None] = []
        self.rows: dict[str, list[pl.DataFrame]] = defaultdict(list)
        self.applied: list[Description] = []
        self.matched: set[Rule] = set()
        self.misfits: list[Finding] = []
        self.draft: str | None = None

    @property
    def place(self) -> Place:
        return Place(self.findings, self.label).inside(self.member)

    @property
    def file_name(self) -> str:
        return PurePosixPath(self.member or self.label).name

    def read(self, path: Path, member: str | None) -> None:
        self.member = member
        self.members.append(member)
        entries = [entry for entry in self.given if entry.member in (None, member)]
        if self.given and not entries:
            return
        if member and not is_readable(path):
            self.place.warn("was not read: it is not a table.")
        elif entries:
            self._described(open_sheets(path), entries)
        else:
            self._unaided(open_sheets(path), path)

    def finish(self) -> None:
        is_zip, self.member = self.member is not None, None
        if lost := {entry.member for entry in self.given} - {None, *self.members}:
            raise UnreadableError(f"has no member {min(map(str, lost))!r}, which its description names.")
        if is_zip and self.rows:
            # A download often has a dictionary beside its data.
            unread = "was not read: it has no table of this folder."
            self.findings.warnings += [Finding(misfit.file, unread) for misfit in self.misfits]
        else:
            self.findings.errors += self.misfits
        rules = dict.fromkeys(rule for entry in self.given for rule in rules_in(entry))
        for field, header, value in (rule for rule in rules if self.applied and rule not in self.matched):
            on = f" on {header}" if header else ""
            self.place.assume(f"`{field}`{on} has {value!r}, which matches nothing")
        has_agency_rows = any(TABLES[name].agency for name in self.rows)
        text = as_yaml(self.applied) if self.applied else self.draft
        if text and not has_agency_rows:
            self.findings.descriptions.append(Finding(self.label, text))

    def _unaided(self, opened: list[Readings], path: Path) -> None:
        own = [table for table in self.tables if not table.agency]
        agencies = [table for table in self.tables if table.agency and not table.by_shape]
        if agencies:
            found = shown_first(opened, lambda sheets: [find_agency_sheet(s, agencies) for s in sheets])
            if not own or any_fits(found):
                self._read_agency_sheets(opened, found, agencies)
                return
        guesses = guess_sheets(opened, own, None)
        is_plain = any(guess and guess.fits and not guess.description.across for _, guess in guesses)
        if is_plain or not self._read_index(path):
            self._warn_of_hidden(opened, guesses)
            self._read_guesses(guesses, own, entry=None)

    def _described(self, opened: list[Readings], entries: list[Description]) -> None:
        for entry in entries:
            tables = [TABLES[entry.table]]
            if entry.sheet:
                sheet = sheet_named(opened, entry.sheet)
                guesses = guess_sheets([sheet], tables, entry)
            else:
                guesses = guess_sheets(opened, tables, entry)
                self._warn_of_hidden(opened, guesses)
            is_one_of_several = any(
                other is not entry and other.table == entry.table and _may_share_a_sheet(entry, other)
                for other in entries
            )
            number = next(n for n, other in enumerate(self.given, 1) if other is entry)
            self._read_guesses(guesses, tables, f"entry {number}" if is_one_of_several else None)

    def _read_index(self, path: Path) -> bool:
        table = next((table for table in self.tables if table.by_shape), None)
        if table is None or (months := read_index_file(path, self.file_name)) is None:
            return False
        self.place.note(
            f"{months['covariate'][0]}, by month, in rows {months['row'][0]} to {months['row'][-1]}"
        )
        months = months.with_columns(sheet=pl.lit(self.member, pl.String))
        self.rows[table.name].append(months.select(list(schema_of(table))))
        return True

    def _read_agency_sheets(
        self, opened: list[Readings], found: list[tuple[Sheet, AgencySheet | None]], tables: list[Table]
    ) -> None:
        self._warn_of_hidden(opened, found)
        if not any_fits(found):
            sheet, nearest = max(found, key=lambda pair: len(pair[1].found) if pair[1] else -1)
            message = nearest.misfit if nearest else drafting.no_header(tables)
            self._misfit(sheet, message, nearest.header.index + 1 if nearest else None)
            return
        for sheet, own in found:
            if own and own.fits:
                rows = read_agency_sheet(own, self._opened(sheet))
                named = with_implied_names(own.table.name, rows, self.label, self.file_name, self.findings)
                self.rows[own.table.name].append(named)
            else:
                self._pass_over(sheet, own.lacks if own else ["header"])

    def _read_guesses(
        self, guesses: list[tuple[Sheet, Guess | None]], tables: list[Table], entry: str | None
    ) -> None:
        fitting = [guess for _, guess in guesses if guess and guess.fits]
        if not fitting:
            self._draft(guesses, tables, entry)
            return
        has_plain = any(not guess.assumptions for guess in fitting)
        # A description that names several tables has said which the file gives.
        may_add_tables = len({entry.table for entry in self.given}) <= 1
        for sheet, guess in guesses:
            if guess is None or not guess.fits:
                self._pass_over(sheet, [*guess.layout.lost_headers, *guess.lacks] if guess else ["header"])
            elif has_plain and guess.assumptions and guess.description.across:
                self._at(sheet).warn("was not read: it looks like a summary of another sheet.")
            else:
                place = self._opened(guess.sheet).inside(entry)
                for whole in completed(guess, self.file_name, may_add_tables=may_add_tables):
                    is_optional = whole.is_companion and not guess.excused
                    result = read_companion(whole, place) if is_optional else read_sheet(whole, place)
                    if result is None:
                        continue
                    self.rows[whole.table.name].append(result.rows)
                    self.applied.append(replace(result.description, member=self.member))
                    self.matched |= result.matched

    def _draft(
        self, guesses: list[tuple[Sheet, Guess | None]], tables: list[Table], entry: str | None
    ) -> None:
        if not guesses:
            return
        sheet, nearest = max(guesses, key=lambda pair: len(pair[1].layout.present) if pair[1] else -1)
        if nearest is None:
            self._misfit(sheet, drafting.no_header(tables), None, entry)
            return
        message = drafting.misfit(nearest, PurePosixPath(self.label).name)
        self._misfit(sheet, message, nearest.layout.header.index + 1, entry)
        if not nearest.given:
            self.draft = "\n".join(drafting.draft(nearest))

    def _at(self, sheet: Sheet) -> Place:
        return self.place.inside(None if sheet.is_alone else sheet.name)

    def _opened(self, sheet: Sheet) -> Place:
        """The place of a sheet that is about to be read, once its format's remarks are told."""
        for remark in sheet.remarks:
            self._at(sheet).warn(remark)
        return self._at(sheet)

    def _misfit(self, sheet: Sheet, message: str, row: int | None, entry: str | None = None) -> None:
        self.misfits.append(Finding(self._at(sheet).inside(entry).name(), message, row))

    def _pass_over(self, sheet: Sheet, lacks: list[str]) -> None:
        if sheet.preview:
            self._at(sheet).warn(f"was not read: it has no {' and '.join(lacks) or 'column to read'}.")

    def _warn_of_hidden(self, opened: list[Readings], found: Sequence[tuple[Sheet, object]]) -> None:
        were_read = any(sheet.is_hidden for sheet, _ in found)
        message = "is hidden, and no sheet on show has data." if were_read else "was not read: it is hidden."
        for sheet in (readings[0] for readings in opened if readings[0].is_hidden):
            self.place.inside(sheet.name).warn(f"{message} Show it if it is data, or delete it.")


def _may_share_a_sheet(one: Description, other: Description) -> bool:
    return one.sheet is None or other.sheet is None or one.sheet == other.sheet
