from typing import Any

from fishway.building.analysis import Stored, run_analysis
from fishway_plugins.advice.posterior_benchmarks import unit_benchmarks


def model(dbt: Any, session: Any) -> Any:
    priors = dbt.ref("int_unit_priors").filter("is_long_enough").cross(dbt.source("settings", "unit_fit"))
    return run_analysis(
        dbt,
        session,
        unit_benchmarks,
        each="unit",
        fits=priors.select(
            "unit, default_curve as curve, recruit_stage, capacity_cv, "
            "is_default_prior and recruit_stage = 'adult' as is_default"
        ),
        draws=Stored.of(dbt.ref("unit_posteriors"), "draws"),
        scenarios=dbt.ref("stg_survival_scenarios"),
    )
