"""Numbers rounded for reading, and the plain sentences that are made from them."""

from statistics import median_low

from fishway.display.rounding import rounded
from fishway.report.rows import Row
from fishway.report.warnings import by_heading

LIMITS = {
    "lower_benchmark": "the risk of falling short",
    "umsy": "Umsy",
    "recent_umsy": "recent Umsy",
    "cap": "its cap",
    "escapement_goal": "its escapement goal",
    "red_status": "its red status",
    "too_few_spawners": "the risk of too few spawners for a conservation unit",
    "status_ramp": "the ramp between its benchmarks",
    "member_cap": "a member's cap",
    "highest_option": "the highest rate tried",
}
SHORT_LIMITS = LIMITS | {"lower_benchmark": "risk", "cap": "cap", "escapement_goal": "escapement goal"}
SHORT_LIMITS |= {
    "red_status": "red status",
    "too_few_spawners": "small size",
    "status_ramp": "ramp",
    "member_cap": "member's cap",
}
# By the step of the rule that decided a status.
WHY = {
    "mixed_species": "several species",
    "bin": "not a conservation unit",
    "empty_line": "no run in this line",
    "gap": "a count is missing",
    "no_fish": "no wild fish counted",
    "tiny": "under {tiny:,.0f} spawners",
    "not_viable": "cannot replace itself",
    "below_lower": "below lower benchmark",
    "small_above_lower": "under {small:,.0f} spawners",
    "above_upper": "above upper benchmark",
    "between": "short of upper benchmark",
    "too_short": "too few years",
    "long_decline": "below long-term mean",
    "small": "under {small:,.0f} spawners",
    "steep_decline": "steep recent decline",
    "long_rise": "far above long-term mean",
    "steady": "near long-term mean",
}
COLOURS = ("red", "amber", "green")


def fish(value: float | None) -> str:
    """To three figures: no estimate here is good to more."""
    if value is None:
        return ""
    return f"{value:.0f}" if 1 <= value < 100 else rounded(float(f"{value:.3g}"))


def few_digits(value: float) -> str:
    """As 940, 23.8k or 2.17M, for a narrow column."""
    short = float(f"{value:.3g}")
    if short >= 1e6:
        return f"{short / 1e6:g}M"
    return f"{short / 1e3:g}k" if short >= 1e4 else fish(value)


def percent(value: float | None) -> str:
    if value is None:
        return ""
    if abs(value) >= 0.0995 or value == 0:
        return f"{value:.0%}"
    return f"{value:.1%}" if abs(value) >= 0.0005 else "<0.1%"


def chance(value: float) -> str:
    """Never certain, and never finer than the method is."""
    return "under 1%" if value < 0.01 else "over 99%" if value > 0.99 else f"{value:.0%}"


def change(percentage: float | None) -> str:
    if percentage is None:
        return ""
    return f"{percentage:+,.0f}%" if round(percentage) else "0%"


def why(unit: Row) -> str:
    """In a few words. A file from an earlier release has no code, and gives its whole reason."""
    if unit["is_red_by_assumption"]:
        return "under {tiny:,.0f}, if a whole unit".format(**unit)
    if unit["status_year"] is None:
        return "no spawner counts"
    # Green needs a margin over the upper benchmark.
    if unit["decided_by"] == "between" and unit["compared_spawners"] >= unit["upper_benchmark"]:
        return "barely above upper benchmark"
    return WHY[unit["decided_by"]].format(**unit) if unit["decided_by"] else str(unit["reason"])


def forecast_and_interval(unit: Row) -> str:
    interval = f" ({fish(unit['q05'])} to {fish(unit['q95'])})" if unit["q05"] is not None else ""
    return f"{fish(unit['forecast'])}{interval}"


def summary(unit: Row) -> list[str]:
    return [sentence for make in (_status, _origin, _trend, _forecast, _advice) if (sentence := make(unit))]


