"""One candidate surrogate: warped Kriging with a random-effect trend, at its most probable hyperparameters."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize

from failprob_engine.core.arrays import Array, Indices
from failprob_engine.kriging.kernels import Kernel, Matern, SquaredExponential
from failprob_engine.kriging.likelihood import Sample, cost
from failprob_engine.kriging.process import Process
from failprob_engine.kriging.trend import Trend
from failprob_engine.kriging.warp import warp, warp_with_gradients
from failprob_engine.methods.auto.surrogate.branch import Branch
from failprob_engine.methods.auto.surrogate.envelope import Envelope, Partition
from failprob_engine.methods.auto.surrogate.hyperparameters import RIDGE_UNIT, Hyperparameters, Prior
from failprob_engine.methods.auto.surrogate.jump import Jump

# Handicaps in log probability. Wrongly trusting a smooth kernel is the worse mistake.
KERNELS: dict[Kernel, float] = {SquaredExponential(): 2.0, Matern(5): 1.0, Matern(3): 0.0}
# For what a candidate has fitted to the same runs: each entry of an oblique direction, and each further branch.
DIRECTION_COST = 1.0
BRANCH_COST = 3.0
# In more variables than these, for ridges and for turned axes, directions fit more noise, and cost more in proportion.
CHEAP_DIRECTIONS = (16, 9)
# And for a boundary, whose prior was the best of many.
JUMP_COST = 4.0
# Runs that the hyperparameters are taken to use up when σ² is estimated; each oblique entry uses up some more.
SPENT_RUNS = 2
SPENT_PER_ENTRY = 1.0
# The share of the rounding's variance that stays as a nugget, to keep the matrices sound.
UNROUNDED = 1e-4
# Steps of a rounded output over which the warp must be about straight.
STRAIGHT_STEPS = 5
# The search ends when a step gains less than this share of the cost; what is left then changes no decision.
STEPS = 40
COST_TOLERANCE = 1e-4


@dataclass(frozen=True)
class Shape:
    """What is chosen about a candidate, and not found by the optimiser."""

    kernel: Kernel
    trend: Trend
    partition: Partition
    physical: bool = False  # whether the kernel measures distances in x, not in u
    axes: Array | None = None  # the kernel's axes as columns, where they are turned
    step: float = 0.0  # of the outputs, where they are rounded

    def frame(self, u: Array) -> Array:
        base = self.trend.physical(u) if self.physical else u
        return base if self.axes is None else base @ self.axes

    def process(self, theta: Hyperparameters) -> Process:
        precisions = np.append(0.0, np.exp(-theta.log_trend_variances[:, None] - theta.log_relevances))
        ridges = theta.ridges if theta.ridges.size else None
        lengths, nugget = np.exp(theta.log_lengths), np.exp(theta.log_nugget)
        return Process(self.kernel, lengths, nugget, self.trend, precisions, self.frame, ridges)


@dataclass(frozen=True)
class Candidate:
    shape: Shape
    u: Array
    g: Array
    theta: Hyperparameters
    fit_cost: float  # the negative log posterior of theta
    fit_variance: float

    def warp(self, g: Array) -> Array:
        return warp(g, self.theta.warp)

    def only(self, rows: Indices) -> Candidate:
        """The same hyperparameters, given fewer runs."""
        partition = replace(self.shape.partition, labels=self.shape.partition.labels[rows])
        return replace(self, shape=replace(self.shape, partition=partition), u=self.u[rows], g=self.g[rows])

    def precedes(self, u: Array) -> bool:
        """Whether `u` is this candidate's runs and some more."""
        return np.array_equal(self.u, u[: len(self.u)])

    @property
    def n_branches(self) -> int:
        return len(self.shape.partition.members)

    @property
    def noise(self) -> float:
        """The standard deviation of the nugget near the limit state, where the warp has a slope of 1."""
        return float(np.sqrt(self.fit_variance * np.exp(self.theta.log_nugget)))

    @property
    def _oblique_entries(self) -> int:
        return self.theta.ridges.size + (0 if self.shape.axes is None else len(self.shape.axes))

    @property
    def _direction_cost(self) -> float:
        turned = self.shape.axes is not None
        return DIRECTION_COST * self._oblique_entries * max(self.u.shape[1] / CHEAP_DIRECTIONS[turned], 1)

    @functools.cached_property
    def surrogate(self) -> Envelope | Jump:
        partition = self.shape.partition
        if partition.jump and self.n_branches == 2:
            return Jump([branch.kriging() for branch in self.branches], self.u, partition)
        return Envelope(self.branches, self.u, self._limits[0], partition)

    @functools.cached_property
    def branches(self) -> list[Branch]:
        freedom = len(self.u) - self.n_branches
        left = max(freedom - SPENT_RUNS - SPENT_PER_ENTRY * self._oblique_entries, freedom / 3, 1)
        variance = self.fit_variance * max(freedom, 1) / left
        process, (lower, upper) = self.shape.process(self.theta), self._limits
        if self.shape.step:  # rounding is noise to the likelihood, but no part of the limit state
            process = replace(process, nugget=max(process.nugget * UNROUNDED, 1e-10))
        return [
            Branch.observed(process, variance, self.u[rows], lower[rows], upper[rows], alone=self.n_branches == 1)
            for rows in self.shape.partition.members
        ]

    @functools.cached_property
    def _limits(self) -> Array:
        """The lower and upper ends of what each run says of its warped output, times the partition's sign."""
        ends = [self.warp(self.g + side * self.shape.step / 2) for side in (-1, 1)]
        return np.sort(self.shape.partition.sign * np.array(ends), axis=0)

    @functools.cached_property
    def cost(self) -> float:
        """What candidates are ranked by: a negative log probability, the less the better."""
        handicap = KERNELS[self.shape.kernel] + self._direction_cost + BRANCH_COST * (self.n_branches - 1)
        handicap += JUMP_COST * self.shape.partition.jump
        return self.fit_cost + handicap - (self.surrogate.log_consistency if self.n_branches > 1 else 0)


