"""Faults that show only when one table is held against another, or against the papers'."""

from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

import polars as pl

from fishway.inputs.declarations import BUNDLED_NAMES
from fishway.inputs.findings import Finding
from fishway.inputs.names import seed_column
from fishway.workspaces import bundled

PAPERS_SPECIES = "coho"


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


def check_bundled_species(tables: dict[str, pl.DataFrame]) -> list[Finding]:
    """A row that gave a bundled name to another species would pool its fish with the papers'."""
    units, stocks = (tables[name].filter(pl.col("species") != PAPERS_SPECIES) for name in ("units", "stocks"))
    in_units = tables["spawner_smolt"].with_columns(pl.coalesce("unit", "stream"))
    streams = in_units.join(units.select("unit", "species"), on="unit")
    links = tables["unit_groups"].join(units.select("unit", "species"), on="unit")
    findings = []
    for kind, column, rows in [
        ("unit", "unit", units),
        ("unit", "unit_group", links.filter(pl.col("excluded").ne_missing(True))),
        ("stock", "stock", stocks),
        ("monitored_stream", "stream", streams.unique("stream", keep="first", maintain_order=True)),
    ]:
        taken = [name for place in BUNDLED_NAMES[kind] for name in seed_column(place)]
        for file, row, name, species in (
            rows.filter(pl.col(column).is_in(taken)).select("file", "row", column, "species").rows()
        ):
            message = (
                f"is a {PAPERS_SPECIES} {kind.split('_')[-1]} of the bundled papers, and their fish would "
                f"be mixed with {species}. Give yours another name in every file, such as "
                f"'{name} {species}', or set `papers: false` in dbt_project.yml."
            )
            findings.append(Finding(file, message, row, column, name))
    return findings
