"""Lets a file from an earlier release have a report, without being built again."""

import jinja2
from duckdb import DuckDBPyConnection

from fishway.workspaces import bundled

# What such a file may lack, as empty columns.
LATER = {
    "status": "null::boolean as is_stale, null::double as compared_spawners, "
    "null::varchar as decided_by, null::boolean as is_red_by_assumption",
    "escapement": "null::double as hatchery_share, null::double as natural_spawners",
    "benchmarks": "null::double as q025_any_curve, null::double as q975_any_curve",
    "forecasts": "null::boolean as is_current",
    "hindcasts": "null::boolean as was_recommended",
    "productivity": "'' as unit, 0 as brood_year, 0.0 as q025, 0.0 as q50, 0.0 as q975",
    "harvest_options": "'' as unit, 0.0 as exploitation_rate, 0.0 as p_below_lower, 0.0 as p_above_upper",
    "harvest_advice": "'' as unit, 0.0 as exploitation_rate, 0.0 as catch, '' as limited_by, "
    "0.0 as p_below_lower, 0.0 as p_above_upper, 0.0 as recent_umsy, '' as note",
    "harvest_schedule": "'' as unit, 0.0 as run_size, 0.0 as exploitation_rate, 0.0 as spawner_target, "
    "'' as note",
    "harvest_tiers": "'' as unit",
    "group_harvest_options": "'' as unit_group, 0.0 as exploitation_rate",
    "data_warnings": "'' as code, '' as severity",
}
UNIT_SUMMARY = bundled.DBT_PROJECT / "models" / "advice" / "unit_summary.sql"


def add_views(warehouse: DuckDBPyConnection) -> None:
    """A view under its bare name for `unit_summary`, and for each mart in `LATER`."""
    published = {name for (name,) in warehouse.sql("select table_name from duckdb_tables()").fetchall()}
    for mart, columns in LATER.items():
        rows = f"from marts.{mart} union all by name " if mart in published else ""
        warehouse.execute(f"create temp view {mart} as {rows}(select {columns} where false)")

    if "unit_summary" in published:
        summary = "from marts.unit_summary"
    else:
        model = jinja2.Template(UNIT_SUMMARY.read_text(encoding="utf-8"))
        summary = model.render(ref=lambda mart: mart if mart in LATER else f"marts.{mart}")
    warehouse.execute(f"create temp view unit_summary as {summary}")
