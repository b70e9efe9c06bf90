"""The ask/tell loop that every method runs in."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from failprob_engine.core.arrays import Array
from failprob_engine.core.estimate import Estimate
from failprob_engine.core.method_parts import Batch, BatchSize, Belief, Resumable, Runs
from failprob_engine.core.threads import serial_blas
from failprob_engine.explanation.explainer import Explainer
from failprob_engine.methods.auto.budget_advice import BudgetAdvice
from failprob_engine.methods.auto.mode_probabilities import mode_estimates
from failprob_engine.methods.auto.preset import auto
from failprob_engine.methods.auto.stored_runs import Hindsight
from failprob_engine.methods.baselines.enumeration import Enumeration, combinations
from failprob_engine.methods.baselines.steps import StepRunner, Task
from failprob_engine.methods.baselines.verification import verification
from failprob_engine.methods.conclusion import conclude, constant_output_estimate
from failprob_engine.methods.failed_runs import OnFailure, failed_runs_warning, with_failed_runs
from failprob_engine.methods.method import Method
from failprob_engine.methods.optimization.batches import near_enough
from failprob_engine.methods.optimization.check import design_check
from failprob_engine.methods.optimization.optimizer import Optimizer
from failprob_engine.methods.optimization.problem import DesignProblem
from failprob_engine.methods.prior_runs import not_replaced, worth_fitting
from failprob_engine.methods.registry import BASELINES, PRESETS
from failprob_engine.methods.suitability import unsuitable
from failprob_engine.methods.target import TargetRule
from failprob_engine.systems.series_parallel import Gate
from failprob_engine.variables.inputs import Inputs

# The adaptive batch ends with the first point that gains this share of the best one's gain, or less (eq. 49).
GAIN_RATIO = 0.3
# Raised whenever a part's state changes its meaning, so that an older checkpoint is set aside.
CHECKPOINT_FORMAT = 2
# With no checkpoint, up to this many runs are quick enough to tell round by round.
REPLAYED_RUNS = 60

_ASK, _TELL, _STEPS, _EXPLAIN = range(4)


@dataclass(frozen=True)
class Told:
    """Points and their limit state, NaN where the model failed. `modes` has a column for each mode of a system."""

    u: Array
    g: Array
    modes: Array | None = None


class Learner:
    """Chooses batches and learns from their results.

    Its state follows from its arguments and the rounds told, so telling a new learner the same rounds rebuilds it.
    Only `auto` makes use of a `system`. The `prior` runs do not count towards `max_runs`.
    With a problem to `optimize`, `inputs` span all its designs, and an estimate is for the design that it names.
    """

    def __init__(
        self,
        inputs: Inputs,
        method: Method,
        seed: int,
        on_failure: OnFailure = "bound",
        system: Gate | None = None,
        prior: Told | None = None,
        optimize: DesignProblem | None = None,
    ) -> None:
        if refusal := unsuitable(inputs, method):
            raise ValueError(f"variable {refusal[0]} {refusal[1]}")
        self.inputs, self.method, self.seed, self.on_failure = inputs, method, seed, on_failure
        self._system = system if method.learning == "auto" else None
        self._runs = Runs.none(inputs.dim, self._system.n_modes if self._system else 0)
        self._explainer, self._target = Explainer(inputs), TargetRule(method)
        self._advice = BudgetAdvice()
        self._belief: Belief | None = None
        self._basis: Belief | None = None  # of the Pf that is reported
        self._steps: StepRunner | Enumeration | None = None
        self._resumable: tuple[Resumable, ...] = ()
        self._prior: Told | None = None
        self._prior_estimate: Estimate | None = None
        task = Task(inputs.dim, method.tolerance, method.max_runs, on_failure, self._rng(_STEPS), self._explainer)
        self._optimizer: Optimizer | None = None
        if optimize and method.verify:
            if prior is None:
                raise ValueError("a check needs prior runs")
            if optimize.each_mode:  # a check sees only the system, which the target is not for
                self._target = TargetRule(method.model_copy(update={"target_beta": None, "target_pf": None}))
            runs = self._runs.extended(*vars(self._worth_fitting(prior)).values())
            with serial_blas():
                self._steps = StepRunner(design_check(task, optimize, inputs, self._system, runs, method.verify))
        elif optimize:
            self._optimizer = Optimizer(optimize, inputs, method, on_failure, self._system)
            self._resumable = (self._optimizer,)
        elif method.verify:
            with serial_blas():
                self._steps = StepRunner(verification(task, self._surrogate_of(prior).belief()[0], method.verify))
        elif baseline := BASELINES.get(method.learning):
            self._steps = StepRunner(baseline(task))
        elif (every := combinations(inputs)) and len(every[1]) <= method.max_runs + (len(prior.g) if prior else 0):
            self._steps = Enumeration(inputs, task, *every)
            if prior is not None and len(prior.g):
                with serial_blas():
                    estimate = self._target(self._steps.tell(prior.u, prior.g, spent=not method.max_runs), len(prior.g))
                self._prior_estimate = estimate if estimate.stop_reason else None
        else:
            parts = auto(inputs, method, system) if self._system else PRESETS[method.learning](inputs, method)
            self._parts = with_failed_runs(parts, on_failure, method.tolerance)
            self._resumable = parts.resumable and (*parts.resumable, self._target, self._advice)
        if not self._steps and prior is not None and len(prior.g):
            self._start_from(prior)

    def ask(self, n_core: int, pending: Array | None = None) -> Batch:
        """The next batch, of at most `n_core` points, given the `pending` ones still running. Changes nothing.

        The first is the whole initial design, whatever `n_core`, and so is each step of a surrogate-free method.
        A batch is empty only when `max_runs` is used up.
        """
        if n_core < 1:
            raise ValueError(f"n_core must be 1 or more, not {n_core}")
        pending = np.empty((0, self.inputs.dim)) if pending is None else pending
        budget = self.method.max_runs - self._runs.count - len(pending) - (len(self._prior.g) if self._prior else 0)
        if budget <= 0:
            return Batch(np.empty((0, self.inputs.dim)))
        rng = self._rng(_ASK)
        if self._steps:
            return Batch(self._steps.ask(budget, pending, rng))
        with serial_blas():
            has_learned = self._optimizer.has_learned if self._optimizer else self._belief is not None
            if not has_learned and len(pending):
                if self._optimizer:
                    return Batch(self._optimizer.further_runs(min(n_core, budget), len(pending), rng))
                # The initial design is under way, and there is nothing to choose further points by.
                points = rng.standard_normal((len(pending) + min(n_core, budget), self.inputs.dim))
                return Batch(points[len(pending) :])
            if not has_learned:
                return Batch(self._design()[:budget])
            size = self._batch_size(min(n_core, budget))
            if self._optimizer:
                batch = self._optimizer.batch(size, budget, pending, rng)
            else:
                assert self._belief is not None
                batch = self._parts.selector(self._belief, size, pending, rng)
        return _without_repeats(batch, np.vstack([self._runs.tried, pending]), self.inputs)

    def prior_estimate(self) -> Estimate | None:
        """The estimate from the prior runs alone, if they leave nothing of the initial design to run."""
        return self._prior_estimate

    def restore(self, rounds: Sequence[Told], checkpoint: dict[str, Any] | None = None) -> None:
        """Brings a new learner to where one stood after these rounds. `checkpoint` is that of the last estimate.

        With it, only the last round is fitted. Without one that suits the runs, as in a study of an earlier release,
        `auto` starts its fits from the round before, and may go on differently. Other methods then replay all.
        """
        skipped = 0
        if self._resumable and checkpoint and checkpoint.get("of") == self._fingerprint(rounds):
            skipped = len(rounds) - 1
        elif self._resumable and self.method.learning == "auto" and sum(len(told.g) for told in rounds) > REPLAYED_RUNS:
            checkpoint, skipped = None, max(len(rounds) - 2, 0)
        for told in rounds[:skipped]:
            self._take(told)
        if checkpoint and skipped:
            for part, state in zip(self._resumable, checkpoint["before"], strict=True):
                part.resume(state, self._runs)
        for told in rounds[skipped:]:
            self.tell(told.u, told.g, told.modes)

    def tell(self, u: Array, g: Array, modes: Array | None = None) -> Estimate:
        """Learns from one round: the limit state `g` at each row of `u`, or NaN where the model failed."""
        before = [part.state() for part in self._resumable]
        told, runs = self._take(Told(u, g, modes)), self._runs
        with serial_blas():
            if self._optimizer:
                constant = constant_output_estimate(runs)
                estimate = constant or self._optimizer.learn(runs, self.method.max_runs, self._rng(_TELL))
            else:
                estimate = self._follow(self._steps, told) if self._steps else self._learn(runs)
                estimate = self._explained(self._target(estimate, runs.count))
        if before:
            if self.method.learning == "auto" and not self._optimizer:
                estimate = self._advice(estimate, runs, self.method)
            estimate = replace(estimate, checkpoint={"of": self._fingerprint(), "before": before})
        if len(runs.failed):
            return replace(estimate, warnings=(failed_runs_warning(runs, self.on_failure), *estimate.warnings))
        return estimate

    def _take(self, told: Told) -> Told:
        """Adds a round to the runs, with any prior runs that are waiting."""
        told = self._checked(told)
        if self._prior:
            told = Told(*map(np.concatenate, zip(vars(self._prior).values(), vars(told).values(), strict=True)))
        if not len(self._runs.g) and np.isnan(told.g).all():
            raise ValueError("there is nothing to learn from a first round in which every run failed")
        self._runs, self._prior = self._runs.extended(told.u, told.g, told.modes), None
        return told

    def _fingerprint(self, further: Sequence[Told] = ()) -> list[int]:
        """Of the checkpoint's format, and of the runs as they will be after `further` rounds."""
        later = [np.asarray(told.g, dtype=float) for told in (self._prior, *further) if told]
        g = np.concatenate([self._runs.g, *later])
        return [CHECKPOINT_FORMAT, self._runs.n_rounds + len(further), zlib.crc32((g[~np.isnan(g)] + 0.0).tobytes())]

    def _checked(self, told: Told) -> Told:
        u, g = np.asarray(told.u, dtype=float), np.asarray(told.g, dtype=float)
        if g.ndim != 1 or not len(g) or u.shape != (len(g), self.inputs.dim):
            raise ValueError(f"expected one value for each of some points of {self.inputs.dim} variables")
        if not np.isfinite(u).all() or np.isinf(g).any():
            raise ValueError("points and limit state values must be finite")
        if self._system is None:
            return Told(u, g, np.empty((len(g), 0)))
        modes = np.asarray(told.modes, dtype=float)
        if modes.shape != (len(g), self._system.n_modes) or not np.isfinite(modes[~np.isnan(g)]).all():
            raise ValueError(f"expected a finite value of each of the system's {self._system.n_modes} modes")
        return Told(u, g, modes)

    def _worth_fitting(self, prior: Told) -> Told:
        prior = self._checked(prior)
        rows = worth_fitting(prior.u, prior.g)
        return Told(*(column[rows] for column in vars(prior).values()))

    def _start_from(self, prior: Told) -> None:
        """Prior runs join round 1. If they leave nothing of the design, they are a round of their own."""
        prior = self._prior = self._worth_fitting(prior)
        budget = self.method.max_runs
        self.method = self.method.model_copy(update={"max_runs": budget + len(prior.g)})
        if budget <= 0 or not len(self._design()):
            self._prior = None
            self._prior_estimate = self.tell(prior.u, prior.g, prior.modes)

    def _design(self) -> Array:
        replaceable = near_enough if self._optimizer else self._parts.replaceable
        if self._optimizer:
            design = self._optimizer.first_runs(self.method.max_runs, self._rng(_ASK))
        else:
            design = self._parts.design(self.inputs.dim, self.method.max_runs, self._rng(_ASK))
        design = _without_repeats(Batch(design), design[:0], self.inputs).u if self.inputs.with_atoms else design
        # Runs that all have one value, or none, leave nothing to fit.
        if self._prior is None or len(np.unique(self._prior.g[~np.isnan(self._prior.g)])) < 2:
            return design
        return not_replaced(design, self._prior.u, replaceable(design, self._prior.u) if replaceable else None)

    def _surrogate_of(self, prior: Told | None) -> Hindsight:
        if prior is None:
            raise ValueError("a check needs prior runs")
        return Hindsight(
            self.inputs, prior.u, prior.g, self.seed, on_failure=self.on_failure, system=self._system, modes=prior.modes
        )

    def _follow(self, steps: StepRunner | Enumeration, told: Told) -> Estimate:
        estimate = steps.tell(told.u, told.g, spent=self._runs.count >= self.method.max_runs)
        # Equal values are no reason to stop sampling, as the output may only say whether the structure failed.
        return (estimate.stop_reason and not self.method.verify and constant_output_estimate(self._runs)) or estimate

    def _learn(self, runs: Runs) -> Estimate:
        if constant := constant_output_estimate(runs):
            return constant
        rng = self._rng(_TELL)
        surrogate = self._parts.fitter.fit(runs)
        self._belief = Belief(runs, surrogate, self._parts.integrator.integrate(surrogate, runs, rng))
        verdict = self._parts.stopping.assess(self._belief, rng)
        self._basis = verdict.basis or self._belief
        estimate = conclude(verdict, runs, self.method)
        return replace(estimate, pf=None) if estimate.pf == 0 else estimate

    def _explained(self, estimate: Estimate) -> Estimate:
        if self._basis is None or estimate.pf is None:
            return estimate
        rng, ended = self._rng(_EXPLAIN), estimate.stop_reason is not None
        explanation = self._explainer.of_belief(self._basis, estimate.pf, rng, whole=ended)
        modes = mode_estimates(self._basis, self.method.tolerance, rng) if ended else ()
        return replace(estimate, explanation=explanation, modes=modes)

    def _batch_size(self, most: int) -> BatchSize:
        if self.method.batch == "adaptive":
            return BatchSize(1, most, GAIN_RATIO)
        size = most if self.method.batch == "async" else min(self.method.batch, most)
        return BatchSize(size, size, GAIN_RATIO)

    def _rng(self, purpose: int) -> np.random.Generator:
        return np.random.default_rng([self.seed, self._runs.n_rounds, purpose])


def _without_repeats(batch: Batch, known: Array, inputs: Inputs) -> Batch:
    """A point that is known, or stands earlier in the batch, teaches nothing. One stays if the batch has no other."""
    # Many a u gives the same value of a discrete variable.
    known, points = (inputs.to_physical(u) if inputs.with_atoms else u for u in (known, batch.u))
    seen, rows = {tuple(point) for point in known.tolist()}, []
    for row, point in enumerate(map(tuple, points.tolist())):
        if point not in seen:
            seen.add(point)
            rows.append(row)
    if len(rows) == len(batch.u):
        return batch
    rows = rows or [0]
    return replace(batch, u=batch.u[rows], gains=batch.gains[[row for row in rows if row < len(batch.gains)]])
