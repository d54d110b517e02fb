from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.escapement.rivers import infill


def model(dbt: Any, session: Any) -> Any:
    counts = dbt.ref("int_counted_streams").filter("spawners is not null")
    # A pink unit's odd and even years are two stocks, in which one stream has two sizes.
    lines = counts.join(dbt.ref("int_count_rules"), "unit").select(
        "unit, if(has_two_lines, return_year % 2, 0) as line, pop_id, return_year, spawners, share_surveyed"
    )
    streams = counts.select("unit, pop_id, stream").distinct()
    shares = streams.join(dbt.ref("int_own_shares"), "unit, stream").select(
        "unit, pop_id, return_year, share"
    )
    return run_analysis(
        dbt,
        session,
        infill,
        counts=lines,
        shares=shares,
        populations=dbt.ref("int_nuseds_streams").select(
            "unit, pop_id, whole_kind, watershed_code, season, run"
        ),
        settings=dbt.source("settings", "agencies").select("min_overlap_years"),
    )
