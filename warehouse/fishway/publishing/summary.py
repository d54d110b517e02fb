"""What a build ends with: the answer, then the problems, and what to run next."""

from collections import Counter

from duckdb import DuckDBPyConnection
from tabulate import tabulate

from fishway.display.rounding import counted
from fishway.report import wording
from fishway.report.rows import Row, fetch
from fishway.report.tables import UNITS_AND_LIMITS

MOST_UNITS_LISTED = 12
MOST_NAMES, MOST_PROBLEMS = 3, 3
ASSUMPTIONS = ("species_assumed", "whole_units_assumed")


def summary(database: DuckDBPyConnection) -> list[str]:
    units = fetch(database, UNITS_AND_LIMITS.format(units="marts.unit_summary"))
    warnings = fetch(database, "from marts.data_warnings")
    paragraphs = [_answer(units, warnings), _problems(warnings), _next_steps(units, warnings)]
    return [line for lines in paragraphs if lines for line in ("", *lines)]


def _answer(units: list[Row], warnings: list[Row]) -> list[str]:
    if not units:
        return ["No unit has a status or a forecast yet. data/README.md says where counts go."]
    # A unit whose returns are still estimated has advice, though its status is stale.
    listed = [unit for unit in units if not unit["is_stale"] or unit["advised_rate"] is not None]
    lines = _each_unit(listed) if len(listed) <= MOST_UNITS_LISTED else _counts(units, warnings)
    if stale := [unit["unit"] for unit in units if unit["is_stale"]]:
        lines.append(f"Stale, with no recent spawner count ({len(stale):,}): {_some(stale)}")
    return lines


def _each_unit(units: list[Row]) -> list[str]:
    if not units:
        return []
    rows = [(unit["unit"], _status(unit), _forecast(unit), _rate(unit)) for unit in units]
    headers = ["Unit", "Status", "Forecast return (90% interval)", "Advised rate"]
    return tabulate(rows, headers, disable_numparse=True).splitlines()


def _status(unit: Row) -> str:
    colour = f"{unit['status']} in {unit['status_year']}" if unit["status"] else "none"
    return f"stale: {colour}" if unit["is_stale"] else f"{colour}: {wording.why(unit)}"


def _forecast(unit: Row) -> str:
    if unit["forecast"] is None or not unit["is_current"]:
        return "none"
    return f"{unit['forecast_year']}: {wording.forecast_and_interval(unit)}"


def _rate(unit: Row) -> str:
    if unit["advised_rate"] is None:
        return "none"
    return f"{unit['advised_rate']:.0%}, limited by {wording.SHORT_LIMITS[unit['limited_by']]}"


def _counts(units: list[Row], warnings: list[Row]) -> list[str]:
    current = [unit for unit in units if not unit["is_stale"]]
    colours = Counter(unit["status"] for unit in current)
    found = [f"{colours[colour]:,} {colour}" for colour in wording.COLOURS]
    if colours[None]:
        found.append(f"{colours[None]:,} with no status")
    advised = sum(unit["advised_rate"] is not None for unit in units)
    lines = [f"{counted(len(current), 'unit')}: {', '.join(found)}. Harvest advice for {advised:,}."]
    for matter, names in wording.needs_attention(units, warnings).items():
        lines.append(f"  {matter} ({len(names):,}): {_some(names)}")
    return lines


def _problems(warnings: list[Row]) -> list[str]:
    """Notes need no action and go unmentioned, but nothing that changes a result is assumed in silence."""
    lines = [warning["warning"] for warning in warnings if warning["code"] in ASSUMPTIONS]
    problems = [warning for warning in warnings if warning["severity"] == "problem"]
    for problem in problems[:MOST_PROBLEMS]:
        is_named = problem["warning"].startswith(problem["subject"])
        lines.append(
            f"Problem: {problem['warning']}"
            if is_named
            else "Problem: {subject}: {warning}".format(**problem)
        )
    if len(problems) > MOST_PROBLEMS:
        lines.append(f"And {counted(len(problems) - MOST_PROBLEMS, 'more problem')}.")
    return lines


def _next_steps(units: list[Row], warnings: list[Row]) -> list[str]:
    severities = Counter(warning["severity"] for warning in warnings)
    to_read = [counted(severities[name], name) for name in ("problem", "caution") if severities[name]]
    steps = {}
    if to_read:
        steps["fishway query warnings"] = f"to read {' and '.join(to_read)}"
    if any(unit["advised_rate"] is not None for unit in units):
        steps["fishway query advice"] = "for each rate, with its cautions"
    steps["fishway report"] = "for the charts, and a page for each unit" if units else "for the charts"
    return ["Next, run:", *(f"  {command:<24}{purpose}" for command, purpose in steps.items())]


def _some(names: list[str]) -> str:
    shown = ", ".join(names[:MOST_NAMES])
    return f"{shown} and {len(names) - MOST_NAMES:,} more" if len(names) > MOST_NAMES else shown
