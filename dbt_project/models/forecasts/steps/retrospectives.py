from typing import Any

from fishway.building.analysis import run_analysis
from fishway_plugins.forecasting.retrospective import forecast_series


def model(dbt: Any, session: Any) -> Any:
    observations = dbt.ref("forecast_observations").filter("left_out_reason is null")
    ages = dbt.ref("int_ages_for_forecasts")
    spawners = dbt.ref("escapement").filter("left_out_reason is null").join(ages, "unit", how="semi")
    return run_analysis(
        dbt,
        session,
        forecast_series,
        each="series",
        targets=dbt.ref("int_forecast_targets").select(
            "series, variable, return_year, generation_years, has_two_lines"
        ),
        observations=observations.select(
            "series, variable, return_year, observed, not is_infilled as is_scored"
        ),
        predictors=dbt.ref("predictor_values").select("* exclude (source)"),
        ages=ages.select("unit as series, return_year, age, returns"),
        spawners=spawners.select("unit as series, return_year, spawners"),
        published_lines=dbt.ref("stg_salinity_coefficients").select("* exclude (source, is_users)"),
        settings=dbt.source("settings", "forecast"),
    )
