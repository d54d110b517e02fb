"""Faults that show only when one table is held against another, or against the papers'."""

from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

import polars as pl

from fishway.inputs.declarations import BUNDLED_NAMES
from fishway.inputs.findings import Finding
from fishway.inputs.joining.names import seed_column
from fishway.inputs.spelling import fold_name
from fishway.workspaces import bundled

PAPERS_SPECIES = "coho"
# A file, a row, the name in it, and the species that it is given.
Named = tuple[str, int, str, str]


def check_barriers(barriers: pl.DataFrame, segments: pl.DataFrame) -> list[Finding]:
    astray = barriers.join(segments, on=["unit", "segment"], how="anti")
    return [
        Finding(
            file, f"is not a segment of {unit}. Correct the unit or the segment.", row, "segment", segment
        )
        for file, row, unit, segment in astray.select("file", "row", "unit", "segment").rows()
    ]


def check_groups(links: pl.DataFrame, *, papers: bool) -> list[Finding]:
    """No group may lie within itself."""
    given = {(link["unit_group"], link["unit"]): link for link in links.iter_rows(named=True)}
    pairs = set(given)
    for path in bundled.SEEDS.glob("*/unit_groups.csv") if papers and given else ():
        pairs.update(pl.read_csv(path.read_bytes()).rows())
    graph: TopologicalSorter[str] = TopologicalSorter()
    for group, unit in sorted(pairs):
        if group != unit and not given.get((group, unit), {}).get("excluded"):
            graph.add(group, unit)
    try:
        graph.prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        link = next(given[pair] for pair in pairwise(cycle) if pair in given)
        message = f"puts a group within itself: {' holds '.join(cycle)}. Remove one of those rows."
        return [Finding(link["file"], message, link["row"], "unit", link["unit"])]
    return []


def check_bundled_species(tables: dict[str, pl.DataFrame], beside_counts: pl.DataFrame) -> list[Finding]:
    """A row that gave a bundled name to another species would pool its fish with the papers'."""
    units = _of_other_species("unit", tables["units"], beside_counts)
    species_of_unit = {fold_name(unit): species for _, _, unit, species in units}

    def by_their_units(rows: pl.DataFrame, column: str) -> list[Named]:
        return [
            (row["file"], row["row"], row[column], species_of_unit[fold_name(row["unit"])])
            for row in rows.iter_rows(named=True)
            if fold_name(row["unit"]) in species_of_unit
        ]

    links = tables["unit_groups"].filter(pl.col("excluded").ne_missing(True))
    streams = tables["spawner_smolt"].with_columns(pl.coalesce("unit", "stream"))
    streams = streams.unique(["stream", "unit"], keep="first", maintain_order=True)
    findings = []
    for kind, column, named in [
        ("unit", "unit", units),
        ("unit", "unit_group", by_their_units(links, "unit_group")),
        ("stock", "stock", _of_other_species("stock", tables["stocks"], beside_counts)),
        ("monitored_stream", "stream", by_their_units(streams, "stream")),
    ]:
        taken = {fold_name(name): name for place in BUNDLED_NAMES[kind] for name in seed_column(place)}
        for file, row, spelling, species in named:
            if name := taken.get(fold_name(spelling)):
                message = (
                    f"is a {PAPERS_SPECIES} {kind.split('_')[-1]} of the bundled papers, and their fish "
                    f"would be mixed with {species}. Give yours another name in every file, such as "
                    f"'{name} {species}', or set `papers: false` in dbt_project.yml."
                )
                findings.append(Finding(file, message, row, column, name))
    return findings


def _of_other_species(kind: str, stated: pl.DataFrame, beside_counts: pl.DataFrame) -> list[Named]:
    rows = [
        *stated.drop_nulls("species").select("file", "row", kind, "species").rows(),
        *beside_counts.filter(kind=kind).select("file", "row", "name", "species").rows(),
    ]
    return [(file, row, name, species) for file, row, name, species in rows if species != PAPERS_SPECIES]
