"""A column of species beside counts. It gives its species to a unit or stock that has none stated."""

from collections.abc import Mapping

import polars as pl

from fishway.inputs.findings import Finding, Findings, listed
from fishway.inputs.formats.grid import Sheet, told_already
from fishway.inputs.layout.finding import Layout
from fishway.inputs.layout.reshaping import select, with_merges
from fishway.inputs.names import seed_rows
from fishway.inputs.spelling import MISSING_WORDS, fold_name, tidy, words

# It is kept with a file's tables, under this name.
SPECIES_SAID = "species_said"
FACTS = {"unit": "units", "stock": "stocks"}
USUAL_SPECIES = "coho"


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


def implied_facts(
    said: pl.DataFrame, tables: Mapping[str, pl.DataFrame], findings: Findings
) -> dict[str, list[dict[str, object]]]:
    """Rows for `units` and `stocks`. `said` is from `species_said`, with each row's `file`."""
    codes = _codes(tables["species"]["species"].to_list())
    stated = {
        (kind, fold_name(name)): species
        for kind, table in FACTS.items()
        for name, species in tables[table].drop_nulls("species").select(kind, "species").rows()
    }
    first_said: dict[tuple[str, str], str] = {}
    facts: dict[str, list[dict[str, object]]] = {table: [] for table in FACTS.values()}
    blanks = []
    for file, row, kind, name, text in said.select("file", "row", "kind", "name", "said").rows():
        if tidy(text).casefold() in MISSING_WORDS:
            blanks.append((file, row, kind, name))
            continue
        owner, species, folder = (kind, fold_name(name)), _recognise(text, codes), f"data/{FACTS[kind]}/"
        told, fault = findings.warnings, None
        if owner in stated:
            if species and species != _recognise(stated[owner], codes):
                fault = f"is not {stated[owner]}, which {folder} gives for {name} and which is used."
        elif species is None:
            known = listed(sorted(set(codes.values())))
            fault = f"is not one of {known}, and was ignored. Give the species of {name} in {folder}."
        elif owner not in first_said:
            first_said[owner] = species
            # A stock with none stated takes the species of the units that it indexes.
            if species != USUAL_SPECIES or kind == "stock":
                facts[FACTS[kind]].append({"file": file, "row": row, kind: name, "species": species})
        elif species != first_said[owner]:
            told = findings.errors
            fault = (
                f"would be mixed with {first_said[owner]} in {name}. Give each species a name of its own, "
                "or choose one with `keep` in a description."
            )
        if fault:
            told.append(Finding(file, fault, row, "species", tidy(text)))
    for file, row, kind, name in blanks if set(first_said.values()) - {USUAL_SPECIES} else ():
        if (kind, fold_name(name)) not in stated | first_said:
            message = f"is empty for {name}, which is taken for {USUAL_SPECIES}. Fill it in."
            findings.warnings.append(Finding(file, message, row, "species"))
    return facts


def _codes(own: list[str]) -> dict[str, str]:
    """Each species by its folded name, and by DFO's codes for it."""
    known = seed_rows("defaults/species")
    codes = {fold_name(name): name for name in (*own, *(row["species"] for row in known))}
    return codes | {row["nuseds_code"].lower(): row["species"] for row in known if row["nuseds_code"]}


def _recognise(text: str, codes: Mapping[str, str]) -> str | None:
    """As in `Chinook`, `Fall Chinook salmon`, `CK` or `PKO`."""
    folded = fold_name(text)
    named = {codes[word] for word in words(text) if word in codes}
    by_code = codes.get(folded[:2]) if len(folded) == 3 and folded[2] in "oelr" else None
    return codes.get(folded) or (named.pop() if len(named) == 1 else by_code)
