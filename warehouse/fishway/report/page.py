"""Puts the tables and figures into the page."""

from typing import Any

import jinja2
import vl_convert
from duckdb import DuckDBPyConnection

from fishway.display.model_names import model_name
from fishway.display.rounding import rounded
from fishway.report import (
    forecast_figures,
    habitat_figures,
    recruitment_figures,
    tables,
    unit_pages,
    warnings,
    wording,
)
from fishway.report.charts import draw
from fishway.report.key import key
from fishway.report.rows import by_subject, fetch

SECTIONS = {
    "forecasts": forecast_figures.FORECAST_FIGURES,
    "streams": recruitment_figures.STREAM_FIGURES,
    "harvest": recruitment_figures.HARVEST_FIGURES,
    "habitat": habitat_figures.HABITAT_FIGURES,
    "steelhead": habitat_figures.STEELHEAD_FIGURES,
}

FILTERS = (
    key,
    model_name,
    rounded,
    wording.chance,
    wording.change,
    wording.few_digits,
    wording.fish,
    wording.percent,
    wording.summary,
    wording.why,
)


def page(warehouse: DuckDBPyConnection, name: str) -> bytes:
    rows: dict[str, Any] = {table: fetch(warehouse, sql) for table, sql in tables.QUERIES.items()}
    for table in ("tiers", "records", "sources", "schedules"):
        rows[table] = by_subject(rows[table], "unit")
    rows["intervals"] = {
        unit: {row["benchmark"]: row for row in own}
        for unit, own in by_subject(rows["intervals"], "unit").items()
    }
    figures = {
        section: [drawn for figure in listed if (drawn := draw(warehouse, figure))]
        for section, listed in SECTIONS.items()
    }
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("fishway.report", "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {function.__name__: function for function in FILTERS}
    environment.globals |= {
        "fish": wording.fish,
        "percent": wording.percent,
        "layers_drawn": unit_pages.layers_drawn,
    }
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    draws_in_browser = rows["units"] or any(
        drawn.on_request for listed in figures.values() for drawn in listed
    )
    text = environment.get_template("report.html").render(
        **rows,
        workspace=name,
        figures=figures,
        timeline=tables.timeline(warehouse),
        attention=wording.needs_attention(rows["units"], rows["warnings"] + rows["notes"]),
        limits=wording.SHORT_LIMITS,
        cautions=warnings.cautions(rows["units"], rows["warnings"]),
        panel_notes=warnings.by_panel(rows["units"], rows["notes"]),
        unit_figures=unit_pages.FIGURES,
        charts=unit_pages.chart_data(warehouse),
        vega=vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;") if draws_in_browser else "",
    )
    return text.encode()
