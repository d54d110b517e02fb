"""A chart's key: a sample of each labelled layer, drawn in that layer's own style, beside its label."""

from markupsafe import Markup

from fishway.report.charts import Spec

SAMPLE = '<svg class="sample" width="20" height="10" viewBox="0 0 20 10">{}</svg>'


def key(layers: list[Spec]) -> Markup:
    entries = [
        Markup("<span>{} {}</span>").format(Markup(SAMPLE.format(_sample(layer))), layer["description"])
        for layer in layers
        if "description" in layer
    ]
    return Markup('<p class="key">{}</p>').format(Markup(" ").join(entries)) if entries else Markup()


def _sample(layer: Spec) -> str:
    mark = layer["mark"]
    colour, width = mark.get("color", mark.get("stroke")), mark.get("strokeWidth", 2)
    opacity = mark.get("opacity", 1)
    match mark["type"]:
        case "circle":
            return f'<circle cx="10" cy="5" r="2.5" fill="{colour}"/>'
        case "point" if mark.get("shape") == "diamond":
            return f'<path d="M10 1l4 4-4 4-4-4z" fill="white" stroke="{colour}" stroke-width="1.5"/>'
        case "point":
            return f'<circle cx="10" cy="5" r="2.5" fill="none" stroke="{colour}"/>'
        case "area" | "bar":
            return f'<rect x="3" width="14" height="10" fill="{colour}" opacity="{opacity}"/>'
        case "rule" if "y2" in layer["encoding"]:
            return f'<path d="M10 0v10" stroke="{colour}" stroke-width="{width}" opacity="{opacity}"/>'
        case _:
            dashes = " ".join(map(str, mark.get("strokeDash", [])))
            return f'<path d="M0 5h20" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}"/>'
