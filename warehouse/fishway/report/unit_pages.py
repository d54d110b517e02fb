"""A page for each unit. Its charts are drawn in the browser, when it is opened."""

from typing import Any

from duckdb import DuckDBPyConnection

from fishway.report.charts import (
    BLUE,
    CONFIG,
    GREY,
    INK,
    ORANGE,
    Figure,
    Spec,
    axis,
    band,
    layer,
    level,
    of,
    upright,
    year_axis,
)
from fishway.report.forecast_figures import forecast_layers
from fishway.report.rows import by_subject, fetch, shortened

RED, GREEN, PALE = "#b3261e", "#2e7d45", "#c4c4c4"
SIZE = (270, 140)

_year, _fish = year_axis(), axis("spawners", "Spawners")
_recruits = axis("q50", "Adult recruits")
_brood = year_axis() | {"field": "brood_year", "title": "Brood year"}
_alpha = axis("q50", "Recruits per spawner", "~r", type="log")
_rate = axis("exploitation_rate", "Exploitation rate", "~%", domain=[0, 0.9], nice=False)
_chance = axis("p_below_lower", "Chance", "~%", domain=[0, 1])
_past_rate = axis("exploitation_rate", "Exploitation rate", "~%", domain=[0, 1])
_unbroken = {"detail": {"field": "run"}}
_run = axis("run_size", "Size of the run", type="log")

