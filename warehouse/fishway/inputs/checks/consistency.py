"""Faults that show only across the cells of a row, or across the rows of a table."""

from datetime import date

import polars as pl

from fishway.inputs.cells.figures import TOLERANCE
from fishway.inputs.declarations import Table
from fishway.inputs.findings import Finding, Findings

# Proportions typed to two decimals may miss 1 by this much.
AGE_SUM_TOLERANCE = 0.02
LONGEST_LEAP_YEARS = 5
# Two ways of giving one hatchery share may differ by this much, for rounding and small counts.
SHARE_TOLERANCE = 0.05


def check_repeats(rows: pl.DataFrame, table: Table, findings: Findings, *, has_repeats: bool) -> None:
    """Rows with the same key may repeat or complete each other, but not disagree."""
    for column in table.columns:
        if column.name not in table.key and (column.once_per or has_repeats):
            key = [column.once_per] if column.once_per else list(table.key)
            _find_disagreements(rows, key, column.name, findings)


def check_rows(rows: pl.DataFrame, table: Table, findings: Findings) -> None:
    """`rows` has one for each key."""
    _check_each_row(rows, table, findings)
    for name in (name for name in table.key if table.column(name).type == "year"):
        _check_future_years(rows, table, name, findings)
    if check := TABLE_CHECKS.get(table.name):
        findings.errors += check(rows)
    if table.has("natural_spawners"):
        findings.warnings += _doubts_of_origin(rows)


def _find_disagreements(rows: pl.DataFrame, key: list[str], name: str, findings: Findings) -> None:
    given = rows.drop_nulls(name).with_columns(
        pl.col(name, "file", "row").first().over(key).name.prefix("first_")
    )
    for row in given.filter(pl.col(name) != pl.col(f"first_{name}")).iter_rows(named=True):
        (file, _, sheet), (first_file, _, first_sheet) = (
            row[k].partition(" [") for k in ("file", "first_file")
        )
        is_another_sheet = file == first_file and sheet.split(",")[0] != first_sheet.split(",")[0]
        remedy = "Choose one `sheet` in a description, or keep one." if is_another_sheet else "Keep one."
        message = (
            f"disagrees with {_shown(row[f'first_{name}'])} in {row['first_file']}, row "
            f"{row['first_row']}, for the same {' and '.join(key)} "
            f"({', '.join(_shown(row[part]) for part in key)}). {remedy}"
        )
        findings.errors.append(
            Finding(row["file"], message, row["row"], name, _shown(row[name]), "disagrees")
        )


def _check_each_row(rows: pl.DataFrame, table: Table, findings: Findings) -> None:
    for column in table.columns:
        value, faults = pl.col(column.name), {}
        if column.at_most:
            faults[f"is more than {column.at_most}. Correct one of them."] = value > pl.col(column.at_most)
        if column.needs:
            faults[f"needs a value in column {column.needs} too. Add one."] = (
                value.is_not_null() & pl.col(column.needs).is_null()
            )
        for message, is_faulty in faults.items():
            for file, row, found in rows.filter(is_faulty).select("file", "row", value).rows():
                findings.errors.append(Finding(file, message, row, column.name, _shown(found)))


def _check_future_years(rows: pl.DataFrame, table: Table, name: str, findings: Findings) -> None:
    """One such slip would make every other series look long past."""
    if "excluded" in rows.columns:
        rows = rows.filter(pl.col("excluded").ne_missing(True))
    # A season that runs over New Year may be named for the coming year.
    last_possible = date.today().year + 1
    future = rows.filter(pl.col(name) > last_possible)
    if future.is_empty():
        return
    counts = [column.name for column in table.columns if column.type == "count"]
    is_count = pl.any_horizontal(False, *(pl.col(count).is_not_null() for count in counts))
    years = rows[name].unique().sort()
    steps = years.diff()
    first_after_a_gap = years.filter((years > last_possible) & steps.ne_missing(1)).min()
    first_after_a_leap = years.filter((years > last_possible) & (steps > LONGEST_LEAP_YEARS)).min()

    for file, row, year, has_count in future.select("file", "row", name, is_count=is_count).rows():
        # A rate may be planned for any year near the rest, and a simulated series may run on unbroken.
        first_refused = first_after_a_gap if has_count else first_after_a_leap
        if first_refused is not None and year >= first_refused:
            findings.errors.append(Finding(file, "is yet to come. Correct it.", row, name, year))
        elif has_count:
            message = "is yet to come, but is read as counted, since it follows the years before it."
            findings.warnings.append(Finding(file, message, row, name, year))


def _check_age_proportions(rows: pl.DataFrame) -> list[Finding]:
    totals = rows.group_by("unit").agg(pl.col("file", "row").first(), pl.col("proportion").sum())
    return [
        Finding(
            file,
            f"the proportions of {unit} add up to {total:g}. Make them add up to 1.",
            row,
            "proportion",
            cause="not a whole",
        )
        for unit, file, row, total in totals.rows()
        if abs(total - 1) > AGE_SUM_TOLERANCE
    ]


def _doubts_of_origin(rows: pl.DataFrame) -> list[Finding]:
    """Warnings, since a file with such columns was once read without them."""
    natural, hatchery, total = pl.col("natural_spawners"), pl.col("hatchery_spawners"), pl.col("spawners")
    by_counts = pl.coalesce(hatchery / (hatchery + natural), hatchery / total, 1 - natural / total)
    shares = pl.concat_list(by_counts.fill_nan(None), "hatchery_share", 1 - pl.col("wild_share"))
    is_too_many = pl.sum_horizontal(natural, hatchery) > total * (1 + TOLERANCE) + 1
    doubts = {
        "has more fish of the two origins than spawners, which must hold both. Correct one.": is_too_many,
        "gives its hatchery share in two ways that disagree. Correct one.": (
            ~is_too_many.fill_null(False) & (shares.list.max() - shares.list.min() > SHARE_TOLERANCE)
        ),
    }
    return [
        Finding(file, message, row)
        for message, is_so in doubts.items()
        for file, row in rows.filter(is_so).select("file", "row").rows()
    ]


def _check_sensitivity_values(rows: pl.DataFrame) -> list[Finding]:
    too_high = rows.filter(pl.col("parameter").str.ends_with("survival"), pl.col("value") > 1)
    return [
        Finding(
            file, "is above 1, and a survival is a proportion. Divide it by 100.", row, "value", _shown(value)
        )
        for file, row, value in too_high.select("file", "row", "value").rows()
    ]


def _check_scenario_names(rows: pl.DataFrame) -> list[Finding]:
    taken = rows.filter(pl.col("scenario").str.to_lowercase().is_in(["historical", "recent_productivity"]))
    return [
        Finding(file, "is a name of the fits to adult recruits. Choose another.", row, "scenario", name)
        for file, row, name in taken.select("file", "row", "scenario").rows()
    ]


def _check_network(rows: pl.DataFrame) -> list[Finding]:
    from fishway_plugins.habitat.network import find_faults

    return [
        Finding(rows["file"][index], message, rows["row"][index], column, rows[column][index], cause=column)
        for index, column, message in find_faults(rows)
    ]


def _shown(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else str(value)


TABLE_CHECKS = {
    "age_proportions": _check_age_proportions,
    "sensitivity_values": _check_sensitivity_values,
    "stream_segments": _check_network,
    "survival_scenarios": _check_scenario_names,
}
