"""The species that files give without stating them: in a column beside counts, or in DFO's code for a unit.

They are passed on as they are found. The model `int_species` weighs them against what is stated.
"""

from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from fishway.inputs.cells.grid import Sheet, told_already
from fishway.inputs.findings import Finding, Findings, listed
from fishway.inputs.joining.merging import source_of_row
from fishway.inputs.joining.names import seed_rows
from fishway.inputs.layout.finding import Layout
from fishway.inputs.layout.reshaping import select, with_merges
from fishway.inputs.spelling import MISSING_WORDS, fold_name, tidy, words

# It is kept with a file's tables, under this name.
SPECIES_SAID = "species_said"
# The table in which the species of each kind of thing is stated.
TABLE_OF_KIND = {"unit": "units", "stock": "stocks"}
BESIDE_COUNTS = {
    "kind": pl.String,
    "name": pl.String,
    "species": pl.String,
    "file": pl.String,
    "row": pl.UInt32,
}
USUAL_SPECIES = "coho"
# DFO adds one of these to a species' two letters: odd or even years, lake or river type.
QUALIFIERS = "oelr"


class SpeciesNames:
    """Recognises a species, bundled or the user's own, by its name or by DFO's code for it."""

    def __init__(self, own: pl.DataFrame) -> None:
        known = [*seed_rows("defaults/species"), *own.iter_rows(named=True)]
        self.by_name = {fold_name(row["species"]): row["species"] for row in known}
        self.by_code = {row["nuseds_code"].lower(): row["species"] for row in known if row["nuseds_code"]}

    def of_code(self, code: str) -> str | None:
        """As in `CK`, `PKO` or `SEL-06-11`."""
        return self.by_code.get(code[:2].lower())

    def of_text(self, text: str) -> str | None:
        """As in `Chinook`, `Fall Chinook salmon`, `CK` or `PKO`."""
        folded = fold_name(text)
        spellings = self.by_name | self.by_code
        if folded in spellings:
            return str(spellings[folded])
        mentioned = {spellings[word] for word in words(text) if word in spellings}
        if len(mentioned) == 1:
            return str(mentioned.pop())
        is_qualified_code = len(folded) == 3 and folded[2] in QUALIFIERS
        return self.of_code(folded) if is_qualified_code else None


def species_said(sheet: Sheet, layout: Layout, rows: pl.DataFrame) -> pl.DataFrame | None:
    """Each name and species that stand in one row."""
    if (position := layout.species_position) is None:
        return None
    owners = layout.table.species_of
    selection = select(layout, {"said": position})
    cells = sheet.read(selection, told_already).with_columns(pl.col(pl.String).fill_null(""))
    cells = with_merges(cells, sheet, layout, selection, told_already).select("row", "said")
    return (
        rows.filter(pl.col("excluded").ne_missing(True))
        .select("sheet", "row", kind=pl.lit(owners[0]), name=pl.coalesce(owners))
        .join(cells.cast({"row": pl.UInt32}), on="row", maintain_order="left")
        .drop_nulls(["name", "said"])
        .unique(["name", "said"], keep="first", maintain_order=True)
    )


def species_of_codes(codes: Iterable[str], known: SpeciesNames) -> pl.DataFrame:
    rows = [(code, known.of_code(code)) for code in sorted(codes)]
    return pl.DataFrame(rows, {"cu_code": pl.String, "species": pl.String}, orient="row").drop_nulls()


def species_beside_counts(
    said: list[pl.DataFrame], tables: Mapping[str, pl.DataFrame], known: SpeciesNames, findings: Findings
) -> pl.DataFrame:
    """One row for each unit or stock that has no species stated. `said` is from `species_said`."""
    stated = {
        (kind, fold_name(name)): species
        for kind, table in TABLE_OF_KIND.items()
        for name, species in tables[table].drop_nulls("species").select(kind, "species").rows()
    }
    found: dict[tuple[str, str], dict[str, object]] = {}
    blanks = {}
    for cell in (cell for cells in said for cell in cells.iter_rows(named=True)):
        name, text = cell["name"], tidy(cell["said"])
        owner, folder = (cell["kind"], fold_name(name)), f"data/{TABLE_OF_KIND[cell['kind']]}/"
        species = known.of_text(text)
        if text.casefold() in MISSING_WORDS:
            blanks[owner] = cell
        elif owner in stated:
            if species and species != known.of_text(stated[owner]):
                message = f"is not {stated[owner]}, which {folder} gives for {name} and which is used."
                findings.warnings.append(_about(cell, message, text))
        elif species is None:
            choices = listed(sorted(set(known.by_name.values())))
            message = f"is not one of {choices}, and was ignored. Give the species of {name} in {folder}."
            findings.warnings.append(_about(cell, message, text))
        elif owner not in found:
            found[owner] = cell | {"species": species}
        elif species != found[owner]["species"]:
            message = (
                f"would be mixed with {found[owner]['species']} in {name}. Give each species a name of its "
                "own, or choose one with `keep` in a description."
            )
            findings.errors.append(_about(cell, message, text))

    # Among nothing but the usual species, a blank is no cause for doubt.
    if any(cell["species"] != USUAL_SPECIES for cell in found.values()):
        for owner, cell in blanks.items():
            if owner not in stated and owner not in found:
                message = f"is empty for {cell['name']}, which is taken for {USUAL_SPECIES}. Fill it in."
                findings.warnings.append(_about(cell, message, None))
    rows = pl.DataFrame(list(found.values()), BESIDE_COUNTS)
    return rows.with_columns(input_table=pl.col("kind").replace(TABLE_OF_KIND), source=source_of_row())


def _about(cell: Mapping[str, Any], message: str, text: str | None) -> Finding:
    return Finding(cell["file"], message, cell["row"], "species", text)
