from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.stock_recruit.units import fit_unit


def model(dbt: Any, session: Any) -> Any:
    return run_analysis(
        dbt,
        session,
        fit_unit,
        each="unit",
        priors=dbt.ref("int_unit_priors").filter("is_long_enough").select("* exclude (is_default_prior)"),
        broods=dbt.ref("int_unit_broods"),
        settings=dbt.source("settings", "sampler").select("seed, unit_draws"),
    )
