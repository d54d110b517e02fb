from typing import Any

from fishway.building.analysis import Stored, run_analysis
from fishway_plugins.advice.projection import project


def model(dbt: Any, session: Any) -> Any:
    seed = dbt.source("settings", "sampler").select("seed")
    return run_analysis(
        dbt,
        session,
        project,
        rules=dbt.ref("harvest_rules"),
        scenarios=dbt.ref("stg_survival_scenarios"),
        draws=Stored.of(dbt.ref("regional_posteriors"), "regional_draws", job="beverton_holt"),
        settings=dbt.source("settings", "simulation").cross(seed),
    )
