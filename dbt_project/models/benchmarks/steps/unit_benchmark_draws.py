from typing import Any

from fishway.building.analysis import Stored, run_analysis
from fishway_plugins.advice.posterior_benchmarks import unit_benchmarks


def model(dbt: Any, session: Any) -> Any:
    fits = dbt.ref("unit_fits").filter("draws is not null")
    return run_analysis(
        dbt,
        session,
        unit_benchmarks,
        each="unit",
        fits=fits.select("unit, curve, recruit_stage, capacity_cv, is_default"),
        draws=Stored.of(dbt.ref("unit_posteriors"), "draws"),
        scenarios=dbt.ref("stg_survival_scenarios"),
    )
