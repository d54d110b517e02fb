"""Hindcasts of a workspace's abundance series, beside the paper's rule, AutoARIMA and AutoETS.

`FISHWAY_FORECAST_WORKSPACE` names a built workspace of real returns. The rule is Simpson et al.'s, as the
`was_best_so_far` hindcasts give it. All are scored on the same years, by pinball loss on the log scale.
"""

import os
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

import fishway

LEVELS = np.array([0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95])
QUANTILES = [f"q{round(100 * level):02}" for level in LEVELS]
# The two libraries search afresh for each year, which is slow, so they see one series in this many.
THINNING = int(os.environ.get("FISHWAY_FORECAST_THINNING", "1"))


def run(_: Path) -> None:
    workspace = os.environ.get("FISHWAY_FORECAST_WORKSPACE")
    if not workspace:
        print("Skipped: set FISHWAY_FORECAST_WORKSPACE to a built workspace.")
        return
    with fishway.connect(workspace) as warehouse:
        hindcasts = warehouse.sql(
            "select * exclude (forecast), forecast as q50 from marts.hindcasts "
            "where variable = 'abundance' and is_scored and observed > 0 and q05 > 0"
        ).pl()
        observations = warehouse.sql(
            "from marts.forecast_observations where variable = 'abundance' and left_out_reason is null"
        ).pl()
    rule = hindcasts.filter("was_best_so_far")
    recommended = hindcasts.filter("was_recommended")
    report("Recommended, all series", recommended, rule)

    sample = rule.filter(pl.col("series").rank("dense") % THINNING == 0)
    report("Recommended", recommended, sample)
    for name in ("AutoARIMA", "AutoETS"):
        report(name, pl.DataFrame(list(by_library(name, observations, sample))), sample)


def by_library(name: str, observations: pl.DataFrame, years: pl.DataFrame) -> Iterator[dict]:
    """Neither takes gaps or zeros, so each sees the logs of the earlier positive values."""
    from statsforecast import models

    warnings.simplefilter("ignore")
    known = observations.filter(pl.col("observed") > 0).sort("return_year")
    for series, year, observed in years.select("series", "return_year", "observed").rows():
        earlier = known.filter(pl.col("return_year") < year, series=series)["observed"].log().to_numpy()
        try:
            made = getattr(models, name)().forecast(earlier.copy(), h=1, level=[50, 80, 90])
        except NotImplementedError:  # AutoETS refuses a short series.
            continue
        logs = [made[key][0] for key in ("lo-90", "lo-80", "lo-50", "mean", "hi-50", "hi-80", "hi-90")]
        if np.isfinite(logs).all():
            quantiles = dict(zip(QUANTILES, np.exp(logs), strict=True))
            yield {"series": series, "return_year": year, "observed": observed} | quantiles


def report(label: str, forecasts: pl.DataFrame, rule: pl.DataFrame) -> None:
    """Gain is one less the geometric mean of the series' loss ratios, weighted by their years."""
    both = scored(forecasts).join(scored(rule), on=["series", "return_year"], suffix="_rule")
    by_series = both.group_by("series").agg(
        years=pl.len(), ratio=(pl.col("loss").sum() / pl.col("loss_rule").sum()).log()
    )
    gain = 1 - np.exp(np.average(by_series["ratio"], weights=by_series["years"]))
    print(
        f"{label}: {len(by_series)} series, {len(both):,} years, gain {gain:.1%}, "
        f"coverage {both['in_50'].mean():.0%} and {both['in_90'].mean():.0%}",
        flush=True,
    )


def scored(forecasts: pl.DataFrame) -> pl.DataFrame:
    misses = np.log(forecasts["observed"].to_numpy()[:, None] / forecasts.select(QUANTILES).to_numpy())
    return forecasts.select(
        "series",
        pl.col("return_year").cast(pl.Int32),
        loss=np.maximum(LEVELS * misses, (LEVELS - 1) * misses).mean(axis=1),
        in_50=pl.col("observed").is_between("q25", "q75"),
        in_90=pl.col("observed").is_between("q05", "q95"),
    )
