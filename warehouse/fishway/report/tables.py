"""The rows behind the report's tables, in the page and in the workbook."""

from typing import Any

from duckdb import DuckDBPyConnection

from fishway.report.rows import by_subject, fetch

UNITS = "from unit_summary"
# With the limits for a whole conservation unit, which the words for its status quote.
UNITS_AND_LIMITS = """
    select *,
        (select value::double from marts.settings where setting = 'absolute_lower_spawners') as tiny,
        (select value::double from marts.settings where setting = 'absolute_upper_spawners') as small
    from {units}
"""
COUNTS = """
    with assessed as (from unit_summary where not is_group)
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
    "units": UNITS_AND_LIMITS.format(units="unit_summary"),
    "counts": COUNTS,
    "tiers": "from harvest_tiers",
    "schedules": "select distinct unit, spawner_target, note from harvest_schedule",
    "intervals": """
        select unit, benchmark, q025_any_curve as low, q975_any_curve as high from benchmarks
        where is_default and q025_any_curve is not null
    """,
    "groups": "from group_harvest_options where exploitation_rate in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)",
    "tolerance": "select value::double as value from marts.settings where setting = 'risk_tolerance'",
    "records": """
        select series as unit, count(*) as years, avg((observed between q05 and q95)::integer) as inside_90,
            median(abs(forecast / observed - 1)) filter (observed > 0) as usual_miss
        from hindcasts where variable = 'abundance' and was_recommended and is_scored and q05 is not null
        group by series
    """,
    "sources": """
        select unit, quantity, coalesce(files.file, source) as place, min(year) as first, max(year) as last
        from (
            select unit, 'Spawners' as quantity, source, return_year as year
            from marts.escapement where spawners is not null
            union all select unit, 'Returns', source, return_year from marts.abundance
            union all select unit, 'Broods', source, brood_year from marts.brood_table
            where recruits is not null
        )
        left join (select distinct file from marts.input_files) as files
            on starts_with(source, files.file || ',') or starts_with(source, files.file || ' [')
        group by all order by unit, quantity desc, first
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
    "warnings": """
        from data_warnings where severity is distinct from 'note' order by severity desc, topic, subject
    """,
    "notes": "from data_warnings where severity = 'note'",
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
