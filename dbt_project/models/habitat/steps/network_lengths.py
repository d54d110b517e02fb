from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.habitat.network import accessible_lengths


def model(dbt: Any, session: Any) -> Any:
    tried = dbt.ref("stg_sensitivity_values").filter("parameter = 'gradient_limit_pct'")
    in_force = dbt.source("settings", "habitat").select("gradient_limit_pct")
    barriers = dbt.source("inputs", "barriers")
    segments = dbt.source("inputs", "stream_segments")
    return run_analysis(
        dbt,
        session,
        accessible_lengths,
        each="unit",
        segments=segments.select("unit, segment, downstream_segment, stream, length_m, gradient_pct"),
        barriers=barriers.select("unit, segment, position_m, height_m"),
        gradient_limits=in_force.union(tried.select("value")).distinct(),
        settings=dbt.source("settings", "network").select(
            "barrier_height_m, barrier_gradient_pct, barrier_run_m"
        ),
    )
