from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.habitat.covariance import compare_regions


def model(dbt: Any, session: Any) -> Any:
    yields = dbt.ref("int_yield_streams").filter("reason is null and region_group is not null")
    return run_analysis(
        dbt,
        session,
        compare_regions,
        yields=yields.select("region_group, group_rank, accessible_km, mean_smolts"),
    )