FIGURES = {
    "spawners": Figure(
        "Spawners against benchmarks",
        "",
        """
        select unit, return_year, generation_mean,
            countif(generation_mean is null and status.spawners is null)
                over (partition by unit order by return_year) as run,
            if(counts.is_infilled, null, status.spawners) as spawners,
            if(counts.is_infilled, status.spawners, null) as filled,
            if(hatchery_share > 0, counts.natural_spawners, null) as natural_origin,
            if(hatchery_share > 0, counts.spawners, null) as both_origins,
            if(is_latest, lower_benchmark, null) as lower, if(is_latest, upper_benchmark, null) as upper
        from status left join escapement as counts using (unit, return_year)
        order by unit, return_year
        """,
        [
            layer("circle", _year, _fish, label="Natural-origin", color=INK, size=16, opacity=1),
            layer("point", _year, of(_fish, "filled"), label="Filled in", color=INK, size=16, strokeWidth=1),
            layer(
                "rule",
                _year,
                of(_fish, "natural_origin"),
                {"y2": {"field": "both_origins"}},
                label="Hatchery fish on top",
                color=GREY,
                strokeWidth=4,
                opacity=0.4,
            ),
            layer("line", _year, of(_fish, "generation_mean"), _unbroken, "Generation mean", color=BLUE),
            *level(of(_fish, "lower"), "Lower", RED, baseline="top"),
            *level(of(_fish, "upper"), "Upper", GREEN, baseline="bottom", strokeDash=[5, 3]),
        ],
    ),
    "catch": Figure(
        "Catch and exploitation",
        "",
        """
        with years as (
            select unit, return_year, coalesce(natural_spawners, spawners) as escaped,
                coalesce(catch, if(abundance >= escaped, abundance - escaped, null)) as caught,
                coalesce(exploitation_rate, caught / nullif(abundance, 0)) as rate
            from escapement left join (
                select unit, return_year, abundance from marts.abundance
                where left_out_reason is null and basis != 'hatchery_returns'
            ) using (unit, return_year)
            where left_out_reason is null
        )
        select unit, return_year, caught as catch, rate as exploitation_rate,
            return_year - row_number() over (partition by unit order by return_year) as run
        from years where caught is not null order by unit, return_year
        """,
        [
            layer("bar", _year, axis("catch", "Catch"), label="Catch", color=PALE, size=4),
            layer(
                "line",
                _year,
                _past_rate | {"axis": _past_rate["axis"] | {"grid": False}},
                _unbroken,
                label="Exploitation rate",
                color=BLUE,
                point={"color": BLUE, "size": 10},
            ),
        ],
        has_two_axes=True,
    ),
    "forecast": Figure(
        "The forecast and its record",
        "",
        """
        with observed as (
            from marts.forecast_observations where variable = 'abundance' and left_out_reason is null
        )
        select series as unit, return_year, observed, past.forecast as hindcast,
            return_year - row_number() over (partition by series order by return_year) as run
        from observed left join (
            select series, return_year, forecast from hindcasts
            where variable = 'abundance' and was_recommended
        ) as past using (series, return_year)
        union all by name
        select series as unit, return_year, forecast, q05, q25, q75, q95 from forecasts
        where variable = 'abundance' and is_recommended
        order by unit, return_year
        """,
        forecast_layers("Return", "~s"),
    ),
    "curve": Figure(
        "Spawners and recruits",
        "",
        """
        select unit, spawners, q025, q50, q975 from marts.unit_curves where is_default and is_converged
        union all by name
        select unit, spawners, recruits as observed from marts.brood_table
        where left_out_reason is null and recruits is not null
        union all by name
        select unit, sgen, smsy from unit_summary where curve is not null
        order by unit, spawners
        """,
        [
            layer("circle", _fish, of(_recruits, "observed"), label="Broods", color=INK, size=16),
            layer("line", _fish, _recruits, label="Fit", color=BLUE),
            band(_fish, _recruits, label="95%"),
            layer("line", _fish, of(_recruits, "spawners"), label="Replacement", color=GREY, strokeWidth=1),
            *upright(of(_fish, "sgen"), "Sgen", ORANGE, align="right", strokeDash=[1, 2]),
            *upright(of(_fish, "smsy"), "Smsy", ORANGE, align="left", strokeDash=[5, 3]),
        ],
    ),
    "productivity": Figure(
        "Productivity over time",
        "",
        "select unit, brood_year, q025, q50, q975, 1 as replacement from productivity order by all",
        [
            layer("line", _brood, _alpha, label="At low density", color=BLUE),
            band(_brood, _alpha, label="95%"),
            layer("line", _brood, of(_alpha, "replacement"), label="Replacement", color=GREY, strokeWidth=1),
        ],
    ),
    "risk": Figure(
        "Risk against harvest rate",
        "",
        """
        select unit, exploitation_rate, p_below_lower, p_above_upper from harvest_options
        where round(100 * exploitation_rate) % 3 = 0
        union all by name
        select unit, exploitation_rate as advised,
            (select value::double from marts.settings where setting = 'risk_tolerance') as tolerance
        from harvest_advice
        order by unit, exploitation_rate
        """,
        [
            layer("line", _rate, _chance, label="Ends below the lower benchmark", color=RED),
            layer(
                "line",
                _rate,
                of(_chance, "p_above_upper"),
                label="Above the upper",
                color=GREEN,
                strokeDash=[5, 3],
            ),
            *level(of(_chance, "tolerance"), "Tolerance", GREY, baseline="middle"),
            *upright(of(_rate, "advised"), "Advised", INK, align="center"),
        ],
    ),
    "schedule": Figure(
        "In season: the rate for each size of run",
        "",
        """
        select unit, run_size, exploitation_rate from harvest_schedule
        union all by name
        select unit, forecast from unit_summary semi join harvest_schedule using (unit) where forecast > 0
        order by unit, run_size
        """,
        [
            layer("line", _run, _rate, label="Rate, once the run is known", color=BLUE),
            *upright(of(_run, "forecast"), "Forecast", ORANGE, align="center", strokeDash=[5, 3]),
        ],
    ),
}


def chart_data(warehouse: DuckDBPyConnection) -> dict[str, dict[str, Any]]:
    """For each chart, its specification, its columns, and each unit's rows."""
    charts = {}
    for name, figure in FIGURES.items():
        found = fetch(warehouse, figure.sql)
        columns = [column for column in (found[0] if found else ()) if column != "unit"]
        rows = {
            unit: [[shortened(row[column]) for column in columns] for row in own]
            for unit, own in by_subject(found, "unit").items()
        }
        spec: Spec = {"config": CONFIG, "width": SIZE[0], "height": SIZE[1], "layer": figure.layers}
        if figure.has_two_axes:
            spec["resolve"] = {"scale": {"y": "independent"}}
        charts[name] = {"spec": spec, "columns": columns, "rows": rows}
    return charts


def layers_drawn(name: str, chart: dict[str, Any], unit: str) -> list[Spec]:
    """Those for which the unit has any value, so that its key names nothing that is not there."""
    given = {
        column
        for row in chart["rows"][unit]
        for column, value in zip(chart["columns"], row, strict=True)
        if value is not None
    }
    return [
        own for own in FIGURES[name].layers if "description" in own and own["encoding"]["y"]["field"] in given
    ]
