"""What `check` shows of a file: how it was read, and the figures that a person would verify."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from fishway.display.rounding import counted
from fishway.inputs.declarations import TABLES, Table
from fishway.inputs.findings import Finding, listed
from fishway.inputs.joining.species import TABLE_OF_KIND, Owner, stated_species
from fishway.inputs.reading import Inputs
from fishway.inputs.species_names import SPECIES_ORIGINS, STATED_ORIGINS
from fishway.inputs.spelling import fold_name

KIND_NAMED_BY_AGENCY_TABLE = {"nuseds_sites": "unit", "nuseds_estimates": "unit", "rmis_releases": "stock"}


@dataclass(frozen=True)
class Species:
    said: str
    is_assumed: bool = False


class Shown:
    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self.has_assumptions = False

    def lines(self, label: str) -> Iterator[str]:
        files = self._inputs.files.filter(file=label).select("input_table", "row_count").rows()
        counts = (f"{counted(count, 'row')} of {table}" for table, count in files)
        yield f"{label}: {', '.join(counts)}"
        findings = self._inputs.findings
        assumed = [Finding(f.file, f"assumed: {f.message}") for f in findings.assumptions if f.is_in(label)]
        self.has_assumptions |= bool(assumed)
        told = [*(line for line in findings.readings if line.is_in(label)), *assumed]
        places = list(dict.fromkeys(line.file for line in told))
        for place, own in itertools.groupby(
            sorted(told, key=lambda f: places.index(f.file)), lambda f: f.file
        ):
            if within := place.removeprefix(label).strip():
                yield f"  {within}"
            yield from (f"{'    ' if within else '  '}{line.message}" for line in own)
        for name, rows in self._inputs.tables.items():
            own_rows = rows.filter((pl.col("file") == label) | pl.col("file").str.starts_with(f"{label} ["))
            if len(own_rows):
                yield from self._contents(TABLES[name], own_rows)

    def _contents(self, table: Table, rows: pl.DataFrame) -> Iterator[str]:
        year = next((name for name in table.key if table.column(name).type == "year"), None)
        if year is None:
            for column in (column for column in table.columns if column.type == "name"):
                if names := rows[column.name].drop_nulls().unique(maintain_order=True).to_list():
                    yield f"  {column.name}, {len(names):,} found: {listed(names)}"
            return
        for (name,), own in rows.group_by(table.key[0], maintain_order=True):
            heading = f"{name}, {table.name} from {own[year].min()!r} to {own[year].max()!r}"
            if table.species_of:
                owner = own.select(pl.coalesce(table.species_of)).to_series()[0]
                species = self._species((table.species_of[0], fold_name(owner)))
                self.has_assumptions |= species.is_assumed
                heading += f": {species.said}"
            yield f"  {heading}"
            yield from (f"    {line}" for line in _values(table, own, year))

    def _species(self, owner: Owner) -> Species:
        default = self._inputs.settings["species"].row(0, named=True)
        if owner in self._known:
            return self._known[owner]
        if default["is_default_species_set"]:
            return Species(f"{default['default_species']}, by the setting default_species")
        return Species(f"{default['default_species']}, assumed, since no species is given", is_assumed=True)

    @cached_property
    def _known(self) -> dict[Owner, Species]:
        """The later outrank the earlier, as in the model `int_species`."""
        tables, known = self._inputs.tables, {}
        for kind, name in self._inputs.bundled_names.rows():
            known[kind, fold_name(name)] = Species("coho, as in the papers")
        for name in tables["unit_groups"]["unit_group"]:
            known["unit", fold_name(name)] = Species("of its members' species")
        for name in tables["index_stocks"]["stock"]:
            known["stock", fold_name(name)] = Species("of the species of the units that it indexes")
        for table, kind in KIND_NAMED_BY_AGENCY_TABLE.items():
            for path in self._inputs.agency_files[table].values():
                for name in pl.read_parquet(path, columns=[kind], glob=False)[kind].drop_nulls().unique():
                    known[kind, fold_name(name)] = Species("of the species that its agency's records give")
        for row in self._inputs.species_beside_counts.iter_rows(named=True):
            origin = row["species_origin"]
            said = f"{row['species']}, from {SPECIES_ORIGINS[origin]}"
            is_assumed = origin not in STATED_ORIGINS
            known[row["kind"], fold_name(row["name"])] = Species(said, is_assumed)
        for (kind, name), species in stated_species(tables).items():
            known[kind, name] = Species(f"{species}, from data/{TABLE_OF_KIND[kind]}/")
        return known


def _values(table: Table, rows: pl.DataFrame, year: str) -> Iterator[str]:
    """The first and last year of each figure. Fish are summed over a year's ages or streams."""
    for column in table.columns:
        if column.is_key(table) or column.once_per or column.type not in ("count", "rate", "number"):
            continue
        value = pl.col(column.name).sum() if column.type == "count" else pl.col(column.name).mean()
        yearly = rows.drop_nulls(column.name).group_by(year).agg(value).sort(year).rows()
        if yearly:
            ends = dict([yearly[0], yearly[-1]])
            shown = [f"{_figure(figure)} in {when}" for when, figure in ends.items()]
            if column.type == "count":
                total = sum(figure for _, figure in yearly)
                shown.append(f"{_figure(total)} in all, over {counted(len(yearly), 'year')}")
            yield f"{column.name}: {'; '.join(shown)}"


def _figure(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