class Posterior:
    """The negative log posterior of the hyperparameters, given outputs `g` scaled to about 1."""

    def __init__(self, shape: Shape, u: Array, g: Array, n_ridges: int) -> None:
        members = shape.partition.members
        self.prior = Prior(u.shape[1], shape.trend.n_groups, n_ridges, turned=shape.axes is not None)
        if shape.step:  # a warp that bends between two steps would stretch the ties apart, and gain without limit
            self.prior.bounds[-3] = np.maximum(self.prior.bounds[-3], np.log(STRAIGHT_STEPS * shape.step))
        self._shape, self._g = shape, g[np.concatenate(members)]
        self._branches = [(shape.frame(u[rows]), shape.trend(u[rows])) for rows in members]
        self._ends = np.cumsum([len(rows) for rows in members])

    def __call__(self, vector: Array) -> tuple[float, Array]:
        try:
            return self.evaluate(vector)[:2]
        except np.linalg.LinAlgError:
            return 1e9, np.zeros_like(vector)

    def evaluate(self, vector: Array) -> tuple[float, Array, float]:
        """The cost, its gradient, and σ²."""
        theta = self.prior.unpacked(vector)
        y, jacobian, y_gradient, jacobian_gradient = warp_with_gradients(self._g, theta.warp)
        samples = [Sample(v, f, y[end - len(v) : end]) for (v, f), end in zip(self._branches, self._ends, strict=True)]
        found = cost(self._shape.process(theta), samples, restricted=True, noise=self._shape.step**2 / 12)
        share = 1 - len(samples) / len(y)  # each free constant takes one run's worth of the Jacobian with it
        by_log_variances = -found.by_log_precisions[1:].reshape(-1, len(theta.log_lengths))
        gradient = np.concatenate(
            [
                found.by_ridges.ravel() * RIDGE_UNIT,
                found.by_log_lengths,
                by_log_variances.sum(axis=0),
                by_log_variances.sum(axis=1),
                [found.by_log_nugget],
                y_gradient @ found.by_outputs - share * jacobian_gradient,
            ]
        )
        prior, prior_gradient = self.prior.cost(vector)
        return found.value - share * jacobian + prior, gradient + prior_gradient, found.variance


def fit_candidate(shape: Shape, u: Array, g: Array, start: Hyperparameters) -> Candidate:
    """The nearest maximum of the posterior from `start`."""
    posterior = Posterior(shape, u, g, start.ridges.shape[1])
    options = {"maxiter": STEPS, "ftol": COST_TOLERANCE, "maxfun": 3 * STEPS // 2}
    found = optimize.minimize(
        posterior, start.packed(), jac=True, method="L-BFGS-B", bounds=posterior.prior.bounds, options=options
    )
    value, _, variance = posterior.evaluate(found.x)
    return Candidate(shape, u, g, posterior.prior.unpacked(found.x), value, variance)
