"""Coho goals from habitat, and steelhead stocks."""

from fishway.report.charts import BLUE, INK, Figure, axis, intervals, label_axis, layer, of

_length = axis("km", "Accessible length (km)", ",~r", type="log")
_smolts = axis("mean_smolts", "Mean smolts a year", type="log")

HABITAT_FIGURES = [
    Figure(
        "Smolt yield against stream length",
        "For each calibration, on log scales.",
        """
        select
            calibration as panel, accessible_km as km, mean_smolts,
            exp(intercept + slope * ln(accessible_km)) as fitted
        from marts.smolt_yields join marts.habitat_regressions using (calibration)
        where left_out_reason is null order by panel, km
        """,
        [
            layer("line", _length, of(_smolts, "fitted"), label="Median yield", color=BLUE),
            layer("circle", _length, _smolts, label="Monitored streams", color=INK, size=22),
        ],
        columns=3,
        size=(350, 200),
        shared=("x", "y"),
    ),
    Figure(
        "Escapement goals from habitat",
        "Spawners needed to seed each unit, on a log scale.",
        """
        select
            unit as label, if(method = 'regression', 'By regression', 'By indicator stream') as panel,
            spawners, spawners_q025 as q025, spawners_q975 as q975
        from marts.habitat_goals where spawners > 0 order by unit, method desc
        """,
        intervals(axis("spawners", "Spawners (fish)", type="log")),
        size=(430, {"step": 18}),
        shared=("x", "y"),
    ),
    Figure(
        "How the goals depend on their inputs",
        "The goal by regression with one input changed, as a multiple of the goal in force.",
        """
        select
            replace(replace(parameter, '_pct', ' (%)'), '_', ' ') as panel, value,
            1 + median(change) as multiple, 1 + min(change) as low, 1 + max(change) as high
        from marts.habitat_sensitivity
        where method = 'regression' and second_value is null and change is not null
        group by panel, value qualify count(*) over (partition by panel) > 1 order by panel, value
        """,
        [
            layer(
                "line",
                axis("value", "Value tried", "~r", zero=False, padding=8),
                axis("multiple", "Goal (multiple)", "~r"),
                label="Median over units",
                color=BLUE,
                point=True,
            ),
            layer(
                "rule",
                axis("value", "Value tried", "~r"),
                axis("low", "Goal (multiple)", "~r"),
                {"y2": {"field": "high"}},
                label="Their range",
                color=INK,
            ),
        ],
    ),
]

STEELHEAD_FIGURES = [
    Figure(
        "Steelhead stocks",
        "By the process model, from the least productive stock to the most.",
        """
        select stock as label, panel, value from (
            unpivot (
                select
                    stock, umsy, 100 * umsy as "Harvest rate at MSY (%)", smsy as "Spawners at MSY (fish)",
                    adults as "Adults at capacity (fish)"
                from marts.steelhead_stocks
            ) on columns(* exclude (stock, umsy)) into name panel value value
        ) order by umsy nulls first, stock, panel
        """,
        [layer("bar", axis("value", None), label_axis(), color=BLUE)],
        size=(250, {"step": 16}),
        shared=("y",),
    ),
]
