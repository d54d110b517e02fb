"""Stock-recruit curves, and what follows from them for harvest."""

from fishway.report.charts import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    Figure,
    Spec,
    axis,
    band,
    intervals,
    layer,
    of,
    year_axis,
)

FLAG = "case when is_converged then '' else ' (in doubt)' end"
SURVIVAL = "format('{:g}% marine survival', 100 * marine_survival)"


def _curve(x: Spec, y: Spec) -> list[Spec]:
    return [
        band(x, y, label="95%"),
        layer("line", x, y, label="Beverton-Holt", color=BLUE),
        layer("circle", x, of(y, "observed"), label="Brood years", color=INK, size=16),
    ]


_per_km = axis("spawners", "Spawners per km"), axis("q50", "Smolts per km")
_cost = axis("share_below_sgen", "Streams below Sgen (%)", "~%", domain=[0, 1])
_yield = axis("yield_per_km", "Yield (adults per km a year)", "~r")
_escapement = year_axis(), axis("q50", "Spawners (fish)")

STREAM_FIGURES = [
    Figure(
        "Spawners and smolts in monitored streams",
        "The curves are fitted to all the streams together.",
        f"""
        with fit as (select {FLAG} as flag from marts.regional_fits where curve = 'beverton_holt')
        select stream || flag as panel, * exclude (stream, flag) from fit, (
            select stream, spawners_per_km as spawners, q025, q50, q975
            from marts.stream_curves where curve = 'beverton_holt'
            union all by name
            select stream, spawners_per_km as spawners, q50 as ricker
            from marts.stream_curves where curve = 'ricker' and is_converged
            union all by name
            select stream, spawners_per_km as spawners, q50 as hockey_stick
            from marts.stream_curves where curve = 'logistic_hockey_stick' and is_converged
            union all by name
            select stream, spawners_per_km as spawners, smolts_per_km as observed
            from marts.stream_residuals where curve = 'beverton_holt'
        ) order by panel, spawners
        """,
        [
            *_curve(*_per_km),
            layer(
                "line",
                _per_km[0],
                of(_per_km[1], "hockey_stick"),
                label="Hockey stick",
                color=ORANGE,
                strokeDash=[5, 3],
                strokeWidth=1.3,
            ),
            layer(
                "line",
                _per_km[0],
                of(_per_km[1], "ricker"),
                label="Ricker",
                color=GREY,
                strokeDash=[1, 2],
                strokeWidth=1.3,
            ),
        ],
    ),
    Figure(
        "Productivity and capacity across the region",
        "From the Beverton-Holt fit, on log scales.",
        f"""
        select
            coalesce(stream, 'An unmonitored stream') as label, q025, q50, q975,
            if(parameter = 'alpha', 'Productivity (smolts per spawner)', 'Capacity (smolts per km)')
                || {FLAG} as panel
        from (from marts.stream_parameters union all by name from marts.predictive_parameters)
        where curve = 'beverton_holt' order by stream nulls first, parameter
        """,
        intervals(axis("q50", None, ",~r", type="log")),
        size=(460, {"step": 15}),
        shared=("y",),
    ),
    Figure(
        "The harvest rate at MSY across the region",
        "Over streams, from the Beverton-Holt fit. A stream that cannot replace itself counts as 0.",
        f"""
        select
            format('{{}} ({{:.0f}}% not viable)', {SURVIVAL}, 100 * p_not_viable) as label,
            'Umsy' || {FLAG} as panel, q025, q50, q975
        from marts.regional_benchmarks
        where curve = 'beverton_holt' and benchmark = 'umsy' order by marine_survival
        """,
        intervals(axis("q50", "Harvest rate (%)", "~%", domain=[0, 1])),
        size=(480, {"step": 22}),
    ),
]

HARVEST_FIGURES = [
    Figure(
        "Yield against the state of the streams",
        "A mixed-stock fishery on streams drawn from the regional fit. Up and to the left is better.",
        f"""
        select
            {SURVIVAL} || {FLAG} as panel, share_below_sgen, rule, mean_harvest_rate,
            format('{{:.0f}}', 100 * mean_harvest_rate) as rate,
            if(is_fixed_rate, yield_per_km, null) as yield_per_km,
            if(is_fixed_rate, null, yield_per_km) as stepped_yield
        from marts.harvest_tradeoffs order by marine_survival, mean_harvest_rate
        """,
        [
            layer("line", _cost, _yield, {"order": {"field": "mean_harvest_rate"}}, color=BLUE),
            layer("circle", _cost, _yield, label="Fixed harvest rates (%)", color=BLUE, opacity=1),
            layer("text", _cost, _yield, {"text": {"field": "rate"}}, dx=8, dy=-7, fontSize=10),
            layer(
                "point",
                _cost,
                of(_yield, "stepped_yield"),
                {"shape": {"field": "rule", "scale": {"range": ["triangle", "square", "diamond", "cross"]}}},
                color=ORANGE,
                size=70,
                opacity=1,
            ),
        ],
        columns=3,
        size=(335, 230),
    ),
    Figure(
        "Past escapement, simulated from the regional fit",
        "For the larger number of populations.",
        f"""
        select format('{{}}, {{}} streams', unit, extent) || {FLAG} as panel, * exclude (unit, extent)
        from marts.reconstructed_escapement
        qualify populations = max(populations) over () order by panel, return_year
        """,
        [
            band(*_escapement, label="95% of trials"),
            band(*_escapement, "q25", "q75", "50%", opacity=0.35),
            layer("line", *_escapement, label="Median", color=BLUE),
            layer(
                "circle",
                _escapement[0],
                of(_escapement[1], "observed_spawners"),
                label="Observed",
                color=INK,
                opacity=1,
            ),
        ],
        columns=3,
        size=(335, 180),
    ),
]
