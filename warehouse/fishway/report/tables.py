"""The report's tables, with their numbers rounded for reading."""

import itertools
from typing import Any

from duckdb import DuckDBPyConnection

from fishway.display.rounding import rounded
from fishway.workspaces import bundled

QUERIES = {
    "build": "from marts.build_info",
    "forecasts": """
        with last_observed as (
            select series, variable, max(return_year) as data_year
            from marts.forecast_observations where left_out_reason is null group by all
        )
        from marts.forecasts left join last_observed using (series, variable)
        qualify row_number() over (partition by series, variable order by is_recommended desc, model) = 1
        order by variable, series
    """,
    "statuses": """
        from marts.status where is_latest
        order by list_position(['red', 'amber', 'green'], status) nulls last, unit
    """,
    "ranking": """
        select
            series, variable, max(n) as years,
            list({'model': model, 'ratio': ratio} order by ratio, model) as models
        from (
            select *, rmse / nullif(min(rmse) over (partition by series, variable), 0) as ratio
            from marts.forecast_skill where scored_on = 'common_years'
        ) group by all order by variable, series
    """,
    "ensemble": (bundled.QUERIES / "ensemble_gain.sql").read_text(encoding="utf-8"),
    "regional_fits": "from marts.regional_fits",
    "unit_fits": "select outcome, count(*) as fits from marts.unit_fits group by all order by all",
    "warnings": "from marts.data_warnings",
    "comparison": """
        select
            source, count(*) filter (verdict = 'agrees') as agrees,
            count(*) filter (verdict = 'differs') as differs,
            count(*) filter (verdict = 'inputs_not_published') as not_published,
            count(*) filter (verdict = 'inputs_changed') as changed
        from marts.published_comparison group by all order by all
    """,
    "differences": """
        select
            source, string_agg(distinct location, ', ' order by location) as places,
            count(*) as figures, note
        from marts.published_comparison where verdict = 'differs' group by source, note order by all
    """,
}


def read_tables(warehouse: DuckDBPyConnection) -> dict[str, Any]:
    tables: dict[str, Any] = {}
    for name, sql in QUERIES.items():
        result = warehouse.execute(sql)
        columns = [column[0] for column in result.description]
        tables[name] = [dict(zip(columns, row, strict=True)) for row in result.fetchall()]
    return tables | {"timeline": _timeline(warehouse)}


def _timeline(warehouse: DuckDBPyConnection) -> dict[str, Any]:
    """Each unit's years as runs of one status."""
    rows = warehouse.sql(
        "select unit, status, return_year from marts.status order by unit, return_year"
    ).fetchall()
    units: dict[str, list[dict[str, Any]]] = {}
    for (unit, status), run in itertools.groupby(rows, key=lambda row: row[:2]):
        years = [row[2] for row in run]
        units.setdefault(unit, []).append({"status": status, "first": years[0], "last": years[-1]})
    years = [row[2] for row in rows]
    return {"units": units, "first": min(years, default=0), "last": max(years, default=0)}


def fish(value: float | None) -> str:
    """To three figures: no estimate here is good to more."""
    return "" if value is None else rounded(float(f"{value:.3g}"))


def percent(value: float | None) -> str:
    if value is None:
        return ""
    return (
        f"{value:.0%}"
        if abs(value) >= 0.0995 or value == 0
        else f"{value:.1%}"
        if abs(value) >= 0.0005
        else "<0.1%"
    )
