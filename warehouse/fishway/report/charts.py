"""The few kinds of Vega-Lite layer that the figures are made of."""

import json
from dataclasses import dataclass
from typing import Any

import vl_convert
from duckdb import DuckDBPyConnection

from fishway.report.rows import Row, by_subject, fetch, shortened

Spec = dict[str, Any]

BLUE, ORANGE, INK, GREY = "#1f6f9f", "#c25a12", "#222222", "#777777"
# More than this are slow to draw and to read. The page draws any other on request.
MOST_PANELS = 20
MOST_ROWS = 30
CONFIG = {
    "font": "Helvetica, Arial, sans-serif",
    "view": {"stroke": None},
    "axis": {
        "gridColor": "#eeeeee",
        "domainColor": "#999999",
        "titleFontWeight": "normal",
        "labelLimit": 260,
    },
    "header": {"labelFontWeight": "bold", "labelFontSize": 11, "labelLimit": 290, "labelPadding": 4},
    "legend": {"orient": "top", "title": None, "labelLimit": 300},
}


@dataclass(frozen=True)
class Figure:
    """`sql` gives the rows. They are drawn a panel for each `panel`, or a line for each `label`, in order."""

    title: str
    caption: str
    sql: str
    layers: list[Spec]
    columns: int = 4
    size: tuple[int, Any] = (240, 125)
    shared: tuple[str, ...] = ()  # The axes that panels have in common.
    has_two_axes: bool = False  # Its second layer has an upright axis of its own, on the right.


@dataclass(frozen=True)
class Drawn:
    figure: Figure
    svg: str
    shown: int
    total: int
    spec: Spec
    on_request: dict[str, list[Row]]


def draw(warehouse: DuckDBPyConnection, figure: Figure) -> Drawn | None:
    found = [
        {name: shortened(value) for name, value in row.items() if value is not None}
        for row in fetch(warehouse, figure.sql)
    ]
    if not found:
        return None
    subject, most = ("label", MOST_ROWS) if "label" in found[0] else ("panel", MOST_PANELS)
    groups = by_subject(found, subject)
    shown = list(groups)[:most]
    rows = [row for name in shown for row in groups[name]]
    spec = {
        "config": CONFIG,
        "facet": {"field": "panel", "title": None, "sort": list(dict.fromkeys(row["panel"] for row in rows))},
        "columns": figure.columns,
        "spec": {"width": figure.size[0], "height": figure.size[1], "layer": figure.layers},
        "resolve": {"scale": {axis: "shared" if axis in figure.shared else "independent" for axis in "xy"}},
    }
    svg = vl_convert.vegalite_to_svg(json.dumps(spec | {"data": {"values": rows}}), allowed_base_urls=[])
    return Drawn(figure, svg, len(shown), len(groups), spec, groups if len(groups) > most else {})


def axis(name: str, title: str | None, number_format: str = "~s", **scale: Any) -> Spec:
    # Each tick is formatted alone, or zero would take the others' prefix, as in 0k.
    ticks = {"labelExpr": f"format(datum.value, '{number_format}')", "tickCount": 4}
    if scale.get("type") == "log":
        round_values = [digit * 10.0**power for power in range(-3, 10) for digit in (1, 2, 5)]
        ticks |= {"values": round_values, "tickCount": len(round_values)}
        scale |= {"nice": False, "padding": 12}
    return {"field": name, "type": "quantitative", "title": title, "axis": ticks, "scale": scale}


def year_axis() -> Spec:
    encoding = axis("return_year", "Return year", "d", zero=False, nice=False, padding=8)
    return encoding | {"axis": encoding["axis"] | {"tickMinStep": 1}}


def label_axis() -> Spec:
    return {"field": "label", "type": "nominal", "title": None, "sort": None}


def layer(mark: str, x: Spec, y: Spec, encoding: Spec | None = None, label: str = "", **style: Any) -> Spec:
    """Drawn from the rows that have both an x and a y. `label` names it in the chart's key."""
    has_both = " && ".join(f"isValid(datum.{channel['field']})" for channel in (x, y))
    return {
        "transform": [{"filter": has_both}],
        "mark": {"type": mark, **style},
        "encoding": {"x": x, "y": y, **(encoding or {})},
    } | ({"description": label} if label else {})


def of(encoding: Spec, name: str) -> Spec:
    """The same axis, for another column."""
    return encoding | {"field": name}


def level(y: Spec, label: str, colour: str, baseline: str, **style: Any) -> list[Spec]:
    """A line across the whole chart, labelled at its right end."""
    place = {"x": {"value": "width"}, "y": y}
    return _labelled_rule(
        {"y": y}, place, label, colour, style, {"align": "left", "dx": 3, "baseline": baseline}
    )


def upright(x: Spec, label: str, colour: str, align: str, **style: Any) -> list[Spec]:
    """A line up the whole chart, labelled at its top."""
    place = {"x": x, "y": {"value": 0}}
    return _labelled_rule(
        {"x": x}, place, label, colour, style, {"align": align, "dy": -2, "baseline": "bottom"}
    )


def _labelled_rule(
    at: Spec, place: Spec, label: str, colour: str, style: Spec, text_style: Spec
) -> list[Spec]:
    (channel,) = at.values()
    shown = {"transform": [{"filter": f"isValid(datum.{channel['field']})"}]}
    text = {"type": "text", "text": label, "color": colour, "fontSize": 10, **text_style}
    return [
        shown | {"mark": {"type": "rule", "strokeWidth": 1.5, "color": colour, **style}, "encoding": at},
        shown | {"mark": text, "encoding": place},
    ]


def band(
    x: Spec, y: Spec, low: str = "q025", high: str = "q975", label: str = "", opacity: float = 0.18
) -> Spec:
    return layer("area", x, of(y, low), {"y2": {"field": high}}, label, color=BLUE, opacity=opacity)


def intervals(x: Spec, low: str = "q025", high: str = "q975") -> list[Spec]:
    """A dot and its interval, for each label."""
    return [
        layer(
            "rule",
            of(x, low),
            label_axis(),
            {"x2": {"field": high}},
            "95% interval",
            color=BLUE,
            strokeWidth=2,
        ),
        layer("circle", x, label_axis(), label="Estimate", color=INK, opacity=1, size=36),
    ]
