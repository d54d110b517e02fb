from typing import Any

from fishway.building.analysis import Stored, run_analysis
from fishway_plugins.advice.reconstruction import reconstruct


def model(dbt: Any, session: Any) -> Any:
    seed = dbt.source("settings", "sampler").select("seed")
    return run_analysis(
        dbt,
        session,
        reconstruct,
        extents=dbt.ref("regional_capacities").select("unit, extent, accessible_km").distinct(),
        history=dbt.ref("int_unit_history"),
        draws=Stored.of(dbt.ref("regional_posteriors"), "regional_draws", job="beverton_holt"),
        settings=dbt.source("settings", "simulation").cross(seed),
    )
