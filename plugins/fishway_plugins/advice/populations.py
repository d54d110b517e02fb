"""Streams drawn from the regional predictive distribution, for simulation."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import polars as pl

from fishway_plugins.frames import Array
from fishway_plugins.stock_recruit.curves import recruits


@dataclass(frozen=True)
class Populations:
    """alpha and beta have the axes (trial, population). Fish are for each km."""

    curve: str
    alpha: Array
    beta: Array
    sigma: float

    @classmethod
    def draw(
        cls, draws: pl.DataFrame, trials: int, populations: int, noise: float, rng: np.random.Generator
    ) -> Self:
        chosen = rng.integers(len(draws), size=(trials, populations))
        return cls(
            curve=draws["curve"][0],
            alpha=draws["alpha"].to_numpy()[chosen],
            beta=draws["beta"].to_numpy()[chosen],
            sigma=noise * draws["sigma"].to_numpy().mean(),
        )

    def smolts(self, spawners: Array, rng: np.random.Generator) -> Array:
        deviation = np.exp(self.sigma * rng.standard_normal(self.alpha.shape))
        return np.asarray(recruits(self.curve, self.alpha, self.beta, spawners) * deviation)
