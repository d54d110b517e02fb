"""Do regions differ in smolt yield for a given length? (Bocking and Peacock 2004, equations 2 and 3.)"""

from typing import Any

import numpy as np
import polars as pl

from fishway_plugins.frames import Array, Results, columns, from_rows

TESTS = columns(
    text="test",
    whole="degrees_of_freedom error_degrees_of_freedom",
    real="sum_of_squares error_sum_of_squares f_ratio p_value",
)
MEANS = columns(text="region_group", whole="streams", real="adjusted_mean_log_smolts standard_error")


def compare_regions(yields: pl.DataFrame) -> Results:
    """Needs two groups, and enough streams to give each its own line with some to spare."""
    groups = yields.sort("group_rank", "region_group")["region_group"].unique(maintain_order=True).to_list()
    count = len(groups)
    if count < 2 or len(yields) <= 2 * count:
        return {"tests": from_rows([], TESTS), "means": from_rows([], MEANS)}

    log_km, log_smolts = (np.log(yields[name].to_numpy()) for name in ("accessible_km", "mean_smolts"))
    centred = (log_km - log_km.mean())[:, None]
    member = (yields["region_group"].to_numpy()[:, None] == np.array(groups)).astype(float)
    parallel = np.hstack([member, centred])
    coefficients, error, freedom = _least_squares(parallel, log_smolts)
    _, own_lines_error, own_lines_freedom = _least_squares(np.hstack([member, member * centred]), log_smolts)
    _, one_line_error, _ = _least_squares(np.hstack([np.ones_like(centred), centred]), log_smolts)
    unscaled = np.linalg.pinv(parallel.T @ parallel)

    tests = [
        _f_test(
            "slopes", error - own_lines_error, freedom - own_lines_freedom, own_lines_error, own_lines_freedom
        ),
        _f_test("groups", one_line_error - error, count - 1, error, freedom),
    ]
    for k in range(1, count):
        contrast = np.concatenate([np.full(k, 1 / k), [-1], np.zeros(count - k)])
        squares = (contrast @ coefficients) ** 2 / (contrast @ unscaled @ contrast)
        tests.append(_f_test(f"{groups[k]} against the groups before it", squares, 1, error, freedom))
    means = [
        {
            "region_group": group,
            "streams": int(member[:, k].sum()),
            "adjusted_mean_log_smolts": coefficients[k],
            "standard_error": np.sqrt(error / freedom * unscaled[k, k]),
        }
        for k, group in enumerate(groups)
    ]
    return {"tests": from_rows(tests, TESTS), "means": from_rows(means, MEANS)}


def _least_squares(design: Array, response: Array) -> tuple[Array, Any, int]:
    coefficients, _, rank, _ = np.linalg.lstsq(design, response)
    return coefficients, np.sum((response - design @ coefficients) ** 2), len(response) - int(rank)


def _f_test(name: str, squares: Any, freedom: int, error: Any, error_freedom: int) -> dict[str, Any]:
    from scipy.special import fdtrc

    with np.errstate(all="ignore"):
        ratio = (squares / freedom) / (error / error_freedom)
    values = (name, freedom, error_freedom, squares, error, ratio, fdtrc(freedom, error_freedom, ratio))
    return dict(zip(TESTS, values, strict=True))
