"""Lays the rows of `data/settings/` over the declared defaults."""

import difflib
import operator

import polars as pl

from fishway.inputs.declarations import SETTINGS
from fishway.inputs.findings import Finding, Findings
from fishway.inputs.species_names import SpeciesNames
from fishway.inputs.spelling import fold_header
from fishway.inputs.values.parsing import DTYPES, Notation, parse

DECLARED = {fold_header(setting.name): setting for group in SETTINGS.values() for setting in group}


def resolve_settings(
    rows: pl.DataFrame, species: SpeciesNames, findings: Findings
) -> dict[str, pl.DataFrame]:
    """A table of one row for each group, and `listed`, which has a row for each setting."""
    values = {setting.name: setting.default for setting in DECLARED.values()}
    given: dict[str, tuple[str, int]] = {}
    for file, row, name, text in rows.select("file", "row", "setting", "value").rows():
        setting = DECLARED.get(fold_header(name))
        if setting is None:
            nearest = difflib.get_close_matches(name, values, n=1)
            hint = f"Did you mean {nearest[0]}?" if nearest else "The manual lists them."
            findings.errors.append(Finding(file, f"is not a setting. {hint}", row, "setting", name))
            continue
        try:
            value = parse(text, setting, Notation(delimiter=","))
            if setting.names == "species" and (value := species.of_text(text)) is None:
                raise ValueError("is not a known species. Correct it, or add it in data/species/.")
            if setting.name in given and value != values[setting.name]:
                raise ValueError(f"disagrees with an earlier row for {setting.name}. Keep one.")
            values[setting.name], given[setting.name] = value, (file, row)
        except ValueError as error:
            usual = "" if setting.default is None else f" The default of {setting.name} is {setting.default}."
            findings.errors.append(Finding(file, f"{error}{usual}", row, "value", text))

    for low in DECLARED.values():
        # Two thresholds of spawners may meet, as when both are turned off with 0.
        is_in_order = operator.le if low.type == "count" else operator.lt
        if low.at_most and not is_in_order(values[low.name], values[low.at_most]):  # type: ignore[arg-type]
            file, row = given.get(low.name) or given[low.at_most]
            findings.errors.append(Finding(file, f"{low.name} must be below {low.at_most}.", row))

    tables = {
        group: pl.DataFrame(
            [pl.Series(s.name, [values[s.name]], DTYPES[s.type], strict=False) for s in settings]
        )
        for group, settings in SETTINGS.items()
    }
    # A default that the user has set is no longer an assumption, even if it is the same.
    for group, name in [("species", "default_species"), ("status", "default_abundance_type")]:
        tables[group] = tables[group].with_columns(pl.lit(name in given).alias(f"is_{name}_set"))
    listed = [
        (group, s.name, _text(values[s.name]), _text(s.default), values[s.name] != s.default, s.about)
        for group, settings in SETTINGS.items()
        for s in settings
    ]
    columns = ["setting_group", "setting", "value", "default_value", "is_changed", "description"]
    return tables | {"listed": pl.DataFrame(listed, columns, orient="row")}


def _text(value: object) -> str | None:
    return None if value is None else str(value)
