from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.stock_recruit.units import fit_unit


def model(dbt: Any, session: Any) -> Any:
    sampler = dbt.source("settings", "sampler").select("seed, unit_draws")
    counts = dbt.ref("spawner_smolt").filter("is_usable")
    return run_analysis(
        dbt,
        session,
        fit_unit,
        each="unit",
        priors=dbt.ref("int_lone_stream_priors"),
        broods=counts.select(
            "stream as unit, brood_year, 'smolt' as recruit_stage, spawners, smolts as recruits"
        ),
        scenarios=dbt.ref("stg_survival_scenarios"),
        settings=dbt.source("settings", "unit_fit").select("default_curve, min_drift_broods").cross(sampler),
    )