def _status(unit: Row) -> str:
    if not unit["status"]:
        return "It has no status."
    text = f"In {unit['status_year']} it was {unit['status']}, with {unit['confidence']} confidence. "
    if unit["decided_by"] == "no_fish":
        return f"{text}No natural-origin fish were counted in its last generation."
    text += f"Its last generation averaged {fish(unit['generation_mean'])} spawners"
    if unit["compared_spawners"] != unit["generation_mean"]:
        text += f", and its dominant year had {fish(unit['compared_spawners'])}"
    if unit["lower_benchmark"] is None and unit["benchmark_source"] == "fitted":
        return f"{text}. By its fit it cannot replace itself, so any escapement falls short."
    if unit["lower_benchmark"] is None:
        return f"{text}. No benchmarks judge its status."
    return (
        f"{text}, against benchmarks of {fish(unit['lower_benchmark'])} and {fish(unit['upper_benchmark'])}."
    )


def _origin(unit: Row) -> str:
    if unit["status_year"] is None:
        return ""
    if unit["hatchery_share"] is None:
        return "No hatchery share is given, so all its fish are taken as wild."
    return (
        f"In {unit['status_year']}, {percent(unit['hatchery_share'])} of all spawners were from a hatchery. "
        "The other figures here are of natural-origin fish."
    )


def _trend(unit: Row) -> str:
    if (percentage := unit["change_pct"]) is None:
        return ""
    if round(percentage) == 0:
        return "Over three generations, spawners were level."
    return (
        f"Over three generations, spawners {'rose' if percentage > 0 else 'fell'} by {abs(percentage):,.0f}%."
    )


def _forecast(unit: Row) -> str:
    if unit["forecast"] is None:
        return "Its return is not forecast."
    interval = f" (90%: {fish(unit['q05'])} to {fish(unit['q95'])})" if unit["q05"] is not None else ""
    if unit["is_current"] is False:
        return f"Its last forecast was for {unit['forecast_year']}: {fish(unit['forecast'])}{interval}."
    return f"The forecast return for {unit['forecast_year']} is {fish(unit['forecast'])}{interval}."


def _advice(unit: Row) -> str:
    if unit["advised_rate"] is None and not unit["is_current"]:
        return "Harvest advice needs a current forecast."
    if unit["advised_rate"] is None:
        return "Harvest advice needs that forecast to have an interval, and benchmarks for the same fish."
    is_beyond_record = unit["benchmark_source"] == "none"
    floor = "the 25th percentile of its spawners" if is_beyond_record else "the lower benchmark"
    risk = f"the chance of ending below {floor} is {chance(unit['p_below_lower'])}"
    limit = LIMITS[unit["limited_by"]]
    if not unit["advised_rate"]:
        return f"There is no room for harvest, because of {limit}. Unfished, {risk}."
    rate, catch = f"{unit['advised_rate']:.0%}", fish(unit["catch"])
    return f"It could be fished at up to {rate}, a catch of about {catch}, limited by {limit}. Then {risk}."


def needs_attention(units: list[Row], warnings: list[Row]) -> dict[str, list[str]]:
    """The units of which each thing is true, for the things that are true of some."""
    current = [unit for unit in units if not unit["is_stale"]]
    counted = [unit["status_year"] for unit in current if unit["status_year"]] or [0]
    # One prompt unit does not make all the others late.
    last_past_season = max(median_low(counted), max(counted) - 1)

    def is_worse(unit: Row) -> bool:
        now, before = unit["status"], unit["status_before"]
        return bool(now and before and COLOURS.index(now) < COLOURS.index(before))

    found = {
        "Red": [unit["unit"] for unit in current if unit["status"] == "red"],
        "Red only if a whole conservation unit, as assumed": [
            unit["unit"] for unit in current if unit["is_red_by_assumption"]
        ],
        "Worse than its last status": [unit["unit"] for unit in current if is_worse(unit)],
        "No room for harvest": [unit["unit"] for unit in current if unit["advised_rate"] == 0],
        **by_heading(current, warnings),
        "Its counts lag, so its forecast is of a past season": [
            unit["unit"] for unit in current if 0 < (unit["forecast_year"] or 0) <= last_past_season
        ],
    }
    return {matter: names for matter, names in found.items() if names}
