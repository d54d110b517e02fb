from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.escapement.derived import derive_candidates


def model(dbt: Any, session: Any) -> Any:
    links = dbt.ref("stg_unit_groups").filter("excluded is not true and unit_group != unit")
    hatcheries = dbt.source("inputs", "hatchery_returns").filter(
        "excluded is not true and total_return is not null"
    )
    involved = links.select("unit").union(links.select("unit_group")).union(hatcheries.select("unit"))
    candidates = dbt.ref("int_unit_candidates").filter("left_out_reason is null or is_exclusion")
    candidates = candidates.join(involved, "unit", how="semi")
    mixed = dbt.ref("units").filter("is_mixed_species").select("unit")
    return run_analysis(
        dbt,
        session,
        derive_candidates,
        candidates=candidates.select("* exclude (source, left_out_reason)"),
        precedence=dbt.source("defaults", "precedence"),
        members=links.select("unit_group, unit"),
        not_infilled=dbt.ref("stg_units").filter("not infill").select("unit").union(mixed),
        hatchery_returns=hatcheries.select("unit, hatchery, return_year, total_return"),
        settings=dbt.source("settings", "agencies").select("min_survey_coverage, min_overlap_years"),
    )
