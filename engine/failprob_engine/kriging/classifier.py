"""A surrogate from signs alone: a Gaussian process that is positive at some points and negative at others."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from failprob_engine.core.arrays import Array, squared_norms
from failprob_engine.core.method_parts import Surrogate
from failprob_engine.kriging.inequalities import impose_bounds
from failprob_engine.kriging.kernels import Matern
from failprob_engine.kriging.process import Kriging, Process

# Signs say too little to optimise on, so a few priors are compared. Each is the variance of the linear trend over
# the kernel's (a flat boundary, or a bent one), and the nugget (a sign that goes by place, or by chance).
PRIORS = ((1e5, 1e-6), (1e3, 1e-6), (30.0, 1e-6), (1.0, 1e-6), (1.0, 1.0))
# Signs leave the scale open, and a normal belief about an open scale doubts every sign. So the process is pinned at
# its most central positive point, to a value that puts the boundary about this many standard deviations away.
DISTANCES = (0.7, 3.0)
# A boundary may follow a single variable, or the limit state itself. The other terms then keep this much variance.
MINOR = 1e-4
SUSPECTS = 3
# Beyond about this many standard deviations a sign is surer than a normal says, by up to this factor in deviations.
CUT_TAIL, MOST_SURER = 1.5, 5.0


@dataclass(frozen=True)
class ShortTailed:
    """Known signs cut a belief's tail off, but the normal that stands for it keeps one, which no further run shortens.

    Over all of the safe region that tail can outweigh a small Pf. Signs that go by chance keep it.
    """

    inner: Kriging

    def predict(self, u: Array) -> tuple[Array, Array]:
        mean, std = self.inner.predict(u)
        if self.inner.process.nugget >= 1:
            return mean, std
        return mean, std / np.hypot(1, np.minimum((mean / std / CUT_TAIL) ** 2, MOST_SURER))

    def correlation_with(self, others: Array) -> Callable[[Array], Array]:
        return self.inner.correlation_with(others)


def fit_boundary(positive: Array, negative: Array, limit_state: Surrogate) -> tuple[Kriging, float]:
    """The process, and the log probability of the signs under it."""
    u = np.vstack([positive[np.argsort(squared_norms(positive))], negative])
    signs = np.append(np.ones(len(positive)), -np.ones(len(negative)))
    levels, errors = limit_state.predict(u)
    scale = max(float(np.ptp(levels) / np.ptp(u)), 1e-6 * float(np.abs(levels).max()), 1e-3 * float(errors.min()))

    def basis(at: Array) -> Array:
        # Solvers often diverge where the structure collapses, so the predicted limit state is a term too.
        return np.column_stack([np.ones(len(at)), at, (limit_state.predict(at)[0] - levels[0]) / scale])

    trend = basis(u)
    contrasts = np.abs(trend[signs < 0].mean(axis=0) - trend[signs > 0].mean(axis=0))[1:]
    terms = np.arange(len(contrasts))
    emphases = [np.full(len(terms), 1 / len(terms))]
    emphases += [np.where(terms == term, 1, MINOR / len(terms)) for term in np.argsort(-contrasts)[:SUSPECTS]]

    kernel, lengths = Matern(5), np.full(u.shape[1], 2 * np.sqrt(u.shape[1]))
    correlation, found = kernel.matrix(u / lengths, u / lengths), []
    for (variance, nugget), emphasis, distance in itertools.product(PRIORS, emphases, DISTANCES):
        variances, pin = variance * np.append(distance**2, emphasis), distance * np.sqrt(variance + 1)
        prior = (correlation + (trend * variances) @ trend.T) * np.outer(signs, signs) + nugget * np.eye(len(u))
        gain = prior[0, 1:] / prior[0, 0]
        covariance = prior[1:, 1:] - np.outer(gain, prior[0, 1:])
        bounds = impose_bounds(gain * pin, covariance.diagonal().copy(), covariance)
        found.append((bounds, pin, Process(kernel, lengths, nugget, basis, 1 / variances)))
    (log_probability, binding, values, noise), pin, process = max(found, key=lambda entry: entry[0][0])
    rows = np.append(0, binding + 1)
    return Kriging(process, 1.0, u[rows], signs[rows] * np.append(pin, values), np.append(0, noise)), log_probability
