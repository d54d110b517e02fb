"""Series with their hindcasts and forecasts."""

from fishway.report.charts import BLUE, INK, ORANGE, Figure, Spec, axis, layer, of, year_axis


def forecast_layers(units: str, number_format: str) -> list[Spec]:
    x, y = year_axis(), axis("observed", units, number_format)
    unbroken = {"detail": {"field": "run"}}
    return [
        layer(
            "line",
            x,
            of(y, "hindcast"),
            unbroken,
            "Past forecasts",
            color=BLUE,
            strokeDash=[3, 2],
            strokeWidth=1.2,
        ),
        layer("line", x, y, unbroken, color=INK, strokeWidth=1),
        layer("circle", x, of(y, "hindcast"), color=BLUE, size=6, opacity=1),
        layer("circle", x, y, label="Observed", color=INK, size=12, opacity=1),
        layer("rule", x, of(y, "q05"), {"y2": {"field": "q95"}}, "90%", color=ORANGE, strokeWidth=1.5),
        layer("rule", x, of(y, "q25"), {"y2": {"field": "q75"}}, "50%", color=ORANGE, strokeWidth=6),
        layer(
            "point",
            x,
            of(y, "forecast"),
            label="Forecast",
            shape="diamond",
            fill="white",
            stroke=INK,
            size=45,
            opacity=1,
        ),
    ]


def _series(variable: str, title: str, units: str) -> Figure:
    return Figure(
        title,
        "Each past forecast was made from earlier years alone.",
        f"""
        with chosen as (from marts.forecasts where is_recommended and variable = '{variable}')
        select series as panel, return_year, observed, return_year - row_number() over by_year as run
        from marts.forecast_observations
        where variable = '{variable}' and left_out_reason is null
        window by_year as (partition by series order by return_year)
        union all by name
        select
            series as panel, return_year, forecast as hindcast,
            return_year - row_number() over by_year as run
        from marts.hindcasts semi join chosen using (series, variable, model)
        window by_year as (partition by series order by return_year)
        union all by name
        select series as panel, return_year, forecast, q05, q25, q75, q95 from chosen
        where series in (select series from marts.forecast_observations where variable = '{variable}')
        order by panel, return_year
        """,
        forecast_layers(units, "~%"),
    )


FORECAST_FIGURES = [
    _series("marine_survival", "Marine survival", "Survival (%)"),
    _series("p_inside", "Share of the catch taken inside", "Inside (%)"),
]
