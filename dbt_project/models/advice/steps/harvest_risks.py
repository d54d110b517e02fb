from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.advice.harvest import harvest_risks


def model(dbt: Any, session: Any) -> Any:
    too_few = dbt.source("settings", "status").select("absolute_lower_spawners")
    return run_analysis(
        dbt,
        session,
        harvest_risks,
        forecasts=dbt.ref("int_harvest_seasons").filter("not is_past"),
        hindcasts=dbt.ref("int_past_harvests"),
        benchmarks=dbt.ref("int_harvest_benchmarks"),
        caps=dbt.ref("int_cap_tiers").select("unit, from_abundance"),
        settings=dbt.source("settings", "harvest").select("implementation_error_sd").cross(too_few),
    )
