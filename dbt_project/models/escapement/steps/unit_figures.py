from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.escapement.settling import settle_units


def model(dbt: Any, session: Any) -> Any:
    mixed = dbt.ref("units").filter("is_mixed_species").select("unit")
    returns = dbt.source("inputs", "hatchery_returns").filter("total_return is not null")
    return run_analysis(
        dbt,
        session,
        settle_units,
        offers=dbt.ref("int_unit_offers"),
        precedence=dbt.source("defaults", "precedence"),
        members=dbt.ref("stg_unit_groups").select("unit_group, unit"),
        never_filled_in=dbt.ref("stg_units").filter("not infill").select("unit").union(mixed),
        two_lined=dbt.ref("int_count_rules").filter("has_two_lines").select("unit"),
        hatchery_returns=returns.select("unit as subject, hatchery, return_year, total_return"),
        settings=dbt.source("settings", "agencies").select("min_survey_coverage, min_overlap_years"),
    )
