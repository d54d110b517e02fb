from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.habitat.atlas import trace_atlas


def model(dbt: Any, session: Any) -> Any:
    tried = dbt.ref("stg_sensitivity_values").filter("parameter = 'gradient_limit_pct'")
    in_force = dbt.source("settings", "habitat").select("gradient_limit_pct")
    segments = dbt.ref("stg_atlas_streams").filter("reason is null")
    return run_analysis(
        dbt,
        session,
        trace_atlas,
        segments=segments.select('* exclude (file, sheet, "row", reason)'),
        falls=dbt.source("inputs", "atlas_falls"),
        gradient_limits=in_force.union(tried.select("value")).distinct(),
        settings=dbt.source("settings", "network").select("* exclude (min_stream_order)"),
    )
