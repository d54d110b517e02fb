from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.stock_recruit.least_squares import fit_streams


def model(dbt: Any, session: Any) -> Any:
    counts = dbt.ref("spawner_smolt").filter("is_usable").select("stream, spawners, smolts")
    return run_analysis(dbt, session, fit_streams, observations=counts)
