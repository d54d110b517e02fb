from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.escapement.infilling import infill


def model(dbt: Any, session: Any) -> Any:
    counts = dbt.ref("int_nuseds_populations").filter("unit is not null and spawners is not null")
    counts = counts.select("unit, pop_id, return_year, spawners, share_surveyed")
    return run_analysis(dbt, session, infill, counts=counts)
