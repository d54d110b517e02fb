"""Do regions differ in smolt yield for a given length? (Bocking and Peacock 2004, equations 2 and 3.)"""

from dataclasses import dataclass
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


@dataclass(frozen=True)
class Regression:
    coefficients: Array
    error_squares: Any
    error_freedom: int


def compare_regions(yields: pl.DataFrame) -> Results:
    """Needs two groups, and enough streams to give each its own line with some to spare."""
    groups = yields.sort("group_rank", "region_group")["region_group"].unique(maintain_order=True).to_list()
    count = len(groups)
    if count < 2 or len(yields) <= 2 * count:
        return {"tests": from_rows([], TESTS), "means": from_rows([], MEANS)}

    log_km = np.log(yields["accessible_km"].to_numpy())
    log_smolts = np.log(yields["mean_smolts"].to_numpy())
    centred = (log_km - log_km.mean())[:, None]
    # A column for each group, with 1 for its streams.
    member = (yields["region_group"].to_numpy()[:, None] == np.array(groups)).astype(float)

    parallel_design = np.hstack([member, centred])
    one_line = _least_squares(np.hstack([np.ones_like(centred), centred]), log_smolts)
    parallel = _least_squares(parallel_design, log_smolts)
    own_lines = _least_squares(np.hstack([member, member * centred]), log_smolts)
    unscaled_covariance = np.linalg.pinv(parallel_design.T @ parallel_design)

    slope_squares = parallel.error_squares - own_lines.error_squares
    slope_freedom = parallel.error_freedom - own_lines.error_freedom
    group_squares = one_line.error_squares - parallel.error_squares
    tests = [
        _f_test("slopes", slope_squares, slope_freedom, own_lines),
        _f_test("groups", group_squares, count - 1, parallel),
    ]
    for k in range(1, count):
        contrast = np.zeros(len(parallel.coefficients))
        contrast[:k] = 1 / k
        contrast[k] = -1
        squares = (contrast @ parallel.coefficients) ** 2 / (contrast @ unscaled_covariance @ contrast)
        tests.append(_f_test(f"{groups[k]} against the groups before it", squares, 1, parallel))

    error_variance = parallel.error_squares / parallel.error_freedom
    means = [
        {
            "region_group": group,
            "streams": int(member[:, k].sum()),
            "adjusted_mean_log_smolts": parallel.coefficients[k],
            "standard_error": np.sqrt(error_variance * unscaled_covariance[k, k]),
        }
        for k, group in enumerate(groups)
    ]
    return {"tests": from_rows(tests, TESTS), "means": from_rows(means, MEANS)}


def _least_squares(design: Array, response: Array) -> Regression:
    coefficients, _, rank, _ = np.linalg.lstsq(design, response)
    errors = response - design @ coefficients
    return Regression(coefficients, np.sum(errors**2), len(response) - int(rank))


def _f_test(name: str, squares: Any, freedom: int, fuller: Regression) -> dict[str, Any]:
    """`fuller` is the regression that has the terms being tested."""
    from scipy.special import fdtrc

    with np.errstate(all="ignore"):
        ratio = (squares / freedom) / (fuller.error_squares / fuller.error_freedom)
    return {
        "test": name,
        "degrees_of_freedom": freedom,
        "error_degrees_of_freedom": fuller.error_freedom,
        "sum_of_squares": squares,
        "error_sum_of_squares": fuller.error_squares,
        "f_ratio": ratio,
        "p_value": fdtrc(freedom, fuller.error_freedom, ratio),
    }
