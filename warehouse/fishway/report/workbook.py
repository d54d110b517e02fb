"""The report's tables as a workbook, with what each column means."""

import io

import xlsxwriter
from duckdb import DuckDBPyConnection

from fishway.report import tables, wording
from fishway.report.rows import Row, fetch

# Each sheet's rows, and the marts whose comments explain its columns.
SHEETS = {
    "Units": (tables.UNITS, "unit_summary status harvest_advice forecasts units benchmarks"),
    "Counts": (tables.COUNTS, ""),
    "Harvest advice": ("from harvest_advice", "harvest_advice"),
    "Harvest options": ("from harvest_options", "harvest_options"),
    "In-season schedule": ("from harvest_schedule", "harvest_schedule"),
    "Harvest tiers": ("from harvest_tiers", "harvest_tiers"),
    "Groups": ("from group_harvest_options", "group_harvest_options"),
    "Forecasts": ("from forecasts where is_recommended", "forecasts"),
    "Forecast skill": ("from marts.forecast_skill where scored_on = 'common_years'", "forecast_skill"),
    "Benchmarks": (
        "from marts.benchmarks where is_default or scenario = 'recent_productivity'",
        "benchmarks",
    ),
    "Status over time": ("from status", "status"),
    "Regional fits": (tables.QUERIES["regional_fits"], "regional_fits"),
    "Habitat goals": ("from marts.habitat_goals", "habitat_goals"),
    "Steelhead": ("from marts.steelhead_stocks", "steelhead_stocks"),
    "Warnings": (tables.QUERIES["warnings"], "data_warnings"),
    "Notes": (tables.QUERIES["notes"], "data_warnings"),
    "The papers": ("from marts.published_comparison", "published_comparison"),
}
MEANINGS = {
    "kind": "Whether the row counts the units of a species or of a group.",
    "name": "The species or group.",
    "unassessed": "Units with recent data but no status.",
    "stale": "Units whose spawner counts end over a generation before the season.",
    "matter": "What needs attention.",
} | {colour: f"Units whose latest status is {colour}, and not stale." for colour in wording.COLOURS}
WIDEST_COLUMN = 60


def workbook(warehouse: DuckDBPyConnection) -> bytes:
    sheets = {name: fetch(warehouse, sql) for name, (sql, _) in SHEETS.items()}
    attention = wording.needs_attention(sheets["Units"], sheets["Warnings"] + sheets["Notes"])
    sheets = {
        "Units": sheets["Units"],
        "Attention": [
            {"matter": matter, "unit": unit} for matter, units in attention.items() for unit in units
        ],
    } | sheets
    listed = warehouse.sql("select table_name, column_name, comment from duckdb_columns()").fetchall()
    comments = {(mart, column): comment for mart, column, comment in listed if comment}

    def meaning(sheet: str, column: str) -> str:
        marts = SHEETS.get(sheet, ("", "units"))[1].split()
        return next(
            (str(comments[m, column]) for m in marts if (m, column) in comments), MEANINGS.get(column, "")
        )

    meanings = [
        {"sheet": sheet, "column": column, "meaning": meaning(sheet, column)}
        for sheet, rows in sheets.items()
        for column in (rows[0] if rows else ())
    ]
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        for name, rows in (sheets | {"Meanings": meanings}).items():
            if rows:
                _add_sheet(book, name, rows)
    return stream.getvalue()


def _add_sheet(book: xlsxwriter.Workbook, name: str, rows: list[Row]) -> None:
    sheet = book.add_worksheet(name)
    sheet.write_row(0, 0, list(rows[0]), book.add_format({"bold": True}))
    figures = book.add_format({"num_format": "[>=100]#,##0;[<=-100]-#,##0;0.000"})
    for index, column in enumerate(rows[0]):
        longest = len(column)
        for number, row in enumerate(rows, 1):
            if isinstance(value := row[column], str):
                # Not `write`, which would make a formula or a link of what looks like one.
                sheet.write_string(number, index, value)
                longest = max(longest, len(value))
            elif value is not None:
                sheet.write(number, index, value, figures if isinstance(value, float) else None)
        sheet.set_column(index, index, min(max(longest, 9) + 3, WIDEST_COLUMN))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(rows), len(rows[0]) - 1)
