"""Ricker and break-point fits to one stream alone (Bocking and Peacock 2004, Table 12)."""

import numpy as np
import polars as pl

from fishway_plugins.frames import Array, Results, columns, from_rows
from fishway_plugins.notes import NOTES, Note, as_cell

MIN_YEARS = 5
SCHEMA = columns(text="stream curve", whole="brood_years", real="alpha peak_spawners peak_smolts") | {
    "notes": NOTES
}


def fit_streams(observations: pl.DataFrame) -> Results:
    rows = []
    for (stream,), table in observations.group_by("stream", maintain_order=True):
        spawners, smolts = table["spawners"].to_numpy(), table["smolts"].to_numpy()
        for curve, fit in {"ricker": ricker, "hockey_stick": hockey_stick}.items():
            row = {"stream": stream, "curve": curve, "brood_years": len(table)}
            if len(table) < MIN_YEARS or np.ptp(spawners) == 0:
                rows.append(row | {"notes": as_cell([Note("too_few_years_alone", years=MIN_YEARS)])})
                continue
            alpha, peak_spawners, peak_smolts = fit(spawners, smolts)
            if peak_spawners > 0:
                row |= {"alpha": alpha, "peak_spawners": peak_spawners, "peak_smolts": peak_smolts}
            if not spawners.min() < peak_spawners < spawners.max():
                row["notes"] = as_cell([Note("peak_not_spanned")])
            rows.append(row)
    return {"fits": from_rows(rows, SCHEMA)}


def ricker(spawners: Array, smolts: Array) -> tuple[float, float, float]:
    """By regression of log smolts for each spawner on spawners. Without crowding there is no peak."""
    slope, intercept = np.polyfit(spawners, np.log(smolts / spawners), 1)
    peak = -1 / slope if slope < 0 else np.nan
    return np.exp(intercept), peak, np.exp(intercept - 1) * peak


def hockey_stick(spawners: Array, smolts: Array) -> tuple[float, float, float]:
    """Exact least squares: the best break is at an observation, or where a split's two fits meet."""
    breaks = list(np.unique(spawners))
    for split in breaks[:-1]:
        low = spawners <= split
        slope = spawners[low] @ smolts[low] / (spawners[low] @ spawners[low])
        breaks.append(np.clip(smolts[~low].mean() / slope, spawners.min(), spawners.max()))
    seeded = np.minimum(spawners, np.array(breaks)[:, None])
    slopes = seeded @ smolts / (seeded**2).sum(axis=1)
    best = np.argmin(((smolts - slopes[:, None] * seeded) ** 2).sum(axis=1))
    return slopes[best], breaks[best], slopes[best] * breaks[best]
