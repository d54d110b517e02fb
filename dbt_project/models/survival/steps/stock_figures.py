from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.precedence import settle


def model(dbt: Any, session: Any) -> Any:
    return run_analysis(
        dbt,
        session,
        settle,
        offers=dbt.ref("int_stock_offers"),
        precedence=dbt.source("defaults", "precedence"),
    )
