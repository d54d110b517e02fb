from typing import Any

from fishway.building.analysis import Stored, run_analysis
from fishway_plugins.advice.posterior_benchmarks import regional_benchmarks


def model(dbt: Any, session: Any) -> Any:
    posteriors = dbt.ref("regional_posteriors")
    return run_analysis(
        dbt,
        session,
        regional_benchmarks,
        scenarios=dbt.ref("stg_survival_scenarios"),
        regional_draws=Stored.of(posteriors, "regional_draws"),
        stream_draws=Stored.of(posteriors, "stream_draws"),
    )
