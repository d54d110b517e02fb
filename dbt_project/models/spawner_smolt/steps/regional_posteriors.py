from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.stock_recruit.regional import fit_region


def model(dbt: Any, session: Any) -> Any:
    counts = dbt.ref("spawner_smolt").filter("is_in_regional_fit")
    sampler = dbt.source("settings", "sampler").select("seed, regional_draws")
    return run_analysis(
        dbt,
        session,
        fit_region,
        each="curve",
        curves=dbt.ref("int_regional_curves"),
        observations=counts.select("stream, brood_year, spawners_per_km, smolts_per_km"),
        settings=dbt.source("settings", "regional_fit").cross(sampler),
    )
