"""Which of a unit's fits gives its benchmarks."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from fishway_plugins.advice.benchmarks import benchmarks
from fishway_plugins.frames import Array
from fishway_plugins.notes import Note
from fishway_plugins.stock_recruit.unit_model import Broods, Posterior, Prior

WEAK = "weak"
BY_COUNTS, BY_HABITAT = "ricker", "logistic_hockey_stick"
# Habitat conflicts with the counts if its capacity is this many times theirs, or theirs its; if they
# pull alpha this many SDs from its prior; or if they are this many times likelier under the weak priors.
MOST_CAPACITY_RATIO, MOST_ALPHA_SDS, MOST_EVIDENCE_AGAINST = 3, 1.645, 10


@dataclass(frozen=True, eq=False)
class Fit:
    """`row` is the fit's row of priors."""

    row: dict[str, Any]
    broods: Broods
    prior: Prior
    posterior: Posterior

    @property
    def is_by_habitat(self) -> bool:
        return bool(self.row["capacity_prior"] != WEAK)

    def benchmarks(
        self, scenarios: list[tuple[Any, ...]]
    ) -> Iterator[tuple[str, float | None, dict[str, Array]]]:
        """Each draw's. Fits to smolts are carried to each scenario's survival, and adults hold their own."""
        curve, alpha, beta = self.row["curve"], self.posterior.alpha, self.posterior.beta
        if self.row["recruit_stage"] != "smolt":
            yield "historical", None, benchmarks(curve, alpha, beta)
            return
        for scenario, survival in scenarios:
            yield scenario, survival, benchmarks(curve, alpha * survival, beta * survival)


@dataclass(frozen=True)
class Choice:
    fits: list[Fit]
    under_default_prior: list[Fit]
    default: Fit | None
    plain_ricker: Fit | None  # On adults, and under the weak prior where there is one.
    conflict: Note | None


def choose_default(fits: list[Fit], default_curve: str) -> Choice:
    main = [fit for fit in fits if fit.row["is_main_prior"]]

    def find(curve: str, *, by_habitat: bool, stage: str = "adult") -> Fit | None:
        wanted = (curve, by_habitat, stage)
        return next(
            (f for f in main if (f.row["curve"], f.is_by_habitat, f.row["recruit_stage"]) == wanted), None
        )

    stage = "adult" if any(fit.row["recruit_stage"] == "adult" for fit in fits) else "smolt"
    habitat, counts = (find(BY_HABITAT, by_habitat=by_habitat, stage=stage) for by_habitat in (True, False))
    conflict = _conflict(habitat, counts) if habitat and counts else None
    by_habitat = habitat is not None and conflict is None
    if default_curve == "automatic":
        default_curve = BY_HABITAT if by_habitat or any(fit.prior.is_noble for fit in fits) else BY_COUNTS

    under_default_prior = [fit for fit in main if fit.is_by_habitat == by_habitat]
    # Two priors that the settings give one CV would have one key.
    taken = {fit.row["capacity_cv"] for fit in under_default_prior}
    others = {
        (fit.row["curve"], fit.row["recruit_stage"], fit.row["capacity_cv"]): fit
        for fit in fits
        if fit.row["capacity_cv"] not in taken
    }
    return Choice(
        fits=[*under_default_prior, *others.values()],
        under_default_prior=under_default_prior,
        default=find(default_curve, by_habitat=by_habitat),
        plain_ricker=find(BY_COUNTS, by_habitat=False) or find(BY_COUNTS, by_habitat=True),
        conflict=conflict,
    )


def _conflict(habitat: Fit, counts: Fit) -> Note | None:
    by_habitat, by_counts = habitat.prior.capacity, np.median(counts.posterior.beta)
    if abs(np.log(by_habitat / by_counts)) > np.log(MOST_CAPACITY_RATIO):
        return Note("habitat_conflicts_in_capacity", by_habitat=by_habitat, by_counts=by_counts)
    pull = abs(np.log(np.median(habitat.posterior.alpha) / habitat.prior.alpha_median))
    if pull > MOST_ALPHA_SDS * habitat.prior.alpha_log_sd:
        return Note("habitat_conflicts_in_alpha", times=np.exp(pull))
    if counts.posterior.log_evidence - habitat.posterior.log_evidence > np.log(MOST_EVIDENCE_AGAINST):
        return Note("habitat_conflicts_in_evidence", times=MOST_EVIDENCE_AGAINST)
    return None
