"""What a method does about runs that the model itself failed: it learns where they are, as one more mode."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from failprob_engine.core.committee import Committee
from failprob_engine.core.estimate import StopReason
from failprob_engine.core.method_parts import (
    Belief,
    Composition,
    Fitter,
    Quadrature,
    Runs,
    StoppingRule,
    Surrogate,
    Verdict,
)
from failprob_engine.integration.adaptive_sampling import AdaptiveSampling
from failprob_engine.integration.conditional_simulation import simulated_pf
from failprob_engine.kriging.classifier import ShortTailed, fit_boundary
from failprob_engine.systems.combined_surrogates import Negated, System
from failprob_engine.variables.coordinates import InCoordinates

OnFailure = Literal["bound", "fail", "safe"]

# Under `bound`: the readings agree if they differ by this share of the tolerance. Otherwise the study ends when
# their own uncertainty is this share of their difference, as more runs would then hardly narrow the interval.
SMALL_SHARE = 0.25

_READINGS = {
    "fail": "The region where runs fail is counted as failure of the structure (on_failure: fail).",
    "safe": "The region where runs fail is counted as safe (on_failure: safe).",
    "bound": "The interval covers both readings of the region where runs fail: as failure, and as safe. "
    "Mend the model there, or set on_failure to fail or safe.",
}


def failed_runs_warning(runs: Runs, on_failure: OnFailure) -> str:
    return f"{len(runs.failed)} of {runs.count} runs failed. {_READINGS[on_failure]}"


def as_failure(surrogate: Surrogate, runnable: Surrogate) -> Surrogate:
    return System([surrogate, runnable])


def as_safe(surrogate: Surrogate, runnable: Surrogate) -> Surrogate:
    return System([Negated(surrogate), runnable], -1)


def with_failed_runs(parts: Composition, on_failure: OnFailure, tolerance: float) -> Composition:
    """The same method until a run fails. `bound` learns as `fail` does, since the upper end is what is signed off."""
    guard = FailedRunGuard(parts.fitter, parts.stopping, on_failure, tolerance)
    return replace(parts, fitter=guard, stopping=guard)


@dataclass
class FailedRunGuard:
    fitter: Fitter
    stopping: StoppingRule
    on_failure: OnFailure
    tolerance: float
    view: Callable[[Surrogate], Surrogate] = lambda surrogate: surrogate  # through which each surrogate is asked
    _plain: Surrogate = field(init=False)
    _as_safe: Surrogate = field(init=False)

    def fit(self, runs: Runs) -> Surrogate:
        fitted = self.fitter.fit(runs)
        plain = self._plain = fitted.mapped(self.view) if isinstance(fitted, Committee) else self.view(fitted)
        if not len(runs.failed):
            return plain
        runnable = self.view(_runnable(runs, fitted))
        self._as_safe = as_safe(plain, runnable)
        reading = functools.partial(as_safe if self.on_failure == "safe" else as_failure, runnable=runnable)
        return plain.mapped(reading) if isinstance(plain, Committee) else reading(plain)

    def assess(self, belief: Belief, rng: np.random.Generator) -> Verdict:
        verdict = self.stopping.assess(belief, rng)
        if self.on_failure != "bound" or not len(belief.runs.failed):
            return verdict
        safe = _on_same_points(self._as_safe, belief.quadrature)
        gap = belief.quadrature.pf - safe.pf
        if gap <= SMALL_SHARE * self.tolerance * verdict.pf:
            return replace(verdict, basis=Belief(belief.runs, self._plain, _on_same_points(self._plain, safe)))
        # Points that were drawn for a region where runs often fail may all but miss a rare failure of the structure.
        plain = AdaptiveSampling(self.tolerance).integrate(self._plain, belief.runs, rng)
        safe = _on_same_points(self._as_safe, plain)
        low = min(float(np.quantile(simulated_pf(self._as_safe, safe, rng), 0.025)), safe.pf) * (1 - self.tolerance)
        high = verdict.interval[1]
        # The best single guess is that the limit state goes on through that region as it does around it.
        pf = float(np.clip(plain.pf, safe.pf, verdict.pf))
        settled = verdict.converged or high - verdict.pf <= SMALL_SHARE * gap
        apart = (
            "Pf and its explanation take the limit state to go on through the region where runs fail. "
            f"Counting that region as failure gives {verdict.pf:.2g}."
        )
        futile = StopReason.FAILED_RUNS if settled else None
        return Verdict(
            pf, (low, high), False, (apart, *verdict.warnings), futile, Belief(belief.runs, self._plain, plain)
        )


def _runnable(runs: Runs, fitted: Surrogate) -> Surrogate:
    """Positive where the model runs. It is learned in the surrogate's coordinates: one record may always crash."""
    if isinstance(fitted, Committee) and isinstance(best := fitted.best, InCoordinates):
        ran, failed = best.coordinates(runs.u), best.coordinates(runs.failed)
        known = best.known and (np.vstack([ran, failed]), np.arange(runs.count) < len(ran))
        # A whole record shares one sign, so the normal's tail would put all of its probability at stake for good.
        return InCoordinates(ShortTailed(fit_boundary(ran, failed, best.inner)[0]), best.coordinates, known)
    return fit_boundary(runs.u, runs.failed, fitted)[0]


def _on_same_points(surrogate: Surrogate, quadrature: Quadrature) -> Quadrature:
    mean, std = surrogate.predict(quadrature.u)
    return replace(quadrature, mean=mean, std=std)
