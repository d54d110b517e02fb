"""Reads every file of a workspace's `data/`, and gathers every problem on the way."""

import functools
from collections import Counter
from dataclasses import astuple, dataclass
from pathlib import Path

import polars as pl

from fishway.caching.cache import Cache, cache_key
from fishway.caching.fingerprints import code_digest, file_digest
from fishway.display.progress import say
from fishway.inputs.agencies.implied_names import IMPLIED_NAMES, with_implied_names
from fishway.inputs.cells.formats import MAX_FILE_BYTES
from fishway.inputs.checks.references import check_barriers, check_bundled_species, check_groups
from fishway.inputs.declarations import TABLES, Table
from fishway.inputs.files import read_file
from fishway.inputs.findings import Finding, Findings
from fishway.inputs.folders import InputFile, find_files
from fishway.inputs.joining.merging import Merged, merge_rows, without_giving_way
from fishway.inputs.joining.names import Names
from fishway.inputs.joining.register import register_rows
from fishway.inputs.joining.settings import resolve_settings
from fishway.inputs.joining.species import (
    bundled_names,
    species_beside_counts,
    species_of_codes,
    with_a_name_for_each_species,
)
from fishway.inputs.rows.applying import schema_of
from fishway.inputs.species_names import SpeciesNames
from fishway.workspaces.layout import Workspace

SLOW_FILE_BYTES = 50_000_000
FILE_SCHEMA = {"file": pl.String, "input_table": pl.String, "row_count": pl.Int64, "sha256": pl.String}
KEPT_FINDINGS = ("warnings", "readings", "assumptions", "descriptions")
FINDING_SCHEMA = {
    "file": pl.String,
    "message": pl.String,
    "row": pl.Int64,
    "column": pl.String,
    "value": pl.String,
    "cause": pl.String,
}


@dataclass(frozen=True)
class Inputs:
    tables: dict[str, pl.DataFrame]
    register: pl.DataFrame  # Every row of those, and every row that was merged into one.
    species_beside_counts: pl.DataFrame
    species_of_codes: pl.DataFrame
    agency_files: dict[str, dict[str, Path]]  # Too large to hold: Parquet, by table and label.
    bundled_names: pl.DataFrame  # The papers' units and stocks.
    settings: dict[str, pl.DataFrame]
    files: pl.DataFrame
    findings: Findings

    @property
    def warnings(self) -> pl.DataFrame:
        rows = [(w.file, str(w)) for w in dict.fromkeys(self.findings.warnings)]
        return pl.DataFrame(rows, {"file": pl.String, "warning": pl.String}, orient="row")


def read_workspace(workspace: Workspace, *, papers: bool) -> Inputs:
    findings = Findings()
    return read_inputs(find_files(workspace, findings), Cache(workspace.cache), findings, papers=papers)


def read_inputs(
    files: list[InputFile], cache: Cache, findings: Findings, *, papers: bool, is_whole: bool = True
) -> Inputs:
    """`is_whole` is false where a name may be defined in a file that is not among these."""
    parsed: dict[str, dict[str, Path]] = {name: {} for name in TABLES}
    row_counts, digests = Counter[tuple[str, str]](), {}
    for file in files:
        digests[file.label], parquet = _parse(file, cache, findings)
        for name, path in parquet.items():
            parsed[name][file.label] = path
            row_counts[file.label, name] = pl.scan_parquet(path, glob=False).select(pl.len()).collect().item()

    for name, table in TABLES.items():
        if table.agency and not parsed[name]:
            # SQL needs the columns even where there are no rows.
            no_rows = with_implied_names(name, pl.DataFrame(schema=schema_of(table)), "", "", findings)
            key = cache_key(no_rows.schema)
            parsed[name][""] = (cache.get(key) or cache.put(key, {"rows": no_rows}))["rows"]

    # The first spelling met is kept, and the habitat table is where streams are named with care.
    own = sorted((t for t in TABLES.values() if not t.agency), key=lambda table: table.name != "habitat")
    rows = {table.name: _stack(table, parsed[table.name]) for table in own}
    names = _agencies_names(parsed, findings, papers=papers)
    known_species = SpeciesNames(rows["species"].iter_rows(named=True))
    rows = with_a_name_for_each_species(rows, known_species, findings)
    rows = _respelt(rows, names, is_whole=is_whole)
    rows = {name: without_giving_way(own, TABLES[name]) for name, own in rows.items()}
    if is_whole and len(rows["barriers"]):
        findings.errors += check_barriers(rows["barriers"], rows["stream_segments"])
    tables, absorbed = _merged(rows, findings)
    findings.errors += check_groups(tables["unit_groups"], papers=papers)

    settings = resolve_settings(tables["settings"], known_species, findings)
    species = species_beside_counts(rows, known_species, settings["species"]["default_species"][0], findings)
    if papers:
        findings.errors += check_bundled_species(tables, species)
    register = register_rows(tables, absorbed, species, digests)
    row_counts |= Counter(register.select("file", "input_table").rows())

    listing = [(label, name, count, digests[label]) for (label, name), count in row_counts.items() if count]
    return Inputs(
        tables=tables,
        register=register,
        species_beside_counts=species,
        species_of_codes=species_of_codes(_unit_codes(parsed), known_species),
        agency_files={name: parsed[name] for name, table in TABLES.items() if table.agency},
        bundled_names=bundled_names(papers=papers),
        settings=settings,
        files=pl.DataFrame(listing, FILE_SCHEMA, orient="row"),
        findings=findings,
    )


