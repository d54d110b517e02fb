"""The rows behind the report's tables, in the page and in the workbook."""

from typing import Any

from duckdb import DuckDBPyConnection

from fishway.report.rows import by_subject, fetch

# What a file from an earlier release lacks, as empty columns, so that it still has a report.
LATER = {
    "status": "null::boolean as is_stale, null::double as compared_spawners",
    "forecasts": "null::boolean as is_current",
    "hindcasts": "null::boolean as was_recommended",
    "productivity": "'' as unit, 0 as brood_year, 0.0 as q025, 0.0 as q50, 0.0 as q975",
    "harvest_options": "'' as unit, 0.0 as exploitation_rate, 0.0 as p_below_lower, 0.0 as p_above_upper",
    "harvest_advice": "'' as unit, 0.0 as exploitation_rate, 0.0 as catch, '' as limited_by, "
    "0.0 as p_below_lower, 0.0 as p_above_upper, 0.0 as recent_umsy, '' as note",
    "harvest_tiers": "'' as unit",
    "group_harvest_options": "'' as unit_group, 0.0 as exploitation_rate",
    "input_accounts": "'' as fate, 0 as row_count",
}
DEFAULT_FITS = """
    select unit, any_value(curve) as curve, max(q50) filter (benchmark = 'sgen') as sgen,
        max(q50) filter (benchmark = 'smsy') as smsy, max(q50) filter (benchmark = 'umsy') as umsy
    from marts.benchmarks where is_default and is_converged group by unit
"""
UNITS = """
    with latest as (
        select *, lag(status) over (partition by unit order by return_year) as status_before
        from status where status is not null or is_latest qualify is_latest
    ),
    coming as (from forecasts where variable = 'abundance' and is_recommended)
    select
        unit, species, is_group, latest.return_year as status_year, status, status_before, confidence, reason,
        generation_mean, coalesce(compared_spawners, generation_mean) as compared_spawners,
        benchmark_source, lower_benchmark, upper_benchmark, change_pct, long_trend_pct,
        coming.return_year as forecast_year, coming.forecast, q05, q95, model, is_current,
        coming.note as forecast_note, exploitation_rate as advised_rate, catch, limited_by, p_below_lower,
        p_above_upper, advice.note as advice_note, curve, sgen, smsy, fitted.umsy, recent_umsy,
        coalesce(is_stale, not is_current, false) as is_stale
    from (select unit, species, is_group from marts.units)
    left join latest using (unit) left join default_fits as fitted using (unit)
    left join harvest_advice as advice using (unit) left join coming on unit = series
    where coalesce(latest.return_year, coming.return_year) is not null or curve is not null
    order by list_position(['red', 'amber', 'green'], status) nulls last, advised_rate, unit
"""
COUNTS = f"""
    with assessed as (from ({UNITS}) where not is_group)
    select
        kind, name,
        count(*) filter (status = 'red' and not is_stale) as red,
        count(*) filter (status = 'amber' and not is_stale) as amber,
        count(*) filter (status = 'green' and not is_stale) as green,
        count(*) filter (status is null and not is_stale) as unassessed, count(*) filter (is_stale) as stale
    from (
        select 'species' as kind, species as name, status, is_stale from assessed
        union all
        select 'group', unit_group, status, is_stale from assessed join marts.unit_groups using (unit)
    ) group by all order by kind desc, name
"""
QUERIES = {
    "build": "from marts.build_info",
    "units": UNITS,
    "counts": COUNTS,
    "unused_rows": "select coalesce(sum(row_count), 0) as n from input_accounts where fate = 'unused'",
    "tiers": "from harvest_tiers",
    "groups": "from group_harvest_options where exploitation_rate in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)",
    "tolerance": "select value::double as value from marts.settings where setting = 'risk_tolerance'",
    "records": """
        select series as unit, count(*) as years, avg((observed between q05 and q95)::integer) as inside_90,
            median(abs(forecast / observed - 1)) filter (observed > 0) as usual_miss
        from hindcasts where variable = 'abundance' and was_recommended and is_scored and q05 is not null
        group by series
    """,
    "sources": """
        select unit, quantity, regexp_replace(source, ', row \\d+$| \\[.*', '') as place,
            min(year) as first, max(year) as last
        from (
            select unit, 'Spawners' as quantity, source, return_year as year
            from marts.escapement where spawners is not null
            union all select unit, 'Returns', source, return_year from marts.abundance
            union all select unit, 'Broods', source, brood_year from marts.brood_table
            where recruits is not null
        ) group by all order by unit, quantity desc, first
    """,
    "forecasts": """
        from forecasts where variable != 'abundance'
        qualify row_number() over (partition by series, variable order by is_recommended desc, model) = 1
        order by is_current desc, variable, series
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
    "regional_fits": "from marts.regional_fits where draws is not null",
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


def add_views(warehouse: DuckDBPyConnection) -> None:
    """`default_fits`, and a view for each mart in `LATER` under its bare name."""
    warehouse.execute(f"create temp view default_fits as {DEFAULT_FITS}")
    published = {name for (name,) in warehouse.sql("select table_name from duckdb_tables()").fetchall()}
    for mart, columns in LATER.items():
        rows = f"from marts.{mart} union all by name " if mart in published else ""
        warehouse.execute(f"create temp view {mart} as {rows}(select {columns} where false)")


def timeline(warehouse: DuckDBPyConnection) -> dict[str, Any]:
    """Each unit's years as runs of one status."""
    runs = fetch(
        warehouse,
        """
        select unit, status, min(return_year) as first, max(return_year) as last from (
            select *, return_year - row_number() over (partition by unit, status order by return_year) as run
            from marts.status
        ) group by unit, status, run order by unit, first
        """,
    )
    first, last = (
        min((run["first"] for run in runs), default=0),
        max((run["last"] for run in runs), default=0),
    )
    return {"units": by_subject(runs, "unit"), "first": first, "last": last}
