"""Stocks of known truth that can be fished year by year. Their luck is drawn once, so every rule meets the same."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import polars as pl

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.stock_recruit.curves import CURVES, recruits

RUN_IN, HISTORY, MANAGED = 10, 25, 30
YEARS, FIRST_MANAGED = RUN_IN + HISTORY + MANAGED, RUN_IN + HISTORY
FIRST_YEAR = 1950
AUTOCORRELATION, INNOVATION_SD = 0.4, 0.55
# Of the logit of the rate fished, and of the log of an in-season estimate of the run.
RATE_ERROR_SD, ESTIMATE_SD = 0.3, 0.2
COUNTING_CVS = (0, 0.25, 0.5)
AGES = ({3: 1.0}, {3: 0.25, 4: 0.5, 5: 0.25})
DECLINE_BROODS = 10


@dataclass(frozen=True)
class Kind:
    alphas: tuple[float, ...]
    repeats: int
    smsy: float = 100_000
    last_regime: float = 1.0
    is_overfished: bool = False
    ages: tuple[dict[int, float], ...] = AGES
    is_aged: bool = True  # Each year's ages are read. Otherwise Fishway has only the usual ones.


KINDS = {
    "steady": Kind((2, 4, 6), repeats=4),
    "declining": Kind((4,), repeats=3, last_regime=1 / 3),
    "overfished": Kind((2, 4, 6), repeats=2, is_overfished=True),
    "small": Kind((2, 4, 6), repeats=4, smsy=2000),
    "unaged": Kind((2, 4, 6), repeats=2, ages=AGES[1:], is_aged=False),
}


class Stock:
    def __init__(self, kind: str, number: int, traits: tuple) -> None:
        self.name, self.kind = f"{kind} {number}", KINDS[kind]
        self.curve, self.alpha, counting_cv, self.ages = traits
        self.generation_years = max(self.ages, key=self.ages.get)
        self.beta = self.kind.smsy / float(benchmarks(self.curve, self.alpha, 1.0)["smsy"])
        self.truth = {name: float(own) for name, own in benchmarks(self.curve, self.alpha, self.beta).items()}

        rng = np.random.default_rng([list(KINDS).index(kind), number])
        self.errors = np.zeros(YEARS)
        for year in range(YEARS):
            self.errors[year] = AUTOCORRELATION * self.errors[year - 1] + rng.normal(0, INNOVATION_SD)
        self.regime = np.interp(
            range(YEARS), [FIRST_MANAGED, FIRST_MANAGED + DECLINE_BROODS], [1, self.kind.last_regime]
        )
        self.rate_errors = rng.normal(0, RATE_ERROR_SD, YEARS)
        self.estimate_errors = rng.lognormal(0, ESTIMATE_SD, YEARS)
        self.count_errors = rng.lognormal(0, np.sqrt(np.log1p(counting_cv**2)), YEARS)

        past_rate = self.truth["umsy"] * rng.uniform(0.4, 1.1)
        self.returns = np.zeros(YEARS + max(self.ages))
        self.by_age = {age: np.zeros(len(self.returns)) for age in self.ages}
        for age, share in self.ages.items():
            self.by_age[age][:age] = share * self.kind.smsy / (1 - self.truth["umsy"])
            self.returns += self.by_age[age]
        self.spawners = np.zeros(YEARS)
        for year in range(FIRST_MANAGED):
            if self.kind.is_overfished:
                self.leave(year, self.truth["sgen"] / 2 * np.exp(self.rate_errors[year]))
            else:
                self.fish(year, past_rate)

    def fish(self, year: int, intended_rate: float) -> None:
        odds = intended_rate / (1 - intended_rate) * np.exp(self.rate_errors[year])
        self.leave(year, self.returns[year] / (1 + odds))

    def leave(self, year: int, spawners: float) -> None:
        self.spawners[year] = min(spawners, self.returns[year])
        luck = self.regime[year] * np.exp(self.errors[year])
        adults = luck * recruits(self.curve, self.alpha, self.beta, self.spawners[year])
        for age, share in self.ages.items():
            self.by_age[age][year + age] = share * adults
            self.returns[year + age] += share * adults

    def true_umsy(self, year: int) -> float:
        return float(benchmarks(self.curve, self.alpha * self.regime[year], self.beta)["umsy"])

    def best_spawners(self, year: int) -> float:
        """Those with the greatest expected surplus, given the last brood's luck, but at least half of Sgen."""
        luck = self.regime[year] * np.exp(AUTOCORRELATION * self.errors[year - 1] + INNOVATION_SD**2 / 2)
        smsy = benchmarks(self.curve, self.alpha * luck, self.beta * luck)["smsy"]
        return float(np.fmax(smsy, self.truth["sgen"] / 2))

    def counts(self, before: int) -> pl.DataFrame:
        """The catch is known exactly."""
        years = np.arange(RUN_IN, before)
        return pl.DataFrame(
            {
                "unit": self.name,
                "return_year": FIRST_YEAR + years,
                "spawners": (self.spawners * self.count_errors)[years],
                "catch": self.returns[years] - self.spawners[years],
            }
        )

    def ages_read(self, before: int) -> pl.DataFrame:
        years = np.arange(RUN_IN, before if self.kind.is_aged and len(self.ages) > 1 else RUN_IN)
        return pl.DataFrame(
            {
                "return_year": np.tile(FIRST_YEAR + years, len(self.ages)),
                "age": np.repeat(list(self.ages), len(years)),
                "returns": np.concatenate([fish[years] for fish in self.by_age.values()]),
            }
        ).with_columns(unit=pl.lit(self.name))

    def generation_mean(self, year: int) -> float:
        """Geometric, as status takes it."""
        return float(np.exp(np.log(self.spawners[year + 1 - self.generation_years : year + 1]).mean()))

    def outcome(self) -> dict[str, float | str]:
        spawners = self.spawners[FIRST_MANAGED:]
        generations = np.array([self.generation_mean(year) for year in range(FIRST_MANAGED, YEARS)])
        return {
            "unit": self.name,
            "alpha": self.alpha,
            "catch": (self.returns[FIRST_MANAGED:YEARS] - spawners).sum(),
            "below_sgen": np.mean(spawners < self.truth["sgen"]),
            "under_1500": np.mean(spawners < 1500),
            "generation_under_1500": np.mean(generations < 1500),
        }


def stocks_of(kind: str) -> list[Stock]:
    traits = (
        list(itertools.product(CURVES, KINDS[kind].alphas, COUNTING_CVS, KINDS[kind].ages))
        * KINDS[kind].repeats
    )
    return [Stock(kind, number, own) for number, own in enumerate(traits)]


# The rules that need no assessment, each as what it does to a stock in a year.
FIXED_RULES: dict[str, Callable[[Stock, int], None]] = {
    "best attainable": lambda stock, year: stock.leave(year, stock.best_spawners(year)),
    "no fishing": lambda stock, year: stock.fish(year, 0),
    "a fixed 40%": lambda stock, year: stock.fish(year, 0.4),
    "the true Umsy": lambda stock, year: stock.fish(year, stock.true_umsy(year)),
}
