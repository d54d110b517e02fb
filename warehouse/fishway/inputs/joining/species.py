"""The species that files give without stating them: beside counts, or in DFO's code for a unit.

They are passed on as they are found. The model `int_species` weighs them against what is stated.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from fishway.inputs.declarations import BUNDLED_NAMES, TABLES
from fishway.inputs.findings import Finding, Findings, listed
from fishway.inputs.joining.merging import source_of_row
from fishway.inputs.joining.names import seed_column
from fishway.inputs.species_names import SPECIES_ORIGINS, STATED_ORIGINS, SpeciesNames
from fishway.inputs.spelling import MISSING_WORDS, fold_name, tidy

# The table in which the species of each kind of thing is stated.
TABLE_OF_KIND = {"unit": "units", "stock": "stocks"}
BESIDE_COUNTS = {
    "kind": pl.String,
    "name": pl.String,
    "species": pl.String,
    "species_origin": pl.String,
    "file": pl.String,
    "row": pl.UInt32,
}
Owner = tuple[str, str]  # A kind, and a folded name.
Tables = dict[str, pl.DataFrame]


def species_of_codes(codes: Iterable[str], known: SpeciesNames) -> pl.DataFrame:
    rows = [(code, known.of_code(code)) for code in sorted(codes)]
    return pl.DataFrame(rows, {"cu_code": pl.String, "species": pl.String}, orient="row").drop_nulls()


def bundled_names(*, papers: bool) -> pl.DataFrame:
    places = [(kind, place) for kind in TABLE_OF_KIND for place in BUNDLED_NAMES[kind] if papers]
    rows = [(kind, name) for kind, place in places for name in seed_column(place)]
    return pl.DataFrame(rows, {"kind": pl.String, "name": pl.String}, orient="row")


def stated_species(tables: Tables) -> dict[Owner, str]:
    return {
        (kind, fold_name(name)): species
        for kind, table in TABLE_OF_KIND.items()
        for name, species in tables[table].drop_nulls("species").select(kind, "species").rows()
    }


def with_a_name_for_each_species(tables: Tables, known: SpeciesNames, findings: Findings) -> Tables:
    """Chum and coho at Cedar Arm become Cedar Arm chum and Cedar Arm coho.

    The species that is stated for the name keeps the name.
    """
    species_of_owner: dict[Owner, set[str]] = defaultdict(set)
    for cell in _said(tables):
        if species := _species_in(cell, known):
            species_of_owner[cell["kind"], fold_name(cell["name"])].add(species)
    shared = {owner: sorted(species) for owner, species in species_of_owner.items() if len(species) > 1}
    if not shared:
        return tables
    stated = {owner: known.of_text(species) for owner, species in stated_species(tables).items()}
    return {name: _renamed(name, rows, shared, stated, known, findings) for name, rows in tables.items()}


def _renamed(
    table: str,
    rows: pl.DataFrame,
    shared: dict[Owner, list[str]],
    stated: Mapping[Owner, str | None],
    known: SpeciesNames,
    findings: Findings,
) -> pl.DataFrame:
    counted = TABLES[table].species_of
    owners = counted or [
        c.name for c in TABLES[table].columns if c.name == c.names and c.name in TABLE_OF_KIND
    ]
    if not owners or rows.is_empty():
        return rows
    owner = pl.struct(name=pl.coalesce(owners), said="species_said", origin="species_origin")
    suffixes = []
    for cell in (
        rows.with_columns(name=pl.coalesce(owners)).filter(owner.is_first_distinct()).iter_rows(named=True)
    ):
        key = (owners[0], fold_name(cell["name"] or ""))
        species = _species_in(cell, known)
        if key not in shared or (key in stated and species in (None, stated[key])):
            continue
        if species:
            suffixes.append((cell["name"], cell["species_said"], f" {species}"))
        else:
            names = " or ".join(repr(f"{cell['name']} {one}") for one in shared[key])
            message = f"has counts of {' and '.join(shared[key])}, and this row is of neither. Write {names}."
            kind = findings.errors if counted else findings.warnings
            kind.append(Finding(cell["file"], message, cell["row"], owners[0], cell["name"]))
    lookup = pl.DataFrame(
        suffixes, dict.fromkeys(["owner", "species_said", "suffix"], pl.String), orient="row"
    )
    return (
        rows.with_columns(owner=pl.coalesce(owners))
        .join(lookup.unique(), on=["owner", "species_said"], how="left", maintain_order="left")
        .with_columns(pl.col(owners) + pl.col("suffix").fill_null(""))
        .drop("owner", "suffix")
    )


def species_beside_counts(
    tables: Tables, known: SpeciesNames, default: str, findings: Findings
) -> pl.DataFrame:
    """One row for each unit or stock that has no species stated. `tables` are not yet merged."""
    stated = stated_species(tables)
    found: dict[Owner, dict[str, Any]] = {}
    unsettled: dict[Owner, dict[str, Any]] = {}
    for cell in _said(tables):
        name, text = cell["name"], tidy(cell["species_said"])
        owner, folder = (cell["kind"], fold_name(name)), f"data/{TABLE_OF_KIND[cell['kind']]}/"
        species = _species_in(cell, known)
        if owner in stated:
            if species and species != known.of_text(stated[owner]):
                where = "" if cell["species_origin"] == "column" else f"is in {_origin(cell)}, but "
                message = f"{where}is not {stated[owner]}, which {folder} gives for {name} and which is used."
                findings.warnings.append(_about(cell, message, text))
        elif species:
            own = known.named_in(name)
            if own and species not in own and cell["species_origin"] not in STATED_ORIGINS:
                message = (
                    f"is in {_origin(cell)}, and is used for {name}. If that is wrong, say so in {folder}."
                )
                findings.warnings.append(_about(cell, message, text))
            found.setdefault(owner, cell | {"species": species})
        elif text.casefold() in MISSING_WORDS or cell["species_origin"] not in STATED_ORIGINS:
            unsettled[owner] = cell
        else:
            choices = listed(sorted(set(known.by_name.values())))
            message = f"is not one of {choices}, and was ignored. Give the species of {name} in {folder}."
            findings.warnings.append(_about(cell, message, text))

    has_other_species = any(cell["species"] != default for cell in found.values())
    for cell in (cell for owner, cell in unsettled.items() if owner not in found):
        taken = f"{cell['name']}, which is taken for {default}"
        if cell["species_origin"] != "column":
            message = f"are both in {_origin(cell)}. Give the species of {taken}."
            findings.warnings.append(_about(cell, message, cell["species_said"]))
        # Among nothing but the default species, a blank is no cause for doubt.
        elif has_other_species:
            findings.warnings.append(_about(cell, f"is empty for {taken}. Fill it in.", None))
    rows = pl.DataFrame(list(found.values()), BESIDE_COUNTS)
    return rows.with_columns(input_table=pl.col("kind").replace(TABLE_OF_KIND), source=source_of_row())


def _said(tables: Tables) -> list[dict[str, Any]]:
    """The first live row in which each name stands beside each word for a species."""
    cells = []
    for name, rows in tables.items():
        if (owners := TABLES[name].species_of) and len(rows):
            live = rows.filter(pl.col("excluded").ne_missing(True))
            said = live.select(
                "file",
                "row",
                "species_said",
                "species_origin",
                kind=pl.lit(owners[0]),
                name=pl.coalesce(owners),
            )
            cells += (
                said.drop_nulls()
                .unique(["name", "species_said"], keep="first", maintain_order=True)
                .to_dicts()
            )
    return cells


def _species_in(cell: Mapping[str, Any], known: SpeciesNames) -> str | None:
    return known.of_text(cell["species_said"]) if cell["species_said"] else None


def _origin(cell: Mapping[str, Any]) -> str:
    return SPECIES_ORIGINS[cell["species_origin"]]


def _about(cell: Mapping[str, Any], message: str, text: str | None) -> Finding:
    return Finding(cell["file"], message, cell["row"], "species", text)
