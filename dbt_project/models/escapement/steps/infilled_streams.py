from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.escapement.rivers import infill


def model(dbt: Any, session: Any) -> Any:
    counts = dbt.ref("int_counted_streams").filter("spawners is not null")
    return run_analysis(
        dbt,
        session,
        infill,
        counts=counts.select("unit, pop_id, return_year, spawners, share_surveyed"),
        populations=dbt.ref("int_nuseds_streams").select(
            "unit, pop_id, whole_kind, watershed_code, season, run"
        ),
        settings=dbt.source("settings", "agencies").select("min_overlap_years"),
    )
