"""Puts the tables and figures into the page."""

from pathlib import Path

import duckdb
import jinja2
import vl_convert

from fishway.errors import FishwayError
from fishway.report import forecast_figures, habitat_figures, recruitment_figures, tables
from fishway.report.charts import draw
from fishway.sql.connection import open_warehouse
from fishway.workspaces.layout import Workspace

SECTIONS = {
    "forecasts": forecast_figures.FORECAST_FIGURES,
    "streams": recruitment_figures.STREAM_FIGURES,
    "units": recruitment_figures.UNIT_FIGURES,
    "harvest": recruitment_figures.HARVEST_FIGURES,
    "habitat": habitat_figures.HABITAT_FIGURES,
    "steelhead": habitat_figures.STEELHEAD_FIGURES,
}


def write_report(workspace: Workspace) -> Path:
    with open_warehouse(workspace) as warehouse:
        try:
            rows = tables.read_tables(warehouse)
            figures = {
                section: [drawn for figure in listed if (drawn := draw(warehouse, figure))]
                for section, listed in SECTIONS.items()
            }
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise FishwayError(
                f"The warehouse lacks something that the report needs. Run `fishway build` first.\n{error}"
            ) from error

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("fishway.report", "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"fish": tables.fish, "percent": tables.percent}
    draws_in_browser = any(drawn.on_request for listed in figures.values() for drawn in listed)
    page = environment.get_template("report.html").render(
        **rows,
        workspace=workspace.root.name,
        figures=figures,
        vega=vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;") if draws_in_browser else "",
    )
    path, draft = workspace.root / "report.html", workspace.root / ".report.html"
    draft.write_text(page, encoding="utf-8")
    return draft.replace(path)
