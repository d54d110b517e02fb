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
    of,
    rule,
    year_axis,
)
from fishway.report.forecast_figures import FORECAST_CAPTION, forecast_layers
from fishway.report.rows import shortened

RED, GREEN, PALE = "#b3261e", "#2e7d45", "#c4c4c4"
SIZE = (290, 140)

_year, _fish = year_axis(), axis("spawners", "Spawners")
_recruits = axis("q50", "Adult recruits")
_brood = year_axis() | {"field": "brood_year", "title": "Brood year"}
_alpha = axis("q50", "Recruits per spawner", "~r", type="log")
_rate, _chance = (
    axis("exploitation_rate", "Exploitation rate", "~%", domain=[0, 0.9], nice=False),
    axis("p_below_lower", "Chance", "~%", domain=[0, 1]),
)

FIGURES = {
    "spawners": Figure(
        "Spawners against benchmarks",
        "Dots are natural-origin spawners, hollow if filled in, and the line is their generation mean. "
        "Grey bars add the hatchery fish. "
        "The solid red line is the lower benchmark, and the dashed green one the upper.",
        """
        select unit, return_year, generation_mean,
            if(counts.is_infilled, null, status.spawners) as spawners,
            if(counts.is_infilled, status.spawners, null) as filled,
            if(hatchery_share > 0, counts.natural_spawners, null) as natural,
            if(hatchery_share > 0, counts.spawners, null) as with_hatchery,
            if(is_latest, lower_benchmark, null) as lower, if(is_latest, upper_benchmark, null) as upper
        from status left join escapement as counts using (unit, return_year)
        order by unit, return_year
        """,
        [
            layer(
                "rule",
                _year,
                of(_fish, "natural"),
                {"y2": {"field": "with_hatchery"}},
                color=PALE,
                strokeWidth=4,
            ),
            rule(y=of(_fish, "lower"), color=RED),
            rule(y=of(_fish, "upper"), color=GREEN, strokeDash=[5, 3]),
            {
                "mark": {"type": "line", "color": BLUE},
                "encoding": {"x": _year, "y": of(_fish, "generation_mean")},
            },
            layer("circle", _year, _fish, color=INK, size=16, opacity=1),
            layer("point", _year, of(_fish, "filled"), color=INK, size=16, strokeWidth=1),
        ],
    ),
    "forecast": Figure(
        "The forecast and its record",
        FORECAST_CAPTION,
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
        "Dots are broods. The line and 95% band are the default fit, and the grey line is replacement. "
        "The dotted upright is Sgen, and the dashed one Smsy.",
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
            layer("line", _fish, of(_recruits, "spawners"), color=GREY, strokeWidth=1),
            band(_fish, _recruits),
            layer("line", _fish, _recruits, color=BLUE),
            layer("circle", _fish, of(_recruits, "observed"), color=INK, size=16),
            rule(x=of(_fish, "sgen"), color=ORANGE, strokeDash=[1, 2]),
            rule(x=of(_fish, "smsy"), color=ORANGE, strokeDash=[5, 3]),
        ],
    ),
    "productivity": Figure(
        "Productivity over time",
        "Recruits for each spawner at low density, with a 95% band, on a log scale. Below the grey line a "
        "unit cannot replace itself.",
        "select unit, brood_year, q025, q50, q975, 1 as replacement from productivity order by all",
        [
            layer("line", _brood, of(_alpha, "replacement"), color=GREY, strokeWidth=1),
            band(_brood, _alpha),
            layer("line", _brood, _alpha, color=BLUE),
        ],
    ),
    "risk": Figure(
        "Risk against harvest rate",
        "The chances of ending below the lower benchmark (solid red) and above the upper (dashed green). "
        "The upright is the advised rate, and the grey line the tolerance.",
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
            rule(y=of(_chance, "tolerance"), color=GREY),
            layer("line", _rate, _chance, color=RED),
            layer("line", _rate, of(_chance, "p_above_upper"), color=GREEN, strokeDash=[5, 3]),
            rule(x=of(_rate, "advised"), color=INK),
        ],
    ),
}


def chart_data(warehouse: DuckDBPyConnection) -> dict[str, dict[str, Any]]:
    """For each chart, its specification, its columns, and each unit's rows."""
    charts = {}
    for name, figure in FIGURES.items():
        result = warehouse.execute(figure.sql)
        columns, rows = [column[0] for column in result.description[1:]], dict[str, list[list[Any]]]()
        for unit, *values in result.fetchall():
            rows.setdefault(unit, []).append(list(map(shortened, values)))
        spec: Spec = {"config": CONFIG, "width": SIZE[0], "height": SIZE[1], "layer": figure.layers}
        charts[name] = {"spec": spec, "columns": columns, "rows": rows}
    return charts
