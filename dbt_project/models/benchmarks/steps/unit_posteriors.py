from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.stock_recruit.units import fit_unit


def model(dbt: Any, session: Any) -> Any:
    sampler = dbt.source("settings", "sampler").select("seed, unit_draws")
    return run_analysis(
        dbt,
        session,
        fit_unit,
        each="unit",
        priors=dbt.ref("int_unit_priors").filter("is_long_enough"),
        broods=dbt.ref("int_unit_broods"),
        scenarios=dbt.ref("stg_survival_scenarios"),
        settings=dbt.source("settings", "unit_fit").select("default_curve, min_drift_broods").cross(sampler),
    )