def _parse(file: InputFile, cache: Cache, findings: Findings) -> tuple[str, dict[str, Path]]:
    """The file's digest and its rows as Parquet. A sound file that is unchanged is not parsed again."""
    try:
        size = file.path.stat().st_size
        digest = file_digest(file.path) if size <= MAX_FILE_BYTES else ""
    except OSError as error:
        findings.errors.append(Finding(file.label, f"cannot be opened: {error.strerror}."))
        return "", {}
    key = cache_key(code_digest(__name__), file.layouts, file.descriptions, file.label, digest)
    parquet = cache.get(key)
    if parquet is None:
        if size > SLOW_FILE_BYTES:
            say(f"Reading {file.label} ({size / 1e6:,.0f} MB)")
        own = Findings()
        frames = read_file(file.path, file.label, file.layouts, own, file.descriptions)
        for kind in KEPT_FINDINGS:
            frames[kind] = pl.DataFrame(map(astuple, getattr(own, kind)), FINDING_SCHEMA, orient="row")
        findings.errors += own.errors
        # The sound rows of a faulty file are still checked against the others, under a key never asked for.
        parquet = cache.put(key + "-faulty" * bool(own.errors), frames)
    for kind in KEPT_FINDINGS:
        getattr(findings, kind).extend(Finding(*row) for row in _load(parquet.pop(kind)).rows())
    return digest, parquet


def _unit_codes(parsed: dict[str, dict[str, Path]]) -> set[str]:
    paths = [*parsed["nuseds_sites"].values(), *parsed["nuseds_estimates"].values()]
    return {code for path in paths for code in _load(path, ["cu_code"])["cu_code"].drop_nulls().unique()}


def _agencies_names(parsed: dict[str, dict[str, Path]], findings: Findings, *, papers: bool) -> Names:
    names = Names(findings, papers=papers)
    for table_name, (column_name, kind) in IMPLIED_NAMES.items():
        for path in parsed[table_name].values():
            names.learn(kind, _load(path, [column_name])[column_name].drop_nulls().unique().sort().to_list())
            if column_name == "station":
                for former, name in _load(path, ["former_station", "station"]).unique().rows():
                    names.learn_alias(kind, former, name)
    return names


def _respelt(rows: dict[str, pl.DataFrame], names: Names, *, is_whole: bool) -> dict[str, pl.DataFrame]:
    """The columns that define names come first, and then those that refer to them."""
    respelt = dict(rows)
    for refers in (False, True) if is_whole else (False,):
        for table in (TABLES[name] for name in rows if len(rows[name])):
            for column in table.columns:
                if column.names and column.refers == refers:
                    respelt[table.name] = names.respell(respelt[table.name], column)
    return respelt


def _merged(
    rows: dict[str, pl.DataFrame], findings: Findings
) -> tuple[dict[str, pl.DataFrame], pl.DataFrame]:
    own = [TABLES[name] for name in rows]
    merged = {
        table.name: merge_rows(rows[table.name], table, findings)
        if len(rows[table.name])
        else _no_rows(table)
        for table in own
    }
    tables = {name: result.rows for name, result in merged.items()}
    return tables, pl.concat(result.absorbed for result in merged.values())


@functools.cache
def _no_rows(table: Table) -> Merged:
    """Most tables have no files, and merging nothing costs as much as merging a small file."""
    return merge_rows(_stack(table, {}), table, Findings())


def _stack(table: Table, files: dict[str, Path]) -> pl.DataFrame:
    if not files:
        return pl.DataFrame(schema=schema_of(table) | {"file": pl.String}).drop("sheet")
    frames = [_load(path).with_columns(file=pl.lit(label)) for label, path in files.items()]
    rows = pl.concat([pl.DataFrame(schema=schema_of(table) | {"file": pl.String}), *frames])
    if rows.is_empty():
        return rows.drop("sheet")
    defaults = {name: table.column(name).default for name in table.key}
    return (
        rows.with_columns(
            *(pl.col(name).fill_null(value) for name, value in defaults.items() if value is not None),
            file=_file_and_sheet(pl.col("file")),
        )
        .drop("sheet")
        .drop_nulls([column.name for column in table.columns if column.filled])
    )


def _file_and_sheet(file: pl.Expr) -> pl.Expr:
    return pl.format("{} [{}]", file, "sheet").fill_null(file)


def _load(path: Path, columns: list[str] | None = None) -> pl.DataFrame:
    return pl.read_parquet(path, columns=columns, glob=False)
