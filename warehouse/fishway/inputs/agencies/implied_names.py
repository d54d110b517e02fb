"""Names that agency files imply but do not state. They must be known before users' files are read."""

import polars as pl

from fishway.inputs.agencies.stations import former_station_name, station_name
from fishway.inputs.findings import Finding, Findings
from fishway.inputs.joining.names import seed_column

# For each layout, the column that is added to it and the kind of name in it.
IMPLIED_NAMES = {
    "nuseds_sites": ("unit", "unit"),
    "nuseds_estimates": ("unit", "unit"),
    "atlas_streams": ("unit", "unit"),
    "monthly_indices": ("covariate", "predictor"),
    "rmis_releases": ("stock", "stock"),
    "lightstation_dates": ("station", "predictor"),
    "lightstation_days": ("station", "predictor"),
    "lightstation_months": ("station", "predictor"),
}
DATE_ORDERS = ("%Y-%m-%d", "%d-%m-%Y", "%m-%d-%Y", "%d-%b-%Y")


def with_implied_names(
    table: str, rows: pl.DataFrame, label: str, file_name: str, findings: Findings
) -> pl.DataFrame:
    if table.startswith("nuseds"):
        # With its code, because one name serves several species, and the papers' units are not these.
        code = pl.col("full_cu_in")
        if "cu_index" in rows.columns:
            number = pl.col("cu_index").str.replace(r"^[A-Za-z]{2,3}-", "")
            code = code.fill_null(pl.format("{}-{}", "species_qualified", number))
        code = code.str.to_uppercase().str.replace(r"-0+(\d)", "-${1}")
        return rows.with_columns(cu_code=code, unit=pl.format("{} ({})", "cu_name", code))
    if table == "rmis_releases":
        name = pl.coalesce("stock_location_name", "stock_location_code", "hatchery_location_name")
        # One place may rear several species. Coho, the usual one, goes unmarked.
        codes, species = (seed_column(f"defaults/species.{c}") for c in ("rmis_code", "species"))
        mark = " (" + pl.col("species").cast(pl.String).replace(codes, species) + ")"
        return rows.with_columns(stock=(name + mark).str.replace_all(r"\s+", " ").str.strip_suffix(" (coho)"))
    if table == "atlas_streams":
        _check_gradients(rows["gradient"], label, findings)
        folders = label.partition("freshwater_atlas/")[2].split("/")[:-1]
        by_folder = pl.lit(folders[0] if folders else None, pl.String)
        by_file = pl.lit(file_name.rpartition(".")[0])
        return rows.with_columns(unit=pl.coalesce("unit", by_folder, "watershed_group_code", by_file))
    if table == "lightstation_dates":
        rows = _with_dates(rows, label, findings)
    if "title" not in rows.columns:
        return rows
    title = rows["title"][0] if len(rows) else ""
    if table == "lightstation_months" and len(rows) and "salinit" not in (title or file_name).casefold():
        message = "was not used: its title does not say that these are salinities."
        findings.warnings.append(Finding(label, message))
        rows = rows.clear()
    return rows.drop("title").with_columns(
        station=pl.lit(station_name(title, file_name)),
        former_station=pl.lit(former_station_name(title, file_name)),
    )


def _check_gradients(gradients: pl.Series, label: str, findings: Findings) -> None:
    """Without them nothing would count as habitat, and the goal would be zero."""
    if gradients.null_count() > len(gradients) / 2:
        message = "is mostly empty. Fill it in from each segment's elevations in a GIS, as rise over run."
    elif (gradients > 1).sum() > len(gradients) / 4:
        message = "looks to be in percent, and must be a proportion. Divide it by 100."
    else:
        return
    findings.errors.append(Finding(label, message, column="gradient"))


def _with_dates(rows: pl.DataFrame, label: str, findings: Findings) -> pl.DataFrame:
    """A spreadsheet rewrites DFO's dates. The order that reads the most of them is the file's."""
    text = rows["date"].str.replace(r"[ T]\d\d:.*", "").str.replace_all(r"[/. ]", "-")
    readings = [text.str.to_date(order, strict=False) for order in DATE_ORDERS]
    # A year of two digits would pass for one of the first century.
    readings = [dates.set(dates.dt.year() < 1800, None) for dates in readings]
    best, runner_up, *_ = sorted(readings, key=lambda dates: dates.null_count())
    if best.count() == runner_up.count() and not best.equals(runner_up):
        message = "is ambiguous: day and month cannot be told apart. Write the year first, as 2001-02-28."
        findings.errors.append(Finding(label, message, column="date"))
    for row, date in rows.filter(best.is_null()).select("row", "date").rows():
        findings.errors.append(Finding(label, "is not a date. Write it as 2001-02-28.", row, "date", date))
    return rows.with_columns(sampled_on=best)
